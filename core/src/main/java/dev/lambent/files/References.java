package dev.lambent.files;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.AssetRoot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that another names, also when the name was written on another machine. A URL is just such a name. */
final class References {
    /** No common file system takes a longer path. */
    private static final int LONGEST = 4096;

    /** Guesses use at most this many of a path's last steps, which bounds the folders that are listed. */
    private static final int MOST_STEPS = 16;

    private final AssetRoot root;
    private final Diagnostics diagnostics;

    References(AssetRoot root, Diagnostics diagnostics) {
        this.root = root;
        this.diagnostics = diagnostics;
    }

    Optional<Path> resolve(Path from, String reference, Origin origin) {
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
        for (int skipped = Math.max(0, steps.size() - MOST_STEPS); skipped < steps.size(); skipped++) {
            Optional<Path> guess = ignoringCase(folder, steps.subList(skipped, steps.size()));
            if (guess.isPresent()) {
                diagnostics.warn(origin.describe(problem + "; assuming " + guess.get()));
                return guess;
            }
        }
        if (outside || !unspellable.isEmpty()) {
            diagnostics.warn(origin.describe(problem + ", so it is not read"));
        }
        return Optional.empty();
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
        if (!root.contains(folder)) {
            return Optional.empty();
        }
        String wanted = loose(name);
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(
                            child -> loose(String.valueOf(child.getFileName())).equals(wanted))
                    .min(Comparator.naturalOrder());
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    /** macOS stores accents apart from their letters, and exporters that write URLs escape spaces. */
    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("%20", " ");
    }
}
