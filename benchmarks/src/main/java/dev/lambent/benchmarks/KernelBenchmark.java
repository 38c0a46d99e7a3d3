package dev.lambent.benchmarks;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.Simd;
import dev.lambent.probe.ModelProbe;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import dev.lambent.scene.Material;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times kernels on one thread, in nanoseconds a lane, including the copying of their inputs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class KernelBenchmark {
    /** What the kernel computes. */
    public enum Work {
        /** The {@code pbr} reflection model for one light. */
        PBR,
        /** A power, which is a logarithm and an exponential. */
        POWER,
        /** One texel of an sRGB texture. */
        TEXEL,
        /** Eight texels of an sRGB texture, from two levels. */
        TRILINEAR
    }

    /** The kernel to time. */
    @Param
    public Work work;

    /** Whether it runs as plain or as vector code. */
    @Param({"OFF", "ON"})
    public Simd simd;

    private final LaneBatch batch = new LaneBatch();
    private Kernels kernels;
    private float[][] inputs;

    /** Creates the state, for JMH. */
    public KernelBenchmark() {}

    /** Compiles the kernel. Each of its inputs rises along the batch, as along a row of pixels. */
    @Setup
    public void compile() {
        BoundProgram program = program();
        kernels = Kernels.open(simd);
        batch.load(kernels.compile(program.program()).bind(program));
        SplittableRandom random = new SplittableRandom(1);
        inputs = new float[program.program().inputs().size()][LaneBatch.CAPACITY];
        for (float[] row : inputs) {
            float start = random.nextFloat(0.2f, 0.5f);
            for (int lane = 0; lane < row.length; lane++) {
                row[lane] = start + lane / 1000f;
            }
        }
    }

    private BoundProgram program() {
        Sampler sampler = Programs.sampler(new TextureSlot("map", Wrap.REPEAT, Wrap.REPEAT));
        Vec2 point = Vec2.of(Programs.input("point", 0), Programs.input("point", 1));
        Scalar level = Programs.input("level", 0);
        return switch (work) {
            case PBR ->
                ModelProbe.of(Material.of("pbr").with("metallic", 0.5).with("roughness", 0.4))
                        .program();
            case POWER -> bound(List.of(point.x().pow(point.y())));
            case TEXEL -> bound(sampler.texel(point.mul(sampler.size()), level).components());
            case TRILINEAR -> bound(sampler.interpolate(point, level).components());
        };
    }

    private static BoundProgram bound(List<Scalar> outputs) {
        Image base = Exhibit.TEXTURE;
        int side = base.width() / 2;
        Image half = Image.ofSrgb(side, side, Arrays.copyOf(base.argb(), side * side));
        return Programs.of(outputs)
                .bind(Bindings.builder()
                        .texture("map", Texture.of(List.of(base, half)))
                        .build());
    }

    /** Fills and runs one full batch. */
    @Benchmark
    @OperationsPerInvocation(LaneBatch.CAPACITY)
    public float[] run() {
        for (int slot = 0; slot < inputs.length; slot++) {
            System.arraycopy(inputs[slot], 0, batch.input(slot), 0, LaneBatch.CAPACITY);
        }
        batch.run(LaneBatch.CAPACITY);
        return batch.output(0);
    }

    /** Releases the compiler. */
    @TearDown
    public void close() {
        kernels.close();
    }
}
