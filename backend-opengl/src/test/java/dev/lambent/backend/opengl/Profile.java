package dev.lambent.backend.opengl;

import dev.lambent.backend.Pass;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the machine's driver is taken for, so that it runs the paths that are meant for others. */
enum Profile {
    /** Itself. */
    NATIVE,
    /** A graphics card, which gets none of llvmpipe's special cases. */
    CARD,
    /** Only what OpenGL 3.3 promises, as on macOS, with the workarounds that the real driver needs to be right. */
    MINIMAL;

    private static final Map<Profile, OpenGlDevice> DEVICES = new EnumMap<>(Profile.class);

    Driver adjust(Driver driver) {
        Set<Trait> traits = new HashSet<>(driver.traits());
        Map<Limit, Integer> limits = new EnumMap<>(driver.limits());
        if (this == CARD) {
            traits.removeAll(Trait.knownOf("llvmpipe"));
        } else if (this == MINIMAL) {
            traits.retainAll(Set.of(
                    Trait.SHARES_LEVELS,
                    Trait.MISPLACES_CENTROIDS,
                    Trait.COMPILES_LOOPS_SLOWLY,
                    Trait.ATOMIC_COUNTERS));
            limits.putAll(Map.of(
                    Limit.PIXEL_TEXTURES,
                    16,
                    Limit.VERTEX_TEXTURES,
                    16,
                    Limit.PIXEL_UNIFORMS,
                    1024,
                    Limit.VERTEX_UNIFORMS,
                    1024));
        }
        return new Driver(driver.name(), traits, limits, driver.mostTurns(), driver.linker());
    }

    /** Returns a device that the tests share. */
    OpenGlDevice device() {
        synchronized (DEVICES) {
            return DEVICES.computeIfAbsent(this, profile -> Fixtures.open(Settings.NONE, message -> {}, this::adjust));
        }
    }

    Image render(Pass.Builder pass) {
        return device().draw(pass.build(), Monitor.NONE);
    }
}
