package dev.lambent.batch;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Runs batches in a folder, as the command does. */
final class Runs {
    static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n";

    final List<Plugin> plugins = new ArrayList<>(Plugins.discover().all());
    final List<String> errors = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Path home;
    Path out;
    FileSync disk = FileSync.SYSTEM;
    Optional<Path> localFolder = Optional.empty();
    Settings settings = Settings.of("size", "24x24");
    Settings options = Settings.NONE;

    Runs(Path home) {
        this.home = home;
        out = home.resolve("out");
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }

    /** Returns the summary's counts. */
    String run(String... names) {
        errors.clear();
        Plugins all = Plugins.of(plugins);
        BatchSpec spec = new BatchSpec(Settings.NONE, settings, options, "");
        OutputFolder folder = new OutputFolder(out, disk);
        InputCollector inputs = new InputCollector(all, folder, PathResolver.PLAIN);
        Stream.of(names).map(home::resolve).forEach(inputs::add);
        try (Worker worker = new Worker(all, spec, folder, PathResolver.PLAIN, warnings::add)) {
            worker.rehearse();
            folder.create();
            try (BatchLedger batch = new BatchLedger(inputs, folder, localFolder, PathResolver.PLAIN, errors::add)) {
                LocalRun.run(batch, worker, spec, Monitor.NONE, warnings::add);
                batch.finish();
                return batch.summary().split(";", -1)[0];
            }
        }
    }

    Map<String, Result> results() throws IOException {
        Map<String, Result> results = new LinkedHashMap<>();
        Files.readAllLines(out.resolve("results.jsonl")).stream()
                .map(Result::parse)
                .forEach(result -> results.put(result.name, result));
        return results;
    }

    /** Returns all files of the output folder but the record and the contact sheet. */
    List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !name.equals("results.jsonl") && !name.equals("index.html"))
                    .sorted()
                    .toList();
        }
    }
}
