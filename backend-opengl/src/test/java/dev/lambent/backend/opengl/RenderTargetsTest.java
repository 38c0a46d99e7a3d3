package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Color;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import dev.lambent.scene.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A row of 8 pixels. A wall covers 0 to 3 and, with several samples, half of 4. A cut-out covers 0 and has a hole at 1. Two
 * panes of glass may cover 3 to 6.
 */
class RenderTargetsTest {
    private static final double[] BEHIND = {0.1, 0.2, 0.3};
    private static final double[] TRANSMITTANCE = {0.5, 0.25, 0.75};
    private static final int WALL = 0;
    private static final int CUTOUT = 1;
    private static final int FAR_PANE = 2;
    private static final int NEAR_PANE = 3;

    private record Setup(int targets, int samples, boolean glass, boolean opaqueBackground) {}

    private static List<Setup> setups(int targets) {
        return IntStream.range(0, 8)
                .mapToObj(bits -> new Setup(targets, (bits & 1) == 0 ? 1 : 4, (bits & 2) != 0, (bits & 4) != 0))
                .toList();
    }

    private static double color(int surface, int component) {
        return (1 + (7 * surface + 3 * component) % 23) / 32.0;
    }

    /** Every shader gives all the colours that a pass can use. Its uniforms have the resolve program's name. */
    private static Shader surface(int surface, Shader.Coverage coverage, Scalar... afterFirstColor) {
        List<Scalar> outputs = new ArrayList<>();
        double[] values = new double[3 * Pass.MOST_TARGETS];
        for (int component = 0; component < values.length; component++) {
            outputs.add(Programs.uniform("c", component));
            values[component] = color(surface, component);
        }
        outputs.addAll(3, List.of(afterFirstColor));
        return shader(coverage, Bindings.builder().row("c", values).build(), outputs.toArray(Scalar[]::new));
    }

    private static Pass.Builder scene(Setup setup) {
        List<Draw> draws = new ArrayList<>();
        draws.add(draw(
                rectangle(-1, -1, setup.samples == 1 ? 0 : 0.125f, 1, 0.2f), surface(WALL, Shader.Coverage.OPAQUE)));
        draws.add(draw(
                rectangle(-1, -1, -0.5f, 1, 0.4f),
                surface(CUTOUT, Shader.Coverage.CUTOUT, X.lessThan(-0.75).select(1, 0))));
        Scalar[] through =
                IntStream.range(0, 3).mapToObj(i -> Scalar.of(TRANSMITTANCE[i])).toArray(Scalar[]::new);
        if (setup.glass) {
            draws.add(
                    draw(rectangle(-0.25f, -1, 0.75f, 1, 0.8f), surface(NEAR_PANE, Shader.Coverage.BLENDED, through)));
            draws.add(draw(rectangle(-0.25f, -1, 0.75f, 1, 0.6f), surface(FAR_PANE, Shader.Coverage.BLENDED, through)));
        }
        return pass(8, 1)
                .draws(draws)
                .targets(setup.targets)
                .samples(setup.samples)
                .background(
                        setup.opaqueBackground
                                ? Background.of(new Color(BEHIND[0], BEHIND[1], BEHIND[2]))
                                : Background.TRANSPARENT);
    }

    /** Returns each target's premultiplied colour, and then alpha. */
    private static double[] sample(Setup setup, int x, boolean walled) {
        int alpha = 3 * setup.targets;
        boolean glazed = setup.glass && x >= 3 && x <= 6;
        double[] sample = new double[alpha + 1];
        for (int i = 0; i < alpha; i++) {
            double behind = setup.opaqueBackground && i < 3 ? BEHIND[i] : 0;
            double solid = walled ? color(x == 0 ? CUTOUT : WALL, i) : behind;
            double through = TRANSMITTANCE[i % 3];
            sample[i] = glazed ? color(NEAR_PANE, i) + through * (color(FAR_PANE, i) + through * solid) : solid;
        }
        double ofPanes = 1 - (0.5 * 0.5 + 0.25 * 0.25 + 0.75 * 0.75) / 3;
        sample[alpha] = walled || setup.opaqueBackground ? 1 : glazed ? ofPanes : 0;
        return sample;
    }

