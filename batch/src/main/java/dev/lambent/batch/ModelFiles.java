package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Puts one model's staged files in place of its earlier ones. A file is ours, to replace or delete, only while it is as
 * the model's record describes it.
 */
final class ModelFiles {
    private final OutputFolder folder;
    private final Result drawn;
    private final Map<String, FileStamp> earlier = new LinkedHashMap<>();

    ModelFiles(OutputFolder folder, Result drawn, Optional<Result> previous) {
        this.folder = folder;
        this.drawn = drawn;
        previous.ifPresent(result -> result.outputs.forEach(output -> earlier.put(output.path(), output)));
    }

    /** Returns the result to record: the drawn one with its files' times, or an error. */
    Result install() {
        try {
            // All names are checked first, so that a refused data set stays as it was.
            List<Boolean> wanted = drawn.outputs.stream().map(this::needsMove).toList();
            List<FileStamp> outputs = new ArrayList<>();
            for (int index = 0; index < wanted.size(); index++) {
                FileStamp output = drawn.outputs.get(index);
                Path file = folder.root().resolve(output.path());
                if (wanted.get(index)) {
                    move(folder.staged(drawn.staging, index), file);
                } else {
                    OutputFolder.delete(folder.staged(drawn.staging, index));
                }
                outputs.add(output.renewed(file));
            }
            withdrawOutdated();
            return drawn.settled("", outputs);
        } catch (StorageException full) {
            throw full;
        } catch (LambentException failure) {
            for (int index = 0; index < drawn.outputs.size(); index++) {
                OutputFolder.delete(folder.staged(drawn.staging, index));
            }
            return failed(String.valueOf(failure.getMessage()), installed());
        }
    }

    /** Returns a result that claims the files which a killed run put in place, unless the record has them already. */
    Optional<Result> recover() {
        List<FileStamp> installed = installed();
        return installed.stream().allMatch(output -> output.equals(earlier.get(output.path())))
                ? Optional.empty()
                : Optional.of(failed("the run ended before its files were recorded; run it again", installed));
    }

    private Result failed(String error, List<FileStamp> installed) {
        Map<String, FileStamp> outputs = new LinkedHashMap<>(earlier);
        installed.forEach(output -> outputs.put(output.path(), output));
        return drawn.settled(Origin.of(drawn.input).describe(error), List.copyOf(outputs.values()));
    }

    private List<FileStamp> installed() {
        return drawn.outputs.stream()
                .flatMap(output -> folder.locate(output).filter(output::hasContentOf).map(output::renewed).stream())
                .toList();
    }

    /** Throws if the name is taken. Another's file with the very same bytes is no obstacle, and is left in place. */
    private boolean needsMove(FileStamp output) {
        Path file = folder.root().resolve(output.path());
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        FileStamp recorded = earlier.get(output.path());
        if (recorded != null && isOurs(recorded, file)) {
            return true;
        }
        if (output.hasContentOf(file)) {
            return false;
        }
        for (Path step = file; step != null; step = step.getParent()) {
            if (Files.exists(step, LinkOption.NOFOLLOW_LINKS)) {
                if (step.equals(file) || !Files.isDirectory(step)) {
                    throw Origin.of(step)
                            .error("this is in the way, and no batch wrote it as it is now;"
                                    + " move or delete it, or use another output folder");
                }
                break;
            }
        }
        throw Origin.of(file).error("cannot write: its folder cannot be read");
    }

    private static boolean isOurs(FileStamp recorded, Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && (recorded.fits(file) || recorded.hasContentOf(file));
    }

    private static void move(Path staged, Path file) {
        Path parent = file.resolveSibling("");
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
        }
    }

    /** Deletes the earlier files that are not needed now, and the folders of a data set that this leaves empty. */
    private void withdrawOutdated() {
        Path own = folder.root().resolve(drawn.name);
        Set<String> current = drawn.outputs.stream().map(FileStamp::path).collect(Collectors.toSet());
        Set<String> read =
                drawn.provenance.sources().stream().map(FileStamp::path).collect(Collectors.toSet());
        List<Path> outdated = earlier.values().stream()
                .filter(output -> !current.contains(output.path()))
                .flatMap(output -> folder.locate(output).filter(file -> isOurs(output, file)).stream())
                .filter(file -> file.startsWith(own) || file.toString().startsWith(own + "."))
                .filter(file -> !read.contains(file.toString()))
                .toList();
        try {
            for (Path file : outdated) {
                Files.deleteIfExists(file);
            }
            for (Path file : outdated) {
                for (Path above = file.getParent();
                        above != null && above.startsWith(own) && isEmptyFolder(above);
                        above = above.getParent()) {
                    Files.delete(above);
                }
            }
        } catch (IOException failure) {
            throw Origin.of(own)
                    .error("cannot remove an outdated picture: " + LambentException.reason(failure), failure);
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
            return !children.iterator().hasNext();
        }
    }
}
