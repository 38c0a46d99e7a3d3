package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;

import dev.lambent.backend.Shader;
import dev.lambent.backend.Shader.Coverage;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.glsl.Glsl;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
    private static final int SIDE = 8;
    private static final Scalar COLUMN = X.add(1).mul(SIDE / 2.0).floor();
    private static final Scalar ROW = Y.oneMinus().mul(SIDE / 2.0).floor();

    private static float[] floats(Random random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    private static Texture texture(String format) {
        Random random = new Random(3);
        List<Image> levels = new ArrayList<>();
        for (int level = 0; level < 4; level++) {
            int width = 13 >> level;
            int height = Math.max(1, 3 >> level);
            int count = width * height;
            levels.add(
                    switch (format) {
                        case "srgb" ->
                            Image.ofSrgb(width, height, random.ints(count).toArray());
                        case "bytes" ->
                            Image.ofLinear(width, height, random.ints(count).toArray());
                        case "gray" -> Image.ofGray(width, height, floats(random, count));
                        default -> Image.ofLinear(width, height, floats(random, 4 * count));
                    });
        }
        return Texture.of(levels);
    }

    private static void assertAgreement(Bindings bindings, double tolerance, Scalar... outputs) {
        Shader shader = shader(Coverage.OPAQUE, bindings, outputs);
        assertAgreement(Profile.NATIVE, shader, tolerance);
        assertAgreement(Profile.MINIMAL, shader, tolerance);
    }

    private static void assertAgreement(Profile profile, Shader shader, double tolerance) {
        Image image = profile.render(pass(SIDE, SIDE, draw(screen(0.5), shader)));
        Evaluator evaluator = new Evaluator(shader.pixel().bind(shader.bindings()));
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            double[] at = {(2.0 * (pixel % SIDE) + 1) / SIDE - 1, 1 - (2.0 * Math.floorDiv(pixel, SIDE) + 1) / SIDE};
            float[] expected = evaluator.evaluate(input -> at[input.component()]);
            assertPixel(image, pixel % SIDE, pixel / SIDE, tolerance, expected[0], expected[1], expected[2]);
        }
    }

    private static Bindings randomBindings(long seed) {
        Random random = new Random(seed);
        return Bindings.builder()
                .row("u", random.doubles(8, -1, 1).toArray())
                .table("short", floats(random, 3))
                .table("long", floats(random, 9000))
                .texture("map", texture("floats"))
                .build();
    }

    @Property(tries = 25, seed = "11", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void randomPixelProgramsAgreeWithTheEvaluator(@ForAll long seed) {
        RandomGraph graph = new RandomGraph(seed, COLUMN);
        List<Scalar> leaves = List.of(X, Y);
        assertAgreement(
                randomBindings(seed),
                2e-4,
                graph.grow(leaves, 12, 2),
                graph.grow(leaves, 8, 1),
                graph.grow(leaves, 3, 0));
    }

    @Property(tries = 10, seed = "12", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void randomVertexProgramsAgreeWithTheEvaluator(@ForAll long seed) {
        Scalar depth = Programs.input("position", 2);
        Program vertex = Programs.of(List.of(new RandomGraph(seed, depth.mul(8)).grow(List.of(depth), 15, 2)));
        Bindings bindings = randomBindings(seed);
        Shader shader = Shader.of(vertex, Programs.of(List.of(X, X, X)), Coverage.OPAQUE, bindings);
        float expected = new Evaluator(vertex.bind(bindings)).evaluate(input -> 0.625)[0];
        assertPixel(render(pass(1, 1, draw(screen(0.625), shader))), 0, 0, 2e-4, expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"srgb", "bytes", "floats", "gray"})
    void texturesReadAsTheReferenceDoes(String format) {
        Bindings bindings = Bindings.builder()
                .texture("map", texture(format))
                .uniform("level", 0.25)
                .build();
        // OpenGL lets a driver filter bytes with 8-bit weights, and llvmpipe approximates the sRGB curve.
        double tolerance = format.equals("srgb") || format.equals("bytes") ? 0.012 : 0.004;
        for (Wrap wrap : Wrap.values()) {
            Sampler sampler = Programs.sampler(new TextureSlot("map", wrap, Wrap.MIRROR));
            Sampler other = Programs.sampler(new TextureSlot("map", Wrap.CLAMP, wrap));
            Vec2 point = Vec2.of(X, Y).mul(1.7);
            Vec4 texel = sampler.texel(
                    Vec2.of(COLUMN.sub(4).mul(5), ROW.sub(3.5)), ROW.add(COLUMN).sub(5));
            Vec4 blend = sampler.interpolate(point, Programs.uniform("level"));
            assertAgreement(bindings, tolerance, texel.x(), texel.z(), texel.w());
            assertAgreement(
                    bindings,
                    tolerance,
                    blend.x(),
                    blend.w(),
                    other.interpolate(point, Scalar.of(1.5)).z());
        }
    }

    /** Each format, wrap, size and way of reading gets packed, with reads that cross the edges. */
    @Test
    void fortyTexturesFitSixteenUnits() {
        Bindings.Builder bindings = Bindings.builder().uniform("level", 0.25);
        Vec4 sum = Vec4.ZERO;
        Random random = new Random(5);
        for (int i = 0; i < 40; i++) {
            Texture pyramid = texture(List.of("srgb", "bytes", "floats", "gray").get(i % 4));
            bindings.texture("t" + i, Texture.of(pyramid.levels().subList(i % 3, 4 - i / 20)));
            Sampler sampler = Programs.sampler(new TextureSlot(
                    "t" + i,
                    List.of(Wrap.values()).get(random.nextInt(3)),
                    List.of(Wrap.values()).get(random.nextInt(3))));
            sum = sum.add(
                    i % 5 == 0
                            ? sampler.texel(Vec2.of(COLUMN.sub(2), ROW.sub(3)), ROW.sub(COLUMN))
                            : sampler.interpolate(
                                    Vec2.of(X, Y).mul(1.17),
                                    Programs.uniform("level").mul(i % 7)));
        }
        // One wrong texel would move the sum by about 0.3.
        assertAgreement(Profile.MINIMAL, shader(Coverage.OPAQUE, bindings.build(), sum.x(), sum.z(), sum.w()), 0.06);
    }

    /** Unless they are nested, llvmpipe would compile these for days. */
    @Test
    void manyLoopsInARowCompile() {
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < 40; i++) {
            sum = Loop.sum(COLUMN.add(i), 100, sum, index -> index.add(Y).sin());
        }
        assertAgreement(Profile.NATIVE, shader(Coverage.OPAQUE, Bindings.NONE, sum, X, Y), 0.01);
    }

    @Test
    void aStandAloneFunctionCompilesWhateverItsNames() {
        String hostile = "x); } void main() { /* é__";
        Scalar value = Programs.input(hostile, 2)
                .add(Programs.uniform(hostile))
                .add(Programs.uniform(hostile + "!", 6))
                .add(Programs.table(hostile, X.dx()))
                .add(new RandomGraph(5, X).grow(List.of(Y), 60, 2))
                .min(Double.POSITIVE_INFINITY);
        String small = Glsl.function(Programs.of(List.of(value, X)), hostile);
        String large = Glsl.function(Programs.of(Collections.nCopies(6, value)), "float");
        assertCompiles("#version 330 core\n" + small + large + "void main() {}");
    }
}
