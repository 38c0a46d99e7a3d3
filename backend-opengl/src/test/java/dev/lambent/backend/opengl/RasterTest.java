package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.backend.Shader.Coverage;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Background;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Profile.class)
class RasterTest {
    private final Profile profile;

    RasterTest(Profile profile) {
        this.profile = profile;
    }

    private Image render(Pass.Builder pass) {
        return profile.render(pass);
    }

    /** Looks along +z from the origin, with depth = near / z. */
    private static Pass.Builder perspective(int side, double near, Draw... draws) {
        Matrix4 camera = Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, near, 0, 0, 1, 0);
        return Pass.builder(new Size(side, side), camera)
                .output(Pass.Output.LINEAR)
                .draws(List.of(draws));
    }

    private static Draw wall(double z, Shader shader) {
        return draw(rectangle((float) -z, (float) -z, (float) z, (float) z, (float) z), shader);
    }

    @Test
    void farSurfacesThatAlmostTouchKeepTheirOrder() {
        for (double z = 0.02; z < 1e7; z *= 7) {
            Draw back = wall(z * 1.0001, opaque(1, 0, 0));
            Draw front = wall(z, opaque(0, 1, 0));
            Draw film = wall(z * 0.9999, plain(Coverage.BLENDED, 0, 0, 1, 0.5, 0.5, 0.5));
            assertPixel(render(perspective(2, 0.01, back, front).samples(4)), 0, 0, 0, 0, 1, 0);
            assertPixel(render(perspective(2, 0.01, front, back, wall(40 * z, opaque(1, 1, 1)))), 0, 0, 0, 0, 1, 0);
            assertPixel(render(perspective(2, 0.01, back, front, film)), 0, 0, 0, 0, 0.5, 1);
            assertPixel(render(perspective(2, 0.01, back, front).output(Pass.Output.DEPTH)), 0, 0, 1e-8 / z, 0.01 / z);
        }
    }

    @Test
    void aFloorToTheHorizonIsWholeAndExactNearTheEye() {
        // The floor y = -0.5, turned so that no side of it is parallel to the frustum's, and with a small triangle in
        // its midst.
        float[] corners = {
            -3e6f, -0.5f, -1e6f, 1e6f, -0.5f, -3e6f, 3e6f, -0.5f, 1e6f, -1e6f, -0.5f, 3e6f, -2, 0, 2, 2, 0, 2, 0, 4, 2
        };
        Mesh floor = Mesh.builder(corners).indices(0, 1, 2, 4, 5, 6, 0, 2, 3).build();
        Shader shader = shader(Coverage.OPAQUE, Bindings.NONE, X, Y, Z);
        Image image = render(perspective(32, 0.01, draw(floor, shader).withBack(shader)));
        for (int row = 17; row < 32; row++) {
            double z = 0.5 / ((row + 0.5) / 16 - 1);
            for (int column = 0; column < 32; column++) {
                assertPixel(image, column, row, 0.002 * z, z * ((column + 0.5) / 16 - 1), -0.5, z, 1);
            }
        }
        assertPixel(image, 16, 8, 0.001, 2 * 0.5 / 16, 2 * 7.5 / 16, 2, 1);
    }

    @Test
    void rowZeroIsTheTopAndBytesAreSrgb() {
        Draw topLeft = draw(rectangle(-1, 0, 0, 1, 0.5f), opaque(1, 0.5, 0));
        Image image =
                render(pass(4, 4, topLeft).output(Pass.Output.SRGB).background(Background.of(new Color(0, 0, 1))));
        assertPixel(image, 1, 1, 0.006, 1, 0.5, 0, 1);
        assertThat(image.argb()[2]).isEqualTo(0xff0000ff);
        assertThat(image.argb()[8]).isEqualTo(0xff0000ff);
    }

    @Test
    void theNearestShowsAndTheFirstWinsATie() {
        Image image = render(pass(
                1,
                1,
                draw(screen(0.2), opaque(1, 0, 0)),
                draw(screen(0.6), opaque(0, 7, 0)),
                draw(screen(0.6), opaque(0, 0, 1)),
                draw(screen(1.1), opaque(1, 1, 1))));
        assertPixel(image, 0, 0, 0, 0, 7, 0, 1);
        assertPixel(render(pass(1, 1, draw(screen(-0.1), opaque(1, 1, 1)))), 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void eachSideHasItsShaderEvenInAMirror() {
        Matrix4 mirror = Matrix4.scaling(new Vector3(-1, 1, 1));
        Mesh clockwise = screen(0.5).toBuilder().indices(0, 2, 1, 0, 3, 2).build();
        for (Matrix4 transform : List.of(Matrix4.IDENTITY, mirror)) {
            Draw front = Draw.of(screen(0.5), transform, Bindings.NONE).withFront(opaque(1, 0, 0));
            Draw back = Draw.of(clockwise, transform, Bindings.NONE).withFront(opaque(1, 0, 0));
            assertPixel(render(pass(1, 1, front.withBack(opaque(0, 1, 0)))), 0, 0, 0, 1, 0, 0, 1);
            assertPixel(render(pass(1, 1, back.withBack(opaque(0, 1, 0)))), 0, 0, 0, 0, 1, 0, 1);
            assertPixel(render(pass(1, 1, back)), 0, 0, 0, 0, 0, 0, 0);
        }
    }

    @Test
    void samplesAreClampedThenAveragedInLinearLight() {
        Draw half = draw(rectangle(-1, -1, 0, 1, 0.5f), opaque(4, 0.5, 0));
        Pass.Builder pass = pass(1, 1, half).samples(4);
        assertPixel(render(pass), 0, 0, 1e-6, 4, 0.5, 0, 0.5);
        assertPixel(render(pass.output(Pass.Output.SRGB)), 0, 0, 0.015, 1, 0.5, 0, 0.5);
        assertPixel(render(pass.background(Background.of(Color.BLACK))), 0, 0, 0.006, 0.5, 0.25, 0, 1);
    }

    @Test
    void aPartlyCoveredPixelIsShadedInsideItsTriangle() {
        Draw strip = draw(rectangle(-1, -1, -0.5f, 1, 0.5f), shader(Coverage.OPAQUE, Bindings.NONE, X, X.dx(), Y.dy()));
        Image image = render(pass(1, 1, strip).samples(4));
        assertThat(image.get(0, 0, 0)).isBetween(-1f, -0.5f);
        assertThat(image.get(0, 0, 1)).isCloseTo(2, within(1e-4f));
        assertThat(image.get(0, 0, 2)).isCloseTo(-2, within(1e-4f));
    }

    @Test
    void valuesAndSlopesFollowThePerspective() {
        // The floor y = -1 seen along +z: at screen height s the distance is z = -1/s, so dz/ds = 1/s^2.
        Matrix4 camera = Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0.1, 0, 0, 1, 0);
        Mesh floor = Mesh.builder(new float[] {-32, -1, 0.5f, 32, -1, 0.5f, 0, -1, 32})
                .build();
        Shader shader = shader(Coverage.OPAQUE, Bindings.NONE, Z, Z.dy(), X.dx());
        Image image = render(Pass.builder(new Size(16, 16), camera)
                .output(Pass.Output.LINEAR)
                .draws(List.of(draw(floor, shader).withBack(shader))));
        for (int row = 9; row < 16; row++) {
            double s = 1 - (row + 0.5) / 8;
            assertPixel(image, 5, row, 0.005, -1 / s, -1 / (8 * s * s), -1 / (8 * s));
        }
    }

    @Test
    void cutOutsLeaveHolesInColourAndDepth() {
        Shader leftOnly = shader(
                Coverage.CUTOUT,
                Bindings.NONE,
                Scalar.ONE,
                Scalar.ZERO,
                Scalar.ZERO,
                X.lessThan(0).select(1, 0));
        Pass.Builder pass =
                pass(2, 2, draw(screen(0.75), leftOnly), draw(rectangle(-1, 0, 1, 1, 0.25f), opaque(0, 1, 0)));
        assertThat(render(pass).floats()).containsExactly(1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0);
        assertThat(render(pass.output(Pass.Output.DEPTH)).floats()).containsExactly(0.75f, 0.25f, 0.75f, 0);
    }

    @Test
    void layersBlendByDepthInAnyOrder() {
        List<Draw> draws = new ArrayList<>(List.of(
                draw(screen(0.2), opaque(0.3, 0.6, 0.9)),
                draw(screen(0.1), plain(Coverage.BLENDED, 9, 9, 9, 0, 0, 0))));
        double[] expected = {0.3, 0.6, 0.9};
        Random random = new Random(1);
        for (int layer = 0; layer < 40; layer++) {
            double[] outputs = {random.nextDouble(), random.nextDouble(), random.nextDouble(), 0.5, 0.9, 1.01};
            draws.add(draw(screen(0.3 + 0.01 * layer), plain(Coverage.BLENDED, outputs)));
            Arrays.setAll(expected, channel -> outputs[channel] + outputs[3 + channel] * expected[channel]);
        }
        Collections.shuffle(draws, random);
        Image image = render(pass(5, 5).draws(draws));
        for (int pixel = 0; pixel < 25; pixel++) {
            assertPixel(image, pixel % 5, pixel / 5, 1e-4, expected);
        }
    }

    @Test
    void atOneDepthTheFirstLayerIsInFrontAndAlphaIsTheMeanOpacity() {
        Draw first = draw(screen(0.5), plain(Coverage.BLENDED, 0.1, 0.2, 0.3, 0.2, 0.4, 0.9));
        Draw second = draw(screen(0.5), plain(Coverage.BLENDED, 1, 1, 1, 0, 0, 0));
        assertPixel(render(pass(1, 1, first)), 0, 0, 1e-6, 0.2, 0.4, 0.6, 0.5);
        assertPixel(render(pass(1, 1, first, second)), 0, 0, 1e-6, 0.1 + 0.2, 0.2 + 0.4, 0.3 + 0.9, 1);
    }

    @Test
    void blendedSamplesAreClampedAfterBlending() {
        Draw bright = draw(rectangle(-1, -1, 0, 1, 0.2f), opaque(4, 1, 0));
        Draw filter = draw(screen(0.5), plain(Coverage.BLENDED, 0, 0, 0.25, 0.5, 0.5, 0.5));
        Image image = render(
                pass(1, 1, bright, filter).samples(4).output(Pass.Output.SRGB).background(Background.of(Color.BLACK)));
        assertPixel(image, 0, 0, 0.005, 0.5, 0.25, 0.25, 1);
    }

    @Test
    void aPictureBeyondTheDriversSizeIsTiled() {
        Draw ramp = draw(screen(0.5), shader(Coverage.OPAQUE, Bindings.NONE, X, Y, Scalar.ZERO));
        Image wide = render(pass(20_001, 2, ramp));
        Image tall = render(pass(2, 20_001, ramp));
        for (int i = 0; i <= 20_000; i += 125) {
            double along = (2 * i + 1) / 20_001.0 - 1;
            assertPixel(wide, i, 0, 1e-5, along, 0.5, 0, 1);
            assertPixel(tall, 0, i, 1e-5, -0.5, -along, 0, 1);
        }
    }
}
