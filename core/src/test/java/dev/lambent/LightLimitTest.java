package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class LightLimitTest {
    private static Scene lit(int lights) {
        return Stubs.scene(Material.of("paint"))
                .lights(Collections.nCopies(lights, Light.of("lamp")))
                .build();
    }

    @Test
    void lightsPastTheLimitAreRefusedBeforeABackendOpens() {
        Stubs stubs = new Stubs();
        try (Renderer renderer = stubs.renderer().build()) {
            assertThatThrownBy(() -> renderer.render(lit(10_001)))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContainingAll("10001 lights", "10000", "max-lights");
            assertThat(stubs.events).isEmpty();
            renderer.render(lit(10_001), Settings.of("max-lights", "10001"));
            assertThat(stubs.passes).hasSize(1);
        }
    }
}
