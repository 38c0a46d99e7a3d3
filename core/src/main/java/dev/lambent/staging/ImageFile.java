package dev.lambent.staging;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.files.Loader;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/**
 * An image that a setting names.
 *
 * @param file the file
 * @param changed when it was last written, so that an edited file is read again
 * @param limits the settings that bound what is read
 * @param plugins the readers
 * @param diagnostics where warnings go
 */
record ImageFile(Path file, FileTime changed, Settings limits, Plugins plugins, Diagnostics diagnostics)
        implements Derivation<Image> {
    static Image read(String name, StepContext context) {
        Settings settings = context.settings();
        Path file = settings.path(name).orElseThrow(() -> settings.origin(name).error(name + " needs a file"));
        try {
            return context.derive(new ImageFile(
                    file,
                    Files.getLastModifiedTime(file),
                    ofReaders(settings, context.plugins()),
                    context.plugins(),
                    context.diagnostics()));
        } catch (IOException failure) {
            throw settings.origin(name).error("cannot read " + file + ": " + LambentException.reason(failure), failure);
        }
    }

    private static Settings ofReaders(Settings settings, Plugins plugins) {
        Settings kept = Settings.NONE;
        for (ImageReader reader : plugins.all(ImageReader.KIND)) {
            for (Setting<?> setting : reader.settings()) {
                kept = kept.with(setting.name(), settings.text(setting.name()).orElse(setting.defaultText()));
            }
        }
        return kept;
    }

    @Override
    public Image compute() {
        return new Loader(plugins, limits, diagnostics).readImage(file);
    }
}
