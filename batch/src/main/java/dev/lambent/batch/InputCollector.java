package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ModelReader;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the models that files, folders and lists stand for, each once. */
public final class InputCollector {
    /** Other data has these endings too, so in a folder such a file counts only if it has a scene's key. */
    private static final Set<String> GENERAL = Set.of("json", "yaml", "yml");

    private static final Pattern SCENE_KEY = Pattern.compile("\\bobjects[\"']?\\s*:");
    private static final int SNIFFED_BYTES = 1 << 20;

    private final List<ModelReader> readers;
    private final Set<String> endings;
    private final Path output;
    private final PathResolver resolver;
    private final Map<Path, String> problems = new LinkedHashMap<>();
    private final Map<Path, Path> folders = new HashMap<>();
    private @Nullable Path base;

    /** Starts with no models. The output folder is left out of any folder that holds it. */
    public InputCollector(Plugins plugins, OutputFolder output, PathResolver resolver) {
        this.output = output.root();
        this.resolver = resolver;
        readers = plugins.all(ModelReader.KIND);
        endings = readers.stream()
                .filter(reader -> !reader.readsMaterials())
                .flatMap(reader -> reader.extensions().stream())
                .collect(Collectors.toSet());
    }

    /** Adds a model, the models under a folder, or those that a {@code .txt} file lists. */
    public void add(Path path) {
        if (ending(path).equals("txt") && !Files.isDirectory(path)) {
            try {
                addList(
                        Files.readAllBytes(path),
                        path.toString(),
                        path.toAbsolutePath().resolveSibling(""));
            } catch (IOException failure) {
                throw Origin.of(path).error("cannot read the list: " + LambentException.reason(failure), failure);
            }
        } else {
            addEntry(path, Origin.NONE);
        }
    }

    /** Adds the models and folders that a list names, relative to a folder. */
    public void addList(byte[] content, String name, Path folder) {
        InputList.read(content, Origin.of(name), (entry, line) -> {
            Origin origin = Origin.of(name + ":" + line);
            try {
                Path path = resolver.locate(folder, entry);
                boolean windows = entry.indexOf('\\') >= 0 && !Files.exists(path);
                addEntry(windows ? resolver.locate(folder, entry.replace('\\', '/')) : path, origin);
            } catch (InvalidPathException invalid) {
                throw origin.error("\"" + entry + "\" is not a path here: " + invalid.getReason(), invalid);
            }
        });
    }

    private void addEntry(Path given, Origin origin) {
        Path path = given.toAbsolutePath().normalize();
        String problem;
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                widenBase(path);
                walk(path);
                return;
            }
            problem = attributes.isRegularFile() ? "" : Origin.of(path).describe("this is no regular file");
            widenBase(path.resolveSibling(""));
        } catch (IOException failure) {
            problem = unreadable(path, failure);
        }
        problems.putIfAbsent(path, problem.isEmpty() ? "" : origin.describe(problem));
    }

    private void walk(Path top) throws IOException {
        Map<Path, String> found = new TreeMap<>();
        Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(top) && (isHidden(folder) || folder.equals(output))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // A link is seen as one only if it leads nowhere, which reading then reports.
                if (!attributes.isOther() && !isHidden(file) && isModel(file)) {
                    found.put(file, "");
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                    found.put(file, unreadable(file, failure));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        found.forEach(problems::putIfAbsent);
        found.keySet().forEach(file -> folders.putIfAbsent(file, top));
    }

    private boolean isModel(Path file) {
        String ending = ending(file);
        if (!endings.contains(ending) || !GENERAL.contains(ending)) {
            return endings.contains(ending)
                    && readers.stream()
                            .anyMatch(
                                    reader -> reader.extensions().contains(ending) && reader.holdsModel(file, readers));
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zeros, the ASCII in UTF-16 reads as in any other encoding.
            String text = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            return text.length() == SNIFFED_BYTES || SCENE_KEY.matcher(text).find();
        } catch (IOException unreadable) {
            return true;
        }
    }

    private void widenBase(Path folder) {
        Path common = base == null ? folder : base;
        while (!folder.startsWith(common) && common.getParent() != null) {
            common = common.resolveSibling("");
        }
        base = common;
    }

    private static String unreadable(Path file, IOException failure) {
        return Origin.of(file).describe("cannot read: " + LambentException.reason(failure));
    }

    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }

    private static String ending(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Throws if there is nothing to draw, which is more likely a mistake than a job well done. */
    public void checkNotEmpty() {
        if (problems.isEmpty()) {
            throw new LambentException(
                    "no model was found; the endings that count are " + String.join(", ", new TreeSet<>(endings)));
        }
    }

    /** Returns each model with the reason why it cannot be read, or an empty text. */
    Map<Path, String> all() {
        return problems;
    }

    /** Returns the folder that was searched for a model, unless it was only named. */
    Optional<Path> foundIn(Path model) {
        return Optional.ofNullable(folders.get(model));
    }

    /** Returns a model's path from the deepest folder that holds all that was named and exists. */
    Path relative(Path model) {
        int shared = base != null && model.startsWith(base) ? base.getNameCount() : 0;
        int steps = model.getNameCount();
        return steps == 0 ? model : model.subpath(Math.min(shared, steps - 1), steps);
    }
}
