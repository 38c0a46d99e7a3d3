package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.settings.Settings;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class LambentModuleTest {
    record Exposure(double factor) {}

    static final class Exposed implements ToneMapper {
        @Inject
        Exposure exposure;

        @Override
        public String name() {
            return "exposed";
        }

        @Override
        public Vec3 map(Vec3 color) {
            return color.mul(exposure.factor());
        }
    }

    @Test
    void anApplicationOverridesBindingsAndPluginsAreInjected() {
        Stubs stubs = new Stubs();
        Injector injector =
                Guice.createInjector(Modules.override(new LambentModule()).with(binder -> {
                    binder.bind(Plugins.class).toInstance(stubs.plugins(new Exposed()));
                    binder.bind(Settings.class)
                            .toInstance(Settings.of("tonemap", "exposed").with("size", "3x2"));
                    binder.bind(Exposure.class).toInstance(new Exposure(4));
                }));
        try (Renderer renderer = injector.getInstance(Renderer.class)) {
            assertThat(injector.getInstance(Renderer.class)).isSameAs(renderer);
            assertThat(renderer.render(Stubs.scene(Material.of("paint")).build())
                            .toBufferedImage()
                            .getWidth())
                    .isEqualTo(3);
        }
        assertThat(stubs.lastRed()).isEqualTo(0.5 * 4);
    }

    @Test
    void aDependencyThatNobodyBindsIsAPlainError() {
        assertThatThrownBy(() -> new Stubs().renderer(new Exposed()).build())
                .isInstanceOf(LambentException.class)
                .hasMessageContainingAll("\"exposed\"", "Exposure");
    }
}