    private static void assertImages(Setup setup, Pass pass, UnaryOperator<double[]> resolve) {
        List<Image> images = device().drawAll(pass, Monitor.NONE);
        assertThat(images).hasSize(pass.images());
        boolean srgb = pass.output() == Pass.Output.SRGB;
        for (int image = 0; image < images.size(); image++) {
            for (int x = 0; x < 8; x++) {
                double[] mean = new double[4];
                for (boolean walled : List.of(x < 4, x < (setup.samples == 1 ? 4 : 5))) {
                    double[] sample = sample(setup, x, walled);
                    for (int channel = 0; channel < 3; channel++) {
                        double value = resolve.apply(sample)[3 * image + channel];
                        mean[channel] += (srgb ? Math.min(1, value) : value) / 2;
                    }
                    mean[3] += sample[sample.length - 1] / 2;
                }
                for (int channel = 0; channel < 3 && mean[3] > 0; channel++) {
                    mean[channel] = Math.min(mean[channel] / mean[3], srgb ? 1 : Double.MAX_VALUE);
                }
                assertPixel(images.get(image).toLinear(), x, 0, srgb ? 0.012 : 1e-4, mean);
            }
        }
    }

    @Test
    void eachTargetBecomesAnImage() {
        for (int targets : new int[] {1, 2, Pass.MOST_TARGETS}) {
            setups(targets).forEach(setup -> assertImages(setup, scene(setup).build(), sample -> sample));
        }
    }

    /** Gives t0 + gain t1², whose gain comes from a uniform, a table and a texture, and then alpha t1 / 2. */
    private static BoundProgram resolve(int images, double uniform) {
        Scalar texel = Programs.sampler(new TextureSlot("curve", Wrap.CLAMP, Wrap.CLAMP))
                .interpolate(Vec2.of(0.5, 0.5), Scalar.ZERO)
                .x();
        Scalar gain = Loop.sum(
                Programs.uniform("n"), 4, Programs.uniform("c", 0).add(texel), i -> Programs.table("terms", i));
        List<Scalar> outputs = new ArrayList<>();
        for (int i = 0; i < 3 * images; i++) {
            Scalar second = Programs.input(Pass.SAMPLE, 3 + i % 3);
            outputs.add(
                    i < 3
                            ? Programs.input(Pass.SAMPLE, i)
                                    .add(second.mul(second).mul(gain))
                            : second.mul(Programs.input(Pass.SAMPLE, 6)).mul(0.5));
        }
        return Programs.of(outputs)
                .bind(Bindings.builder()
                        .row("c", uniform)
                        .uniform("n", 2)
                        .table("terms", new float[] {0.25f, 0.5f, 100})
                        .texture("curve", Texture.of(Image.ofGray(2, 1, new float[] {0, 0.5f})))
                        .build());
    }

    private static UnaryOperator<double[]> resolved(double uniform) {
        return sample -> IntStream.range(0, 6)
                .mapToDouble(i ->
                        i < 3 ? sample[i] + (uniform + 1) * sample[3 + i] * sample[3 + i] : sample[i] * sample[6] / 2)
                .toArray();
    }

    @Test
    void theResolveProgramRunsAfterBlendingAndBeforeAveraging() {
        for (Setup setup : setups(2)) {
            assertImages(setup, scene(setup).resolve(resolve(1, 2)).build(), resolved(2));
            assertImages(setup, scene(setup).resolve(resolve(2, 0.5)).build(), resolved(0.5));
        }
    }

    @Test
    void anSrgbSampleIsClampedAfterItIsResolved() {
        for (Setup setup : setups(2)) {
            Pass pass =
                    scene(setup).resolve(resolve(1, 4)).output(Pass.Output.SRGB).build();
            assertImages(setup, pass, resolved(4));
        }
    }

    @Test
    void everyImageIsWholeAcrossTiles() {
        Shader ramp = shader(Shader.Coverage.OPAQUE, Bindings.NONE, X, X, X, X.negate(), Y, X);
        List<Image> images = device().drawAll(
                        pass(5000, 2, draw(screen(0.5), ramp)).targets(2).build(), Monitor.NONE);
        for (int x = 0; x < 5000; x += 357) {
            double across = (x + 0.5) / 2500 - 1;
            assertPixel(images.get(0), x, 1, 1e-4, across, across, across, 1);
            assertPixel(images.get(1), x, 1, 1e-4, -across, -0.5, across, 1);
        }
    }
}
