package dev.lambent.backend.software;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.geometry.Meshes;
import dev.lambent.image.Image;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.Simd;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import dev.lambent.scene.Background;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final Size SIZE = new Size(96, 80);
    private static final Offset<Float> NEAR = Offset.offset(1e-4f);

    /** Looks down -z with a right angle of view, from z = -1 to z = -11. */
    private static final Matrix4 PERSPECTIVE = Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.1, 1.1, 0, 0, -1, 0);

    private static final Program POSITIONS =
            Programs.of(Vec3.generate(i -> Programs.input("position", i)).components());
    private static final Vec3 POINT = Vec3.generate(i -> Programs.input(Shader.VARYING, i));
    private static final Shader WHITE = shader(Shader.Coverage.OPAQUE, Vec3.ONE);

    private static Shader shader(Shader.Coverage coverage, Expr<?>... outputs) {
        List<Scalar> all = Arrays.stream(outputs)
                .flatMap(output -> output.components().stream())
                .toList();
        return Shader.of(POSITIONS, Programs.of(all), coverage, Bindings.NONE);
    }

    private static Shader glass(Vec3 adds, double passes) {
        return shader(Shader.Coverage.BLENDED, adds, Vec3.ONE.mul(passes));
    }

    private static Draw draw(Shader shader, float... corners) {
        return Draw.of(Mesh.builder(corners).build(), Matrix4.IDENTITY, Bindings.NONE)
                .withFront(shader)
                .withBack(shader);
    }

    private static Draw wall(Shader shader, float depth) {
        return draw(shader, -1, -1, depth, 3, -1, depth, -1, 3, depth);
    }

    private static Pass.Builder pass(Matrix4 view, Draw... draws) {
        return Pass.builder(SIZE, view).output(Pass.Output.LINEAR).draws(List.of(draws));
    }

    private static Image render(Pass.Builder pass) {
        return render(pass, 1, Simd.OFF, Monitor.NONE);
    }

    private static Image render(Pass.Builder pass, int threads, Simd simd, Monitor monitor) {
        try (SoftwareDevice device = new SoftwareDevice(threads, Kernels.open(simd))) {
            return device.draw(pass.build(), monitor);
        }
    }

    private static float[] pixel(Image image, int x, int y) {
        return Arrays.copyOfRange(image.floats(), 4 * (y * SIZE.width() + x), 4 * (y * SIZE.width() + x + 1));
    }

    /** From a fraction of a pixel up to beyond the size that is drawn in strips, and across the edges of tiles. */
    @Property(tries = 400, seed = "7")
    void aSmallTriangleCoversThePixelsWhoseCentresItHolds(@ForAll long seed) {
        Random random = new Random(seed);
        int extent = (int) Math.pow(2, random.nextDouble(7, 13.5));
        int left = random.nextInt(40 * 256, 70 * 256);
        int top = random.nextInt(40 * 256, 70 * 256);
        // In 256ths of a pixel, so that snapping moves nothing. The few centres that lie on an edge are not judged.
        long[] x = random.longs(3, left, left + extent).toArray();
        long[] y = random.longs(3, top, top + extent).toArray();
        float[] corners = new float[9];
        for (int i = 0; i < 3; i++) {
            corners[3 * i] = (float) x[i] / (48 * 256) - 1;
            corners[3 * i + 1] = 1 - (float) y[i] / (40 * 256);
            corners[3 * i + 2] = 0.5f;
        }
        float[] actual = render(pass(Matrix4.IDENTITY, draw(WHITE, corners))).floats();
        float[] expected = new float[96 * 80];
        float[] red = new float[expected.length];
        for (int pixel = 0; pixel < expected.length; pixel++) {
            int sides = 0;
            for (int i = 0, j = 2; i < 3; j = i++) {
                sides += Long.signum((x[i] - x[j]) * (pixel / 96 * 256L + 128 - y[j])
                        - (y[i] - y[j]) * (pixel % 96 * 256L + 128 - x[j]));
            }
            red[pixel] = actual[4 * pixel];
            expected[pixel] = Math.abs(sides) == 2 ? red[pixel] : Math.abs(sides) == 3 ? 1 : 0;
        }
        assertThat(red).isEqualTo(expected);
    }

    /** A fan round a point covers each sample once: the images of its single triangles must add up to 1. */
    @Property(tries = 60, seed = "1")
    void sharedEdgesLeaveNoGapAndCoverNothingTwice(@ForAll long seed, @ForAll boolean clipped) {
        Random random = new Random(seed);
        int samples = 1 << random.nextInt(4);
        double reach = clipped ? (random.nextBoolean() ? 1e6 : 300) : 4;
        // Level, upright and diagonal spokes from a pixel's centre pass exactly through samples.
        float[] hub = {(random.nextInt(96) + 0.5f) / 48 - 1, (random.nextInt(80) + 0.5f) / 40 - 1, 0};
        hub[2] = clipped ? -4 + hub[0] / 4 : 0.5f;
        float[][] rim = new float[8][];
        for (int i = 0; i < 8; i++) {
            double angle = Math.PI / 4 * (i + (random.nextBoolean() ? 0 : random.nextDouble(0.9)));
            float x = (float) (hub[0] + reach * Math.cos(angle));
            rim[i] = new float[] {x, (float) (hub[1] + 1.2 * reach * Math.sin(angle)), clipped ? -4 + x / 4 : 0.5f};
        }
        float[] sums = new float[96 * 80];
        for (int i = 0; i < 8; i++) {
            float[] a = rim[i];
            float[] b = rim[(i + 1) % 8];
            Draw wedge = draw(WHITE, hub[0], hub[1], hub[2], a[0], a[1], a[2], b[0], b[1], b[2]);
            Image image =
                    render(pass(clipped ? PERSPECTIVE : Matrix4.IDENTITY, wedge).samples(samples));
            for (int at = 0; at < sums.length; at++) {
                sums[at] += image.floats()[4 * at + 3];
            }
        }
        assertThat(sums).containsOnly(1f);
    }

    @Property(tries = 20, seed = "2")
    void aMeshOfSmallTrianglesIsWatertight(@ForAll long seed) {
        Random random = new Random(seed);
        int side = 60;
        float[] positions = new float[3 * side * side];
        IntStream.Builder indices = IntStream.builder();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            positions[3 * i] = (i % side - 30 + random.nextFloat(0.4f)) / 25;
            positions[3 * i + 1] = (row - 30 + random.nextFloat(0.4f)) / 25;
            positions[3 * i + 2] = random.nextFloat(0.1f, 0.9f);
            if (i % side > 0 && row > 0) {
                indices.add(i).add(i - 1).add(i - side).add(i - side).add(i - 1).add(i - side - 1);
            }
        }
        Mesh mesh = Mesh.builder(positions).indices(indices.build().toArray()).build();
        Draw draw = Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE).withFront(WHITE);
        assertThat(render(pass(Matrix4.IDENTITY, draw).samples(1 << random.nextInt(4)))
                        .floats())
                .containsOnly(1f);
    }

    /** On the floor y = -1, the ray through (sx, sy) meets it at the distance d = -1/sy, where x = sx d. */
    @Test
    void interpolationAndSlopesFollowThePerspective() {
        Shader shader = shader(
                Shader.Coverage.OPAQUE, POINT.x(), POINT.x().dx(), POINT.z().dy());
        Draw whole = draw(shader, -2, -1, -2, 2, -1, -2, 0, -1, -10);
        Draw behindTheEye = draw(shader, -50, -1, 20, 50, -1, 20, 0, -1, -60);
        for (Draw floor : List.of(whole, behindTheEye)) {
            Image image = render(pass(PERSPECTIVE, floor));
            for (int y = 50; y < 59; y++) {
                for (int x = 40; x < 56; x++) {
                    double d = 1 / ((y + 0.5) / 40 - 1);
                    float[] expected = {(float) (((x + 0.5) / 48 - 1) * d), (float) (d / 48), (float) (d * d / 40), 1};
                    assertThat(pixel(image, x, y)).containsExactly(expected, NEAR);
                }
            }
        }
        // The far plane, d = 11, lies between the centres of rows 43 and 44.
        assertThat(pixel(render(pass(PERSPECTIVE, behindTheEye)), 48, 43)[3]).isZero();
        assertThat(pixel(render(pass(PERSPECTIVE, behindTheEye)), 48, 44)[3]).isOne();
    }

    @Test
    void partOfAPixelGivesThatShareAndIsShadedInside() {
        Shader shader = shader(Shader.Coverage.OPAQUE, Vec3.all(POINT.x()));
        for (int samples : new int[] {2, 4, 8}) {
            for (int covered = 1; covered < samples; covered++) {
                float share = (float) covered / samples;
                float edge = share / 48;
                Draw left = draw(shader, edge, -9, 0.5f, edge, 9, 0.5f, -9, 0, 0.5f);
                float[] pixel = pixel(render(pass(Matrix4.IDENTITY, left).samples(samples)), 48, 40);
                assertThat(pixel[3]).isEqualTo(share);
                assertThat(pixel[0]).isCloseTo(edge / 2, NEAR);
            }
        }
    }

    @Test
    void samplesAreClampedBeforeTheyAreAveraged() {
        Draw half = draw(shader(Shader.Coverage.OPAQUE, Vec3.of(9, 1, -4)), 1 / 96f, -9, 1, 1 / 96f, 9, 1, -9, 0, 1);
        Image image = render(pass(Matrix4.IDENTITY, half)
                .samples(4)
                .output(Pass.Output.SRGB)
                .background(Background.of(Color.BLACK)));
        // Linear 0.5 is 188 in sRGB.
        assertThat(Arrays.copyOfRange(image.argb(), 47, 50)).containsExactly(0xffffff00, 0xffbcbc00, 0xff000000);
    }

    @Test
    void facesAreCulledAndMirrorsSwapThem() {
        Mesh mesh = wall(WHITE, 0.5f).mesh();
        Draw plain = Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE);
        Draw mirrored = Draw.of(mesh, Matrix4.scaling(new Vector3(-1, 1, 1)), Bindings.NONE);
        for (Draw draw : List.of(plain, mirrored)) {
            assertThat(render(pass(Matrix4.IDENTITY, draw.withFront(WHITE))).floats())
                    .containsOnly(1f);
            assertThat(render(pass(Matrix4.IDENTITY, draw.withBack(WHITE))).floats())
                    .containsOnly(0f);
        }
    }

    @Property(tries = 12, seed = "3")
    void layersCombineByDepthInAnyOrderOfDrawing(@ForAll long seed) {
        List<Draw> draws = new ArrayList<>(List.of(
                wall(glass(Vec3.of(0.5, 0, 0), 0.5), 0.9f),
                wall(
                        shader(
                                Shader.Coverage.CUTOUT,
                                Vec3.ONE,
                                POINT.x().lessThan(0).select(1, 0)),
                        0.8f),
                wall(glass(Vec3.of(0, 0.5, 0), 0.25), 0.7f),
                wall(shader(Shader.Coverage.OPAQUE, Vec3.of(0, 0, 4)), 0.6f),
                wall(glass(Vec3.ONE, 0.5), 0.5f)));
        Collections.shuffle(draws, new Random(seed));
        Image image = render(pass(Matrix4.IDENTITY).draws(draws).samples(4));
        assertThat(pixel(image, 10, 10)).containsExactly(1, 0.5f, 0.5f, 1);
        assertThat(pixel(image, 80, 70)).containsExactly(0.5f, 0.25f, 0.5f, 1);
    }

    @Test
    void atOneDepthTheFirstDrawnIsInFront() {
        Draw red = wall(shader(Shader.Coverage.OPAQUE, Vec3.of(1, 0, 0)), 0.5f);
        assertThat(pixel(render(pass(Matrix4.IDENTITY, red, wall(WHITE, 0.5f))), 5, 5))
                .containsExactly(1, 0, 0, 1);
        Draw first = wall(glass(Vec3.of(0.25, 0, 0), 0.75), 0.5f);
        Image image = render(pass(Matrix4.IDENTITY, first, wall(glass(Vec3.ONE, 0.5), 0.5f)));
        assertThat(pixel(image, 5, 5))
                .containsExactly((0.25f + 0.75f) / 0.625f, 0.75f / 0.625f, 0.75f / 0.625f, 1 - 0.75f * 0.5f);
    }

    @Test
    void aDepthPassSeesThroughHoles() {
        Draw fence = wall(
                shader(Shader.Coverage.CUTOUT, Vec3.ONE, POINT.x().lessThan(0).select(1, 0)), 0.75f);
        Draw ramp = draw(WHITE, -1, 0, 0, 3, 0, 0.5f, -1, 3, 0);
        Image image = render(pass(Matrix4.IDENTITY, fence, ramp).output(Pass.Output.DEPTH));
        assertThat(image.get(10, 10, 0)).isEqualTo(0.75f);
        assertThat(image.get(71, 10, 0)).isCloseTo(71.5f / 48 / 8, NEAR);
        assertThat(image.get(71, 70, 0)).isZero();
    }

    @Test
    void threadsAndSimdChangeNoBit() {
        Random random = new Random(4);
        Vec3 color = Vec3.of(
                POINT.x().mul(9).sin(), POINT.y().dx().abs().pow(0.3), POINT.z().exp2());
        List<Draw> draws = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            float[] corners = new float[9 * 2500];
            for (int at = 0; at < corners.length; at++) {
                float centre = at % 3 == 2 ? -5 : 0;
                corners[at] =
                        at % 9 < 3 ? centre + random.nextFloat(-5, 5) : corners[at - 3] + random.nextFloat(-0.2f, 0.2f);
            }
            draws.add(draw(i == 2 ? glass(color, 0.5) : shader(Shader.Coverage.OPAQUE, color), corners));
        }
        Pass.Builder pass = pass(PERSPECTIVE).draws(draws).samples(4);
        float[] expected = render(pass).floats();
        assertThat(IntStream.range(0, 96 * 80)
                        .filter(at -> expected[4 * at + 3] > 0)
                        .count())
                .isGreaterThan(4000);
        assertThat(render(pass, 3, Simd.ON, Monitor.NONE).floats()).isEqualTo(expected);
    }

    /** Each variant fills one column. A few are shaded apart, and many together. */
    @Property(tries = 2, seed = "1")
    void variantsOfAShaderShowTheirOwnNumbers(@ForAll boolean many) {
        Scalar own = Programs.uniform("own", 0);
        Vec3 color = Vec3.of(own, Loop.sum(own, 200, Scalar.ZERO, turn -> Programs.uniform("shared", 0)), POINT.z());
        Shader template = Shader.of(
                POSITIONS,
                Programs.of(color.components()),
                Shader.Coverage.OPAQUE,
                Bindings.builder().row("own", -1).row("shared", 2).build());
        int columns = many ? SIZE.width() : 3;
        Draw[] draws = new Draw[columns];
        for (int x = 0; x < columns; x++) {
            float left = x / 48f - 1;
            draws[x] = draw(
                    template.with(Bindings.builder().row("own", x).build()),
                    left,
                    -9,
                    0.5f,
                    left + 1 / 48f,
                    0,
                    0.5f,
                    left,
                    9,
                    0.5f);
        }
        Pass.Builder pass = pass(Matrix4.IDENTITY, draws);
        Image image = render(pass);
        for (int x = 0; x < columns; x++) {
            assertThat(pixel(image, x, 40)).containsExactly(new float[] {x, 2 * x, 0.5f, 1}, NEAR);
        }
        try (Kernels kernels = Kernels.open(Simd.OFF)) {
            assertThat(new PassState(pass.build(), new ShaderCache(kernels), new HashMap<>()).materials)
                    .hasSize(many ? 1 : 3);
        }
    }

    @Test
    void otherSampleCountsAreRefused() {
        assertThatThrownBy(() -> render(pass(Matrix4.IDENTITY).samples(3)))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("1, 2, 4 or 8 samples, not 3");
    }

    @Test
    void theMonitorSeesProgressAndCanCancel() {
        List<Double> seen = new ArrayList<>();
        render(pass(Matrix4.IDENTITY, wall(WHITE, 1)), 2, Simd.OFF, seen::add);
        assertThat(seen).isSorted().endsWith(1.0);
        Monitor cancelling = new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> render(pass(Matrix4.IDENTITY), 2, Simd.OFF, cancelling))
                .isInstanceOf(CancellationException.class);
    }

    /** Peeling gives way to sorting after a few layers. The sum of the series is exact in any order of drawing. */
    @Property(tries = 8, seed = "3")
    void manyLayersBlendFromTheFront(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(9, 80);
        List<Draw> walls = new ArrayList<>();
        double expected = 0;
        for (int layer = 0; layer < count; layer++) {
            double adds = random.nextDouble(0.05);
            expected += adds * Math.pow(0.95, layer);
            walls.add(wall(glass(Vec3.ONE.mul(adds), 0.95), 0.9f - 0.01f * layer));
        }
        walls.add(wall(WHITE, 0.05f));
        walls.add(wall(glass(Vec3.ONE, 0.5), 0.02f));
        Collections.shuffle(walls, random);
        Image image = render(pass(Matrix4.IDENTITY, walls.toArray(Draw[]::new)).samples(1 << random.nextInt(4)));
        for (int x : new int[] {0, 63, 64, 95}) {
            assertThat(pixel(image, x, 79 * x / 95)[0]).isCloseTo((float) (expected + Math.pow(0.95, count)), NEAR);
        }
    }

    /** A curved function tells one shading at the centre from the mean of two beside it. */
    @Test
    void trianglesThatShareVerticesAreShadedOnceInAPixel() {
        Shader squared = shader(
                Shader.Coverage.OPAQUE, Vec3.ONE.mul(POINT.x().mul(48).sub(0.5).square()));
        float x = 0.5f / 48;
        float[] corners = {x, -1, 0.5f, x, 1, 0.5f, -1, 0, 0.5f, 1, 0, 0.5f};
        Mesh joined =
                Mesh.builder(corners).indices(new int[] {0, 1, 2, 1, 0, 3}).build();
        List<Float> shown = Stream.of(joined, Meshes.faceted(joined))
                .map(mesh -> Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE)
                        .withFront(squared)
                        .withBack(squared))
                .map(draw -> pixel(render(pass(Matrix4.IDENTITY, draw).samples(4)), 48, 40)[0])
                .toList();
        assertThat(shown.get(0)).isCloseTo(0, NEAR);
        assertThat(shown.get(1)).isCloseTo(0.25f * 0.25f, NEAR);
    }
}
