package dev.lambent.expr;

import static dev.lambent.expr.Graphs.X;
import static dev.lambent.expr.Graphs.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.AnisotropicHint;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SamplerTest {
    /** Level 0 holds x + 10y, so a bilinear blend inside it is that same plane. */
    private static final Bindings RAMP = Bindings.builder()
            .texture(
                    "ramp",
                    Texture.of(List.of(
                            Image.ofGray(5, 2, new float[] {0, 1, 2, 3, 4, 10, 11, 12, 13, 14}),
                            Image.ofGray(2, 1, new float[] {100, 200}))))
            .build();

    private static final Vec2 POINT = Vec2.of(X, Y);

    @Property(seed = "6", tries = 100)
    void interpolationBlendsTexelCentres(
            @ForAll @DoubleRange(min = -1, max = 2) double u, @ForAll @DoubleRange(min = -1, max = 2) double v) {
        double column = Math.max(0, Math.min(4, 5 * u - 0.5));
        double row = Math.max(0, Math.min(1, 2 * v - 0.5));
        assertThat(red(sampler(Wrap.CLAMP).interpolate(POINT, Scalar.ZERO), u, v))
                .isCloseTo(column + 10 * row, within(1e-4));
    }

    @Test
    void aHintNamesAValueAndItsFootprintAndChangesNoResult() {
        Sampler sampler = sampler(Wrap.CLAMP);
        Vec2 dx = POINT.mul(2);
        Vec2 dy = POINT.mul(3);
        Vec4 mean =
                sampler.interpolate(POINT.add(dx), Scalar.ZERO).add(sampler.interpolate(POINT.add(dy), Scalar.ZERO));
        Program plain = Programs.of(List.of(mean.z(), X, Y, dx.x(), dx.y(), dy.x(), dy.y()));
        Vec4 hinted = sampler.hintAnisotropic(mean, POINT, dx, dy);
        Program program = Programs.of(List.of(hinted.z(), X, Y, dx.x(), dx.y(), dy.x(), dy.y()));
        assertThat(program.body()).isEqualTo(plain.body());
        List<Integer> ids = program.outputs();
        assertThat(program.hints()).containsExactly(new AnisotropicHint(ids.get(0), 0, 2, ids.subList(1, 7)));
    }

    @Test
    void aBorderIsNotHintedBecauseHardwareWouldMissIt() {
        Sampler sampler = sampler(Wrap.CLAMP).withBorder(Vec4.ZERO, false, true);
        Vec4 mean = sampler.hintAnisotropic(sampler.interpolate(POINT, Scalar.ZERO), POINT, POINT, POINT);
        assertThat(Programs.of(mean.components()).hints()).isEmpty();
    }

    @Test
    void aFractionalLevelBlendsTwoLevels() {
        Sampler sampler = sampler(Wrap.CLAMP);
        assertThat(red(sampler.interpolate(POINT, Scalar.of(0.25)), 0.5, 0.5)).isEqualTo(0.75 * 7 + 0.25 * 150);
        assertThat(red(sampler.interpolate(POINT, Scalar.of(-3)), 0.5, 0.5)).isEqualTo(7);
        assertThat(red(sampler.interpolate(POINT, Scalar.of(9)), 0.5, 0.5)).isEqualTo(150);
    }

    @Test
    void eachAxisWrapsAsItsSlotAsks() {
        assertThat(red(sampler(Wrap.REPEAT).texel(POINT, Scalar.ZERO), -1.5, 7)).isEqualTo(13);
        assertThat(red(sampler(Wrap.MIRROR).texel(POINT, Scalar.ZERO), -1.5, 7)).isEqualTo(11);
        assertThat(red(sampler(Wrap.CLAMP).texel(POINT, Scalar.ZERO), -1.5, 7)).isEqualTo(10);
        assertThat(red(sampler(Wrap.REPEAT).interpolate(POINT, Scalar.ZERO), 0, 0))
                .isEqualTo((4 + 0) / 2.0);
    }

    @Test
    void aLevelHasTheSizeOfTheImageThatIsReadThere() {
        Sampler sampler = sampler(Wrap.CLAMP);
        assertThat(Graphs.all(sampler.levels(), RAMP, 0, 0)).containsExactly(2);
        assertThat(Graphs.all(sampler.size(X), RAMP, 0, 0)).containsExactly(5, 2);
        assertThat(Graphs.all(sampler.size(X), RAMP, 1, 0)).containsExactly(2, 1);
        assertThat(Graphs.all(sampler.size(X), RAMP, 2, 0)).containsExactly(2, 1);
        assertThat(Graphs.all(sampler.size(X), RAMP, -1, 0)).containsExactly(5, 2);
    }

    @Test
    void fourChannelsAreOneRead() {
        Vec4 color = sampler(Wrap.CLAMP).texel(POINT, Scalar.ZERO);
        assertThat(Graphs.only(
                        Statement.ReadTexture.class, Graphs.program(color).body()))
                .hasSize(1);
        assertThat(Graphs.all(color, RAMP, 2, 1)).containsExactly(12, 12, 12, 1);
    }

    @Test
    void theSlopeOfAReadIsItsChangeOnePixelOn() {
        Vec4 color = sampler(Wrap.CLAMP).interpolate(POINT.mul(0.1), Scalar.ZERO);
        assertThat(red(color.dx(), 5, 5)).isCloseTo(0.1 * (5 * Graphs.X_DX + 20 * Graphs.Y_DX), within(1e-5));
    }

    private static Sampler sampler(Wrap across) {
        return Programs.sampler(new TextureSlot("ramp", across, Wrap.CLAMP));
    }

    private static double red(Vec4 color, double x, double y) {
        return Graphs.all(color, RAMP, x, y)[0];
    }
}
