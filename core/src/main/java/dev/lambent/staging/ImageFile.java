package dev.lambent.staging;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.files.Loader;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;

/**
 * An image that a setting names.
 *
 * @param source the file
 * @param limits the settings that bound what is read
 * @param plugins the readers
 * @param diagnostics where warnings go
 */
record ImageFile(StampedFile source, Settings limits, Plugins plugins, Diagnostics diagnostics)
        implements Derivation<Image> {
    static Image read(String name, StepContext context) {
        Settings settings = context.settings();
        return context.derive(new ImageFile(
                StampedFile.namedBy(name, settings),
                ofReaders(settings, context.plugins()),
                context.plugins(),
                context.diagnostics()));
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
        return new Loader(plugins, limits, diagnostics).readImage(source.file());
    }
}
