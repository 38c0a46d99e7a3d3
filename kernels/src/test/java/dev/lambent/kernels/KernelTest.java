package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Srgb;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static final Scalar X = Programs.input("in", 0);
    private static final Scalar Y = Programs.input("in", 1);
    private static final Scalar Z = Programs.input("in", 2);

    static Kernels simd(int bits) {
        return simd(() -> bits);
    }

    private static Kernels simd(IntSupplier bitsOfEachStage) {
        TieredCompiler tiers = new TieredCompiler(Simd.ON, bitsOfEachStage);
        // Without its background compiler, which would only take processor time from the tests.
        tiers.close();
        return new Kernels(tiers);
    }

    /** Takes a row for each input component, and returns one for each output. */
    private static float[][] run(Kernels kernels, BoundProgram bound, float[]... inputs) {
        int lanes = inputs[0].length;
        LaneBatch batch = new LaneBatch();
        batch.load(kernels.compile(bound.program()).bind(bound));
        List<Input> names = bound.program().inputs();
        for (int slot = 0; slot < names.size(); slot++) {
            System.arraycopy(inputs[names.get(slot).component()], 0, batch.input(slot), 0, lanes);
        }
        batch.run(lanes);
        float[][] outputs = new float[bound.program().outputs().size()][];
        Arrays.setAll(outputs, i -> Arrays.copyOf(batch.output(i), lanes));
        return outputs;
    }

    private static float[][] inputs(long seed, int lanes, float reach) {
        Random random = new Random(seed);
        float[][] inputs = new float[3][];
        Arrays.setAll(inputs, i -> RandomGraph.floats(random, lanes, -reach, reach));
        return inputs;
    }

    private static void assertMatchesEvaluator(BoundProgram bound, float[][] inputs, float tolerance) {
        float[][] outputs = run(Kernels.open(Simd.OFF), bound, inputs);
        for (int i = 0; i < inputs[0].length; i++) {
            int lane = i;
            float[] expected = new Evaluator(bound).evaluate(input -> inputs[input.component()][lane]);
            for (int output = 0; output < expected.length; output++) {
                float scale = Float.isFinite(expected[output]) ? Math.max(1, Math.abs(expected[output])) : 0;
                assertThat(outputs[output][lane])
                        .as("output %d of lane %d", output, lane)
                        .isCloseTo(expected[output], Offset.offset(tolerance * scale));
            }
        }
    }

    @Property(tries = 150, seed = "1")
    void exactOperationsEqualTheEvaluator(@ForAll long seed) {
        assertMatchesEvaluator(new RandomGraph(seed, true).program(), inputs(seed, 19, 3), 0);
    }

    @Property(tries = 45, seed = "2")
    void simdGivesTheBitsOfThePlainForm(@ForAll long seed) {
        BoundProgram bound = new RandomGraph(seed, false).program();
        float[][] inputs = inputs(seed, 37, 3);
        float[] odd = {Float.NaN, Float.POSITIVE_INFINITY, -1e30f, -0f, Float.MIN_VALUE};
        System.arraycopy(odd, 0, inputs[0], 0, odd.length);
        System.arraycopy(odd, 0, inputs[1], 3, odd.length);
        float[][] vector = run(simd(128 << Math.floorMod(seed, 3)), bound, inputs);
        assertThat(Arrays.deepToString(vector))
                .isEqualTo(Arrays.deepToString(run(Kernels.open(Simd.OFF), bound, inputs)));
    }

    @Property(tries = 30, seed = "3")
    void polynomialsAreAccurate(@ForAll long seed) {
        List<Scalar> outputs = List.of(X.exp2(), X.abs().log2(), Y.exp2().log2(), X.sin(), X.cos(), X.atan2(Y));
        assertMatchesEvaluator(
                Programs.of(outputs).bind(), inputs(seed, LaneBatch.CAPACITY, seed % 2 == 0 ? 2 : 70), 1e-6f);
    }

    @Property(tries = 20, seed = "11")
    void tablesAreReadAlongRunsOfEqualIndices(@ForAll long seed) {
        Random random = new Random(seed);
        float[] indices = new float[200];
        for (int lane = 1; lane < indices.length; lane++) {
            indices[lane] = random.nextInt(8) == 0 ? random.nextInt(4) : indices[lane - 1];
        }
        BoundProgram bound = Programs.of(List.of(Programs.table("table", X)))
                .bind(Bindings.builder()
                        .table("table", new float[] {10, 11, 12, 13})
                        .build());
        float[] entries = run(Kernels.open(Simd.OFF), bound, indices)[0];
        for (int lane = 0; lane < indices.length; lane++) {
            assertThat(entries[lane]).isEqualTo(10 + indices[lane]);
        }
    }

    @Test
    void functionsHoldAtTheirEdges() {
        float[] xs = {0, -1, 1, 1024, -200, 8388607.5f, -8388607.5f, -3e9f, -1e-20f};
        BoundProgram bound = Programs.of(List.of(X.floor(), X.log2(), X.exp2(), X.atan2(X.mul(0.5))))
                .bind();
        assertMatchesEvaluator(bound, new float[][] {xs}, 1e-6f);
        assertMatchesEvaluator(Programs.of(List.of(X.floor())).bind(), new float[][] {xs}, 0);
    }

    @Property(tries = 120, seed = "4")
    void filteringMatchesTheReferenceSampler(@ForAll long seed, @ForAll Wrap wrapX, @ForAll Wrap wrapY) {
        Random random = new Random(seed);
        Vec4 color = Programs.sampler(new TextureSlot("map", wrapX, wrapY)).interpolate(Vec2.of(X, Y), Z);
        Bindings bindings = Bindings.builder()
                .texture("map", RandomGraph.texture(random, random.nextInt(4)))
                .build();
        float[][] inputs = inputs(seed, 60, 3);
        System.arraycopy(new float[] {0, 1, 2, -1, 0.5f}, 0, inputs[0], 0, 5);
        System.arraycopy(new float[] {0, 1, 1, 1.5f, 9}, 0, inputs[2], 0, 5);
        assertMatchesEvaluator(Programs.of(color.components()).bind(bindings), inputs, 1e-5f);
    }

    @Property(tries = 40, seed = "8")
    void aChannelFiltersAlikeWithoutTheOthers(@ForAll long seed) {
        Random random = new Random(seed);
        Vec4 color = Programs.sampler(new TextureSlot("map", Wrap.REPEAT, Wrap.CLAMP))
                .interpolate(Vec2.of(X, Y), Z);
        Bindings bindings = Bindings.builder()
                .texture("map", RandomGraph.texture(random, random.nextInt(4)))
                .build();
        for (Scalar channel : color.components()) {
            assertMatchesEvaluator(Programs.of(List.of(channel)).bind(bindings), inputs(seed, 40, 3), 1e-5f);
        }
    }

    @Test
    void autoSwitchesToVectorCodeOnceThatMeasuresFastWithoutChangingResults() throws InterruptedException {
        BoundProgram bound = Programs.of(List.of(X.mul(Y).add(Z).exp2())).bind();
        float[][] inputs = inputs(5, LaneBatch.CAPACITY, 3);
        Set<KernelSpec> specs = ConcurrentHashMap.newKeySet();
        AtomicBoolean fast = new AtomicBoolean();
        CountDownLatch slowRounds = new CountDownLatch(100);
        TieredCompiler compiler = new TieredCompiler(
                Simd.AUTO,
                () -> 256,
                (trial, routine, calls) -> {
                    if (routine instanceof KernelSpec interpreted) {
                        specs.add(interpreted);
                        return 1000;
                    }
                    slowRounds.countDown();
                    return fast.get() ? 500 : 2000;
                },
                (routine, trial) -> false);
        try (Kernels kernels = new Kernels(compiler)) {
            float[][] before = run(kernels, bound, inputs);
            assertThat(kernels.warmUp()).isTrue();
            assertThat(slowRounds.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(specs).isNotEmpty().allMatch(spec -> compiler.of(spec).chosen() == null);
            assertThat(kernels.describeSimd()).isEqualTo("256-bit (not in use yet)");

            fast.set(true);
            while (kernels.warmUp()) {
                Thread.sleep(10);
            }
            assertThat(specs)
                    .allSatisfy(spec ->
                            assertThat(compiler.of(spec).chosen()).isNotNull().isNotInstanceOf(KernelSpec.class));
            assertThat(kernels.describeSimd()).isEqualTo("256-bit");
            assertThat(run(kernels, bound, inputs)).isDeepEqualTo(before);

            KernelSpec spec = specs.iterator().next();
            AtomicBoolean called = new AtomicBoolean();
            compiler.of(spec).choose((rows, ints, floats, longs, count) -> called.set(true));
            run(kernels, bound, inputs);
            assertThat(called).as("the kernel runs the routine that was chosen").isTrue();
        }
    }

    @Test
    void codeThatBoxesIsGeneratedAnewUntilItDoesNot() throws InterruptedException {
        List<Routine> tried = new CopyOnWriteArrayList<>();
        TieredCompiler compiler = new TieredCompiler(
                Simd.AUTO,
                () -> 256,
                (trial, routine, calls) -> routine instanceof KernelSpec ? 1000 : 500,
                (routine, trial) -> tried.add(routine) && tried.size() < 3);
        try (Kernels kernels = new Kernels(compiler)) {
            SrgbEncoder encoder = kernels.srgbEncoder();
            float[][] rows = new float[3][LaneBatch.ROW_LENGTH];
            rows[1][0] = 1;
            assertThat(encoder.encode(rows, 1)[0]).isEqualTo(0xff00ff00);
            while (kernels.warmUp()) {
                Thread.sleep(10);
            }
            assertThat(tried).hasSize(3).doesNotHaveDuplicates();
            assertThat(compiler.of(new EncodeSpec()).chosen()).isSameAs(tried.get(2));
            assertThat(encoder.encode(rows, 1)[0]).isEqualTo(0xff00ff00);
            assertThat(kernels.describeSimd()).isEqualTo("256-bit");
        }
    }

    @Test
    void aRoutineThatAllocatesIsToldFromOneThatDoesNot() {
        KernelSpec.Trial trial = new EncodeSpec().trial(true);
        Routine allocating = (rows, ints, floats, longs, count) -> rows[0] = new float[count];
        assertThat(Boxing.isIn(new EncodeSpec(), trial)).isFalse();
        assertThat(Boxing.isIn(allocating, trial)).isTrue();
    }

    @Test
    void clampsAgainstConstantsHoldForEveryKindOfFloat() {
        float[] xs = {
            Float.NaN,
            Float.intBitsToFloat(0xffc00000),
            Float.NEGATIVE_INFINITY,
            -2,
            -0f,
            0,
            Float.MIN_VALUE,
            0.5f,
            2,
            Float.POSITIVE_INFINITY
        };
        BoundProgram bound = Programs.of(List.of(X.max(0), X.max(0.25).min(1))).bind();
        for (Kernels kernels : List.of(Kernels.open(Simd.OFF), simd(128), simd(512))) {
            float[][] outputs = run(kernels, bound, xs);
            assertThat(outputs[0])
                    .isEqualTo(new float[] {0, 0, 0, 0, 0, 0, Float.MIN_VALUE, 0.5f, 2, Float.POSITIVE_INFINITY});
            assertThat(outputs[1]).isEqualTo(new float[] {0.25f, 0.25f, 0.25f, 0.25f, 0.25f, 0.25f, 0.25f, 0.5f, 1, 1});
        }
    }

    @Test
    void varyingsAndTheirSlopesAreTakenAlongRuns() {
        Runs runs = new Runs();
        runs.add(6, 0.5f, 2, 2);
        runs.add(0, -1, 1, 20);
        float[] planes = {0.25f, 0.5f, 1, 1, 2, 3, 0, 0, 2, 10, 20, 30};
        BoundProgram bound = Programs.of(List.of(X, Y, Z)).bind();
        for (Kernels kernels : List.of(Kernels.open(Simd.OFF), simd(256))) {
            LaneBatch batch = new LaneBatch();
            batch.load(kernels.compile(bound.program()).bind(bound));
            kernels.interpolator(
                            Stream.of(Input.Form.DY, Input.Form.VALUE, Input.Form.DX)
                                    .map(form -> new Interpolator.Varying(1, form))
                                    .toList(),
                            0)
                    .fill(batch, runs, planes);
            for (int lane = 0; lane < 22; lane++) {
                // In the second run, the quotient rule for (x + 2 y + 3) / (x / 4 + y / 2 + 1) leaves 1/4 and 1/2 over
                // q².
                float x = lane - 3;
                float q = x / 4 + 1.5f;
                assertThat(batch.input(1)[lane]).isCloseTo(lane < 2 ? 37.5f + 5 * lane : (x + 5) / q, within(1e-6f));
                assertThat(batch.input(2)[lane]).isCloseTo(lane < 2 ? 5 : 0.25f / (q * q), within(1e-6f));
                assertThat(batch.input(0)[lane]).isCloseTo(lane < 2 ? 10 : 0.5f / (q * q), within(1e-6f));
            }
        }
    }

    @Property(tries = 40, seed = "5")
    void loopsMayMoveTheLanesThatGoOn(@ForAll long seed) {
        Scalar turns = X.mul(X).mul(X).abs().floor();
        Scalar sum = Loop.sum(
                turns,
                27,
                Y,
                outer -> Loop.sum(
                        Y.abs().add(outer).floor(), 9, Z, inner -> inner.mul(X).add(outer)));
        assertMatchesEvaluator(Programs.of(List.of(sum, X.add(Y), Z)).bind(), inputs(seed, LaneBatch.CAPACITY, 3), 0);
    }

    /** Stages switch to vector code one by one, so for a while some overrun their last lane further than others. */
    @Property(tries = 20, seed = "7")
    void stagesOfUnequalWidthLeaveFinishedLanesAlone(@ForAll long seed) {
        Random random = new Random(seed);
        var sampler = Programs.sampler(new TextureSlot("map", Wrap.REPEAT, Wrap.REPEAT));
        Scalar sum = Loop.sum(
                X.mul(X).mul(X).abs().floor(),
                27,
                Y,
                turn -> sampler.interpolate(Vec2.of(turn.mul(Z), Y), Scalar.ZERO)
                        .x()
                        .add(1));
        BoundProgram bound = Programs.of(List.of(sum))
                .bind(Bindings.builder()
                        .texture("map", RandomGraph.texture(random, 0))
                        .build());
        float[][] inputs = inputs(seed, 100, 3);
        assertThat(run(simd(() -> 128 << random.nextInt(3)), bound, inputs))
                .isDeepEqualTo(run(Kernels.open(Simd.OFF), bound, inputs));
    }

    @Property(tries = 40, seed = "6")
    void simdFiltersToTheSameBits(@ForAll long seed, @ForAll Wrap wrapX, @ForAll Wrap wrapY) {
        Random random = new Random(seed);
        Vec4 color = Programs.sampler(new TextureSlot("map", wrapX, wrapY)).interpolate(Vec2.of(X, Y), Z);
        BoundProgram bound = Programs.of(color.components())
                .bind(Bindings.builder()
                        .texture("map", RandomGraph.texture(random, random.nextInt(4)))
                        .build());
        float[][] inputs = inputs(seed, 70, 4);
        assertThat(run(simd(128 << random.nextInt(3)), bound, inputs))
                .isDeepEqualTo(run(Kernels.open(Simd.OFF), bound, inputs));
    }

    @Test
    void filteringKeepsEverySrgbByte() {
        int[] ramp =
                IntStream.range(0, 256).map(value -> 0xff000000 | (value << 16)).toArray();
        float[] centers = new float[256];
        for (int value = 0; value < 256; value++) {
            centers[value] = (value + 0.5f) / 256;
        }
        Vec4 color = Programs.sampler(new TextureSlot("map", Wrap.CLAMP, Wrap.CLAMP))
                .interpolate(Vec2.of(X, X), Scalar.ZERO);
        BoundProgram bound = Programs.of(List.of(color.x(), color.w()))
                .bind(Bindings.builder()
                        .texture("map", Texture.of(Image.ofSrgb(256, 1, ramp)))
                        .build());
        float[][] outputs = run(Kernels.open(Simd.OFF), bound, centers);
        for (int value = 0; value < 256; value++) {
            assertThat(outputs[0][value]).isCloseTo(Srgb.decodeByte(value), Offset.offset(6e-6f));
        }
        assertThat(List.of(outputs[0][0], outputs[0][255], outputs[1][7])).containsExactly(0f, 1f, 1f);
    }
}
