package dev.lambent.files;

import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of settings that belong to a reader which a load did not use. */
final class IdleSettings {
    private IdleSettings() {}

    /** Limits, which several readers share, may well go unused. A setting of one format, or a pose, was meant to show. */
    static void warn(Path file, Set<ModelReader> readersUsed, ReadContext load) {
        Settings settings = load.settings();
        Map<Setting<?>, List<ModelReader>> users = new LinkedHashMap<>();
        for (ModelReader reader : load.plugins(ModelReader.KIND)) {
            reader.settings().stream()
                    .filter(settings::has)
                    .forEach(setting -> users.computeIfAbsent(setting, key -> new ArrayList<>())
                            .add(reader));
        }
        users.forEach((setting, readers) -> {
            boolean pose = List.of(ReaderSettings.TIME, ReaderSettings.ANIMATION, ReaderSettings.CAMERA)
                    .contains(setting);
            if ((pose || readers.size() == 1) && readers.stream().noneMatch(readersUsed::contains)) {
                List<String> endings = readers.stream()
                        .flatMap(reader -> reader.extensions().stream())
                        .sorted()
                        .toList();
                load.diagnostics()
                        .warn(settings.origin(setting.name())
                                .describe(setting.name() + " applies to "
                                        + (readers.size() == 1 ? readers.get(0).name() : String.join(", ", endings))
                                        + " files, so it has no effect on " + file));
            }
        });
    }
}
