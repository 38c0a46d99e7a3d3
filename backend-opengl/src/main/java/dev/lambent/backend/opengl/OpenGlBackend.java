package dev.lambent.backend.opengl;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.function.UnaryOperator;

/** Draws with the machine's OpenGL 3.3 driver, without showing a window. */
public final class OpenGlBackend implements Backend {
    /** Creates the plugin, which loads no native library until it is opened. */
    public OpenGlBackend() {}

    @Override
    public String name() {
        return "opengl";
    }

    @Override
    public String description() {
        return "OpenGL 3.3 core with generated GLSL";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(OpenGlSettings.DEVICE, OpenGlSettings.ANISOTROPY);
    }

    @Override
    public List<String> devices() {
        return OpenGlDevice.list();
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        return new OpenGlDevice(settings, diagnostics, UnaryOperator.identity());
    }
}
