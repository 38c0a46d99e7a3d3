package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnisotropicReadsTest {
    /** Green counts the rows, and the one coarser level is white. */
    private static Texture rows() {
        float[] texels = new float[4 * 64 * 8];
        for (int i = 0; i < 64 * 8; i++) {
            texels[4 * i + 1] = Math.floorDiv(i, 64) / 8f;
        }
        float[] white = new float[4 * 32 * 4];
        Arrays.fill(white, 1);
        return Texture.of(List.of(Image.ofLinear(64, 8, texels), Image.ofLinear(32, 4, white)));
    }

    /** The portable form gives 7, which no filter would, so a picture tells who computed it. */
    private static Scalar hinted(String texture, Scalar row) {
        // llvmpipe takes the footprint from neighbouring pixels whatever it is given, so the two agree here.
        Vec2 center = Vec2.of(X.mul(2.0 / 64), Y.mul(0.2).add(row).add(0.5).div(8));
        Sampler sampler = Programs.sampler(new TextureSlot(texture, Wrap.REPEAT, Wrap.REPEAT));
        Vec4 portable = Loop.sum(center.x().add(100), 7, Vec4.ZERO, i -> sampler.interpolate(center.add(i), Scalar.ONE))
                .mul(Programs.uniform("one"));
        return sampler.hintAnisotropic(portable, center, Vec2.of(4.0 / 64, 0), Vec2.of(0, -0.4 / 8))
                .y();
    }

    private static Image draw(String anisotropy, Scalar value) {
        Bindings bindings =
                Bindings.builder().texture("map", rows()).uniform("one", 1).build();
        Pass pass = pass(
                        1, 1, Fixtures.draw(screen(0.5), shader(Shader.Coverage.OPAQUE, bindings, value, value, value)))
                .build();
        try (OpenGlDevice device =
                open(Settings.of("opengl-anisotropy", anisotropy), message -> {}, Profile.NATIVE::adjust)) {
            return device.draw(pass, Monitor.NONE);
        }
    }

    @Test
    void theDriverFiltersAlongTheFootprintOnlyIfAsked() {
        Scalar value = hinted("map", Scalar.of(3));
        assertPixel(draw("shader", value), 0, 0, 1e-4, 7);
        // A trilinear read of a footprint four texels long would be white.
        assertPixel(draw("driver", value), 0, 0, 0.05, 3 / 8.0);
    }

    @Test
    void aHintInALoopIsReadInThatLoop() {
        Scalar sum = Loop.sum(X.add(2), 2, Scalar.ZERO, i -> hinted("map", i.add(3)));
        assertPixel(draw("driver", sum), 0, 0, 0.1, (3 + 4) / 8.0);
    }

    @Test
    void onlyTheLoopOfAPackedTextureRemains() {
        Program program = Programs.of(List.of(hinted("a", X), hinted("b", Y)));
        assertThat(AnisotropicReads.substitute(program, Set.of()).body()).noneMatch(Statement.Repeat.class::isInstance);
        assertThat(AnisotropicReads.substitute(program, Set.of(1)).body())
                .filteredOn(Statement.Repeat.class::isInstance)
                .hasSize(1);
    }

    @Test
    void askingForAFilterThatIsNotThereIsAnError() {
        requireNonNull(device());
        assertThatThrownBy(
                        () -> open(Settings.of("opengl-anisotropy", "driver"), message -> {}, Profile.MINIMAL::adjust))
                .hasMessageContaining("has no anisotropic filter");
    }
}
