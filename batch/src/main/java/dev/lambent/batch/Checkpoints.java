package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps the results of an unfinished run in numbered files, since not every file system can append. */
final class Checkpoints {
    private final OutputFolder folder;
    private final Path place;
    private final List<Path> files = new ArrayList<>();

    Checkpoints(OutputFolder folder) {
        this.folder = folder;
        place = folder.work("checkpoints");
        if (Files.isDirectory(place)) {
            try (Stream<Path> found = Files.list(place)) {
                found.filter(file -> String.valueOf(file.getFileName()).matches("[0-9]{9}"))
                        .sorted()
                        .forEach(files::add);
            } catch (IOException failure) {
                throw Origin.of(place).error("cannot read: " + LambentException.reason(failure), failure);
            }
        }
    }

    /** Returns a new file in a local folder that starts as the folder's record. */
    Path copyOfRecord(Path localFolder) {
        Path record = folder.root().resolve(OutputFolder.RESULTS);
        try {
            Path copy = Files.createTempFile(localFolder, "results", ".jsonl");
            if (!Files.notExists(record)) {
                try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.APPEND)) {
                    Files.copy(record, out);
                }
            }
            return copy;
        } catch (IOException failure) {
            throw Origin.of(record).error("cannot copy: " + LambentException.reason(failure), failure);
        }
    }

    /** Passes the results that runs left which did not finish, oldest first. */
    void replay(Consumer<Result> action) {
        files.forEach(file -> forEachIn(file, action));
    }

    static List<Result> read(Path file) {
        List<Result> results = new ArrayList<>();
        forEachIn(file, results::add);
        return results;
    }

    private static void forEachIn(Path file, Consumer<Result> action) {
        try (Stream<String> lines = Files.lines(file)) {
            lines.map(Result::parse).forEach(action);
        } catch (IOException | UncheckedIOException | IllegalArgumentException failure) {
            throw Origin.of(file).error("cannot read this checkpoint: " + failure.getMessage(), failure);
        }
    }

    static OutputFolder.Content lines(List<Result> results) {
        return out -> {
            for (Result result : results) {
                out.write((result.toLine() + "\n").getBytes(StandardCharsets.UTF_8));
            }
        };
    }

    void save(OutputFolder.Content lines) {
        long number = files.isEmpty()
                ? 0
                : Long.parseLong(String.valueOf(files.get(files.size() - 1).getFileName())) + 1;
        Path file = place.resolve(String.format(Locale.ROOT, "%09d", number));
        folder.write(file, lines);
        files.add(file);
    }

    /** Call it once the record holds them all. The oldest go first, so that none can outlive one that replaced it. */
    void clear() {
        if (!files.isEmpty()) {
            files.forEach(OutputFolder::delete);
            files.clear();
            folder.force(place);
        }
    }
}
