package dev.lambent.formats.archive;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the file to draw from an archive. */
final class Candidates {
    /** Downloads often hold one model in several formats. These keep the most of it, in this order. */
    private static final List<String> RICHEST =
            List.of("yaml", "yml", "glb", "gltf", "vrm", "fbx", "dae", "obj", "3mf", "3ds", "ply");

    private static final Pattern SCENE_KEY = Pattern.compile("(?m)^objects:");

    /** KML's link to a model, and the root that a ZAE's manifest names. */
    private static final Pattern LINK = Pattern.compile("<(?:\\w{1,20}:)?(?:href|dae_root)>([^<#]{1,1000})");

    private static final int SNIFFED_BYTES = 1 << 20;
    private static final int MOST_SNIFFED = 16;
    private static final int MOST_LISTED = 8;

    private final ZipArchive zip;
    private final ReadContext context;
    private final List<String> models;

    Candidates(ZipArchive zip, ReadContext context) {
        this.zip = zip;
        this.context = context;
        Stream<String> scenes = visible(zip)
                .filter(name -> List.of("yaml", "yml").contains(ending(name)))
                .limit(MOST_SNIFFED)
                .filter(name -> SCENE_KEY.matcher(head(name)).find());
        models = Stream.concat(scenes, models(zip, context.plugins(ModelReader.KIND)).stream())
                .sorted(Comparator.comparingInt(Candidates::rank)
                        .thenComparingLong(name -> -zip.size(name))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Returns the files that are models, or archives themselves, by their endings. */
    static List<String> models(ZipArchive zip, List<ModelReader> readers) {
        Set<String> endings = readers.stream()
                .filter(reader -> !reader.readsScenes() && !reader.readsMaterials())
                .flatMap(reader -> reader.extensions().stream())
                .collect(Collectors.toSet());
        return visible(zip).filter(name -> endings.contains(ending(name))).toList();
    }

    /** macOS adds a hidden namesake of each file. */
    private static Stream<String> visible(ZipArchive zip) {
        return zip.names().stream()
                .filter(name -> !name.startsWith("__MACOSX/") && !fileName(name).startsWith("."));
    }

    private static int rank(String name) {
        int rank = RICHEST.indexOf(ending(name));
        return rank >= 0 ? rank : RICHEST.size() + (isArchive(name) ? 1 : 0);
    }

    /** Returns the file that the setting names, by its path or the end of that. */
    Optional<String> named(Path archive) {
        String wanted = context.settings().get(ArchiveReader.ENTRY).replace('\\', '/');
        // The setting has already chosen this archive from an outer one.
        if (wanted.isEmpty() || (context.depth() > 1 && archive.endsWith(fileName(wanted)))) {
            return Optional.empty();
        }
        Optional<String> found = zip.names().contains(wanted)
                ? Optional.of(wanted)
                : visible(zip).filter(name -> name.endsWith("/" + wanted)).findFirst();
        if (found.isEmpty() && (models.isEmpty() || !isArchive(models.get(0)))) {
            throw context.settings()
                    .origin(ArchiveReader.ENTRY.name())
                    .error(archive + " holds no " + Encodings.quote(wanted) + "; its models are " + listed(models));
        }
        return found;
    }

    /** Returns the file that a manifest names, or else the best, and warns if that leaves out other models. */
    String best(Path archive) {
        if (models.isEmpty()) {
            throw Origin.of(archive)
                    .error("the archive holds no model of a type that is read"
                            + advice().orElse("; its files are "
                                    + listed(visible(zip).toList())));
        }
        List<String> linked = linked();
        List<String> choice = linked.isEmpty() ? models : linked;
        String best = choice.get(0);
        List<String> others = choice.stream()
                .filter(name -> !stem(name).equalsIgnoreCase(stem(best)))
                .toList();
        if (!others.isEmpty() && !ending(best).startsWith("y")) {
            context.diagnostics()
                    .warn(Origin.of(archive)
                            .describe("drawing " + Encodings.quote(best)
                                    + "; the setting entry chooses another of the archive's models: "
                                    + listed(others)));
        }
        return best;
    }

    private Optional<String> advice() {
        List<ModelReader> readers = context.plugins(ModelReader.KIND);
        return visible(zip)
                .map(Candidates::ending)
                .distinct()
                .flatMap(ending -> readers.stream().flatMap(reader -> reader.adviceFor(ending).stream()))
                .findFirst()
                .map(remedy -> ": " + remedy);
    }

    private List<String> linked() {
        Set<String> known = Set.copyOf(models);
        return visible(zip)
                .filter(name ->
                        name.equalsIgnoreCase("manifest.xml") || (ending(name).equals("kml") && !name.contains("/")))
                .limit(1)
                .flatMap(name -> LINK.matcher(head(name)).results())
                .map(link -> link.group(1).strip().replaceFirst("^\\./", "").replace("%20", " "))
                .filter(known::contains)
                .distinct()
                .toList();
    }

    private String head(String name) {
        try (InputStream in = zip.open(name, context)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException failure) {
            throw Origin.of(zip.place(name)).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    private static String listed(List<String> names) {
        return names.isEmpty()
                ? "none"
                : names.stream().limit(MOST_LISTED).map(Encodings::quote).collect(Collectors.joining(", "))
                        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private static boolean isArchive(String name) {
        return ArchiveReader.ARCHIVES.contains(ending(name));
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String ending(String path) {
        return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static String stem(String path) {
        return fileName(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
    }
}
