package dev.lambent.backend.opengl;

import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Locale;

/** The settings of this backend. */
final class OpenGlSettings {
    static final Setting<String> DEVICE = Setting.text(
            "opengl-device",
            Adapters.AUTO,
            "The device of the OpenGL backend: a number or part of a name from \"lambent devices\", or auto for a graphics card if there is one");

    static final Setting<String> ANISOTROPY = Setting.choice(
            "opengl-anisotropy",
            List.of("auto", "driver", "shader"),
            "Who filters anisotropically on the OpenGL backend; auto is the driver on a graphics card");

    private OpenGlSettings() {}

    static Anisotropy anisotropy(Settings settings) {
        return Anisotropy.valueOf(settings.get(ANISOTROPY).toUpperCase(Locale.ROOT));
    }
}
