package dev.lambent.files;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ImageReader;
import dev.lambent.settings.AssetRoot;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the file that another names, also when the name was written on another machine. A URL is just such a name. */
final class References {
    /** No common file system takes a longer path. */
    private static final int LONGEST = 4096;

    /** Guesses use at most this many of a path's last steps, which bounds the folders that are listed. */
    private static final int MOST_STEPS = 16;

    /** The endings of authoring programs and renderers. */
    private static final List<String> OTHER_IMAGES = List.of(
            "psd", "psb", "xcf", "kra", "tx", "tex", "iff", "sgi", "rgb", "pcx", "pic", "vtf", "blp", "ktx", "avif");

    private static final List<String> TEXTURE_FOLDERS =
            List.of("textures", "texture", "tex", "maps", "images", "img", "sourceimages", "materials");

    private final List<String> readImages;
    private final AssetRoot root;
    private final Listings listings;
    private final Diagnostics diagnostics;

    References(List<ImageReader> readers, AssetRoot root, Listings listings, Diagnostics diagnostics) {
        readImages =
                readers.stream().flatMap(reader -> reader.endings().stream()).toList();
        this.listings = listings;
        this.root = root;
        this.diagnostics = diagnostics;
    }

    /**
     * Returns the file, with a warning if it is a guess.
     *
     * @param exported whether a program wrote the reference, so that a texture may have been moved or converted since
     */
    Optional<Path> resolve(Path from, String reference, Origin origin, boolean exported) {
        if (reference.length() > LONGEST) {
            return Optional.empty();
        }
        Path folder = from.resolveSibling("");
        String slashed = reference.replace('\\', '/');
        boolean outside = false;
        String unspellable = "";
        try {
            // Two slashes start the name of a network share on Windows.
            Path exact = folder.resolve(slashed.replaceFirst("^/+", "/")).normalize();
            outside = !root.contains(exact);
            if (!outside && Files.isRegularFile(exact)) {
                return Optional.of(exact);
            }
        } catch (InvalidPathException foreign) {
            unspellable = "\"" + reference + "\" is no path here: " + LambentException.reason(foreign);
        }
        String problem = outside
                ? "\"" + reference + "\" is outside the asset root (" + AssetRoot.REMEDY + ")"
                : unspellable.isEmpty() ? "there is no \"" + reference + "\"" : unspellable;
        List<String> steps = List.of(slashed.split("/+", -1));
        Optional<Path> guess = tail(folder, steps).or(() -> exported ? texture(from, steps) : Optional.empty());
        if (guess.isPresent()) {
            diagnostics.warn(origin.describe(problem + "; assuming " + guess.get()));
            return guess;
        }
        if (outside || !unspellable.isEmpty()) {
            diagnostics.warn(origin.describe(problem + ", so it is not read"));
        }
        return Optional.empty();
    }

    /** Returns the file that the longest tail of a path names in a folder. */
    private Optional<Path> tail(Path folder, List<String> steps) {
        return IntStream.range(Math.max(0, steps.size() - MOST_STEPS), steps.size())
                .mapToObj(skipped -> ignoringCase(folder, steps.subList(skipped, steps.size())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Looks for an image where downloads keep them: by its own name everywhere, and only then under other endings. */
    private Optional<Path> texture(Path from, List<String> steps) {
        String name = steps.get(steps.size() - 1);
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (!readImages.contains(ending) && !OTHER_IMAGES.contains(ending)) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(OTHER_IMAGES.contains(ending) ? List.of() : List.of(name));
        readImages.forEach(other -> names.add(stem(name) + "." + other));
        readImages.forEach(other -> names.add(name + "." + other));
        List<Path> folders = nearby(from);
        for (String candidate : names) {
            List<String> path = new ArrayList<>(steps);
            path.set(path.size() - 1, candidate);
            Optional<Path> found = tail(from.resolveSibling(""), path)
                    .or(() -> folders.stream()
                            .flatMap(folder -> ignoringCase(folder, List.of(candidate)).stream())
                            .findFirst())
                    .or(() -> listings.packedWith(from, candidate));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns the usual folders beside a file and beside its folder, and the folder above. */
    private List<Path> nearby(Path from) {
        String model = stem(String.valueOf(from.getFileName()));
        List<String> names = new ArrayList<>(List.of(model + ".fbm", model, model + "_textures"));
        names.addAll(TEXTURE_FOLDERS);
        Path folder = from.resolveSibling("");
        Path above = folder.resolve("..").normalize();
        Stream<Path> beside = names.stream().flatMap(name -> child(folder, name).stream());
        // A folder above that is named after the model would be another model's.
        Stream<Path> besideAbove = TEXTURE_FOLDERS.stream().flatMap(name -> child(above, name).stream());
        return Stream.concat(Stream.concat(beside, besideAbove), Stream.of(above))
                .filter(Files::isDirectory)
                .distinct()
                .toList();
    }

    private static String stem(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private Optional<Path> ignoringCase(Path folder, List<String> steps) {
        Optional<Path> at = Optional.of(folder);
        for (String step : steps) {
            at = at.flatMap(parent -> step.equals(".") || step.equals("..")
                    ? Optional.of(parent.resolve(step).normalize())
                    : child(parent, step));
        }
        return at.map(Path::normalize).filter(root::contains).filter(Files::isRegularFile);
    }

    private Optional<Path> child(Path folder, String name) {
        return root.contains(folder) ? listings.child(folder, name) : Optional.empty();
    }
}
