package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerCutTest {
    @TempDir
    Path home;

    /** It never uses a file's key twice. */
    final FileSystem memory = Jimfs.newFileSystem(Configuration.unix());

    Runs runs;

    /** Knows what a power cut would leave at worst: only the content and the names that were forced. */
    private final class VolatileDisk implements FileSync {
        final Map<Object, byte[]> contents = new HashMap<>();
        final Map<Path, Object> names = new HashMap<>();
        final List<Path> forced = new ArrayList<>();
        int checked;

        @Override
        public synchronized void force(Path path) throws IOException {
            checkResults();
            forced.add(path);
            if (Files.isDirectory(path)) {
                try (Stream<Path> children = Files.list(path)) {
                    for (Path child : children.toList()) {
                        names.put(child, key(child));
                    }
                }
            } else {
                contents.put(key(path), Files.readAllBytes(path));
            }
        }

        /** The system may write a result out at any time, so its files must be safe as soon as it can be read. */
        void checkResults() throws IOException {
            try (Stream<Path> files = Files.walk(runs.out.getRoot())) {
                for (Path record : files.filter(file -> file.toString().matches(".*(results.jsonl|checkpoints/.*)"))
                        .toList()) {
                    for (String line : Files.readAllLines(record)) {
                        for (FileStamp output : Result.parse(line).outputs) {
                            checkSafe(runs.out.resolve(output.path()));
                            checked++;
                        }
                    }
                }
            }
        }

        void checkSafe(Path file) throws IOException {
            assertThat(contents.get(key(file))).as("content of %s", file).isEqualTo(Files.readAllBytes(file));
            for (Path step = file; step.getParent() != null; step = step.getParent()) {
                assertThat(names.get(step)).as("name of %s", step).isEqualTo(key(step));
            }
        }

        private static Object key(Path path) throws IOException {
            return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        }
    }

    @BeforeEach
    void twoModels() throws IOException {
        runs = new Runs(home);
        runs.write("in/deep/er/a.obj", Runs.TRIANGLE);
        runs.write("in/b.obj", Runs.SQUARE);
        runs.out = memory.getPath("/new/out");
        runs.options = Settings.of("passes", "id");
    }

    @AfterEach
    void close() throws IOException {
        memory.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void filesAndFoldersAreForcedBeforeTheirResults(boolean checkpoints) throws IOException {
        VolatileDisk disk = new VolatileDisk();
        runs.disk = disk;
        runs.localFolder = Optional.of(home).filter(any -> checkpoints);
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
        assertThat(disk.checked).isGreaterThanOrEqualTo(4);
        disk.checkSafe(runs.out.resolve("results.jsonl"));
        disk.checkSafe(runs.out.resolve("index.html"));
    }

    @Test
    void aGroupForcesItsFolderAndItsRecordOnce() throws IOException {
        VolatileDisk disk = new VolatileDisk();
        OutputFolder folder = new OutputFolder(runs.out, disk);
        folder.create();
        List<Result> group = new ArrayList<>();
        for (int model = 0; model < 20; model++) {
            try (OutputFolder.Staging staging = folder.new Staging()) {
                staging.add(model + ".png", out -> out.write(1));
                Result.Provenance provenance = new Result.Provenance("", List.of(), List.of(), List.of(), 0);
                group.add(new Result("" + model, "/" + model, "", provenance, staging.keep()).stagedAs(staging.id));
            }
        }
        List<Integer> recorded = new ArrayList<>();
        disk.forced.clear();
        try (Journal journal = new Journal(home.resolve("r"), home);
                Committer committer = new Committer(folder, journal, results -> recorded.add(results.size()))) {
            committer.commit(group);
        }
        assertThat(recorded).containsExactly(20);
        // The pictures; the log and its folder; the pictures' folder.
        assertThat(disk.forced).hasSize(20 + 2 + 1).endsWith(folder.work("").normalize(), runs.out);
    }

    /** The rerun has other settings, so that it cannot know its files by drawing the same bytes. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatEndsAtAnyStepCanBeResumed(boolean checkpoints) throws IOException {
        int[] stepsLeft = {0};
        int unrecorded = 0;
        for (int steps = 0; stepsLeft[0] <= 0; steps++) {
            runs.out = memory.getPath("/out" + steps);
            runs.localFolder = Optional.of(home).filter(any -> checkpoints);
            runs.settings = Settings.of("size", "8x8");
            stepsLeft[0] = steps;
            runs.disk = path -> {
                synchronized (stepsLeft) {
                    if (stepsLeft[0]-- <= 0) {
                        throw new IOException("the power is gone");
                    }
                }
            };
            try {
                runs.run("in");
            } catch (StorageException cut) {
                assertThat(cut).hasMessageContaining("the power is gone");
                boolean pending = Files.exists(runs.out.resolve(".lambent/pending"));
                unrecorded += pending && Files.exists(runs.out.resolve("b.obj/000-id.png")) ? 1 : 0;
            }
            runs.disk = FileSync.SYSTEM;
            runs.localFolder = Optional.empty();
            runs.settings = Settings.of("size", "9x9");
            assertThat(runs.run("in")).as("step %d", steps).isEqualTo("2 drawn, 0 up to date, 0 failed");
            assertThat(runs.files()).hasSize(4);
        }
        assertThat(unrecorded).isPositive();
    }

    @Test
    void aFileThatCannotBeForcedIsNotRecorded() throws IOException {
        runs.disk = path -> {
            if (path.toString().endsWith("-1.part")) {
                throw new IOException("Input/output error");
            }
        };
        assertThatThrownBy(() -> runs.run("in")).hasMessageContaining("Input/output error");
        assertThat(runs.results()).isEmpty();
        assertThat(runs.files()).isEmpty();
    }

    @Test
    void zerosInTheRecordLoseOnlyTheirLines() throws IOException {
        runs.run("in");
        Path record = runs.out.resolve("results.jsonl");
        List<String> lines = Files.readAllLines(record);
        String holes = "\0".repeat(512);
        Files.writeString(
                record,
                holes + lines.get(0).substring(30) + "\n" + lines.get(1) + "\n" + holes,
                StandardCharsets.UTF_8);
        assertThat(runs.run("in")).isEqualTo("1 drawn, 1 up to date, 0 failed");
    }
}
