package dev.lambent.staging;

import dev.lambent.assembly.CompileContext;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.nio.file.Path;
import java.util.Optional;

/** What the scene steps of one frame can ask for. */
public record FrameContext(Settings settings, CompileContext shared) implements StepContext {
    @Override
    public Plugins plugins() {
        return shared.plugins();
    }

    @Override
    public Diagnostics diagnostics() {
        return shared.diagnostics();
    }

    @Override
    public <T> T derive(Derivation<T> work) {
        return shared.derive(work);
    }

    @Override
    public Optional<Image> image(Setting<Optional<Path>> setting) {
        return settings.get(setting).map(file -> ImageFile.read(setting.name(), this));
    }
}
