package dev.lambent.assembly;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Viewport;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.pipeline.DisplayStage;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Background;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.Optional;

/** The exposure and the tone mapper of a frame, as the programs that finish its samples. */
public final class Display {
    private static final String BACKGROUND = "background";

    private final ToneMapping mapping;
    private final boolean clamps;
    private final Bindings numbers;
    private final CompileContext context;

    /**
     * Checks the values of a tone mapper.
     *
     * @param stops the exposure
     * @param clamps whether the picture will hold nothing above 1
     */
    public Display(
            DisplayStage stage,
            Optional<ToneMapper> mapper,
            Values values,
            double stops,
            boolean clamps,
            Background background,
            CompileContext context) {
        this.clamps = clamps;
        this.context = context;
        List<Parameter<?>> parameters = mapper.map(Plugin::parameters).orElse(List.of());
        mapper.ifPresent(plugin -> new Schema(context.plugins()).check(plugin, values));
        mapping = new ToneMapping(stage, mapper, new Structure(values, parameters), stops != 0);
        Color behind = background.color();
        Bindings.Builder bindings = Bindings.builder()
                .uniform(ToneMapping.EXPOSURE, StrictMath.pow(2, stops))
                .row(BACKGROUND, behind.red(), behind.green(), behind.blue());
        Structure.bind(ToneMapping.PREFIX, values, parameters, Vector3.ZERO, bindings);
        numbers = bindings.build();
    }

    /** Returns what shapes programs. */
    public ToneMapping mapping() {
        return mapping;
    }

    /** Returns the numbers that those read. */
    public Bindings numbers() {
        return numbers;
    }

    boolean clamps() {
        return clamps;
    }

    /**
     * Returns a {@linkplain Pass#resolve() resolve program} for shaders that leave the display to it.
     *
     * @param forEffects whether it gives the two images that an {@link EffectChain} starts from, instead of the picture
     */
    public BoundProgram ofSamples(boolean forEffects) {
        return bound(new Resolve(mapping, false, forEffects, clamps, context));
    }

    /** Returns the like {@linkplain Viewport#resolve() program for a tracer}. */
    public BoundProgram ofPaths(boolean forEffects) {
        return bound(new Resolve(mapping, true, forEffects, clamps, context));
    }

    private BoundProgram bound(Resolve resolve) {
        Assembled assembled = context.derive(resolve);
        return assembled.program.bind(assembled.bindings, numbers);
    }

    /** Returns the luminance that a display gives a colour, if it clamps or not. */
    static Scalar luminance(Vec3 shown, boolean clamps) {
        return (clamps ? shown.saturate() : shown).luminance();
    }

    static Scalar backgroundLuminance(ToneMapping mapping, boolean clamps, Binder binder) {
        Vec3 color = Vec3.generate(i -> Programs.uniform(BACKGROUND, i));
        return luminance(mapping.shown(color, Scalar.ONE, binder), clamps);
    }

    private record Assembled(Program program, Bindings bindings) {}

    private record Resolve(
            ToneMapping mapping, boolean traced, boolean forEffects, boolean clamps, CompileContext context)
            implements Derivation<Assembled> {
        @Override
        public Assembled compute() {
            Vec3 total = input(0);
            Vec3 litWeight = input(3);
            Scalar alpha = input(6).x();
            if (traced) {
                Radiance radiance = new Radiance(mapping.exposed(input(0)), input(3), Vec3.all(input(6).x()));
                total = radiance.total();
                litWeight = radiance.litWeight();
                alpha = input(6).y();
            }
            Binder binder = new Binder(context);
            Scalar covered = alpha.max(1e-6);
            Scalar plainShare = Radiance.plainShare(total, litWeight, covered);
            Vec3 shown = mapping.shown(total.div(covered), plainShare, binder);
            // The second image must be black where only the background shows.
            Scalar brighter = luminance(shown, clamps).sub(backgroundLuminance(mapping, clamps, binder));
            Expr<?> results = forEffects
                    ? Tuple.of(
                            total,
                            Vec3.of(plainShare.oneMinus(), brighter, Scalar.ZERO)
                                    .mul(covered))
                    : (clamps ? ToneMapping.isFinite(shown).select(shown.saturate(), shown) : shown).mul(covered);
            return new Assembled(
                    Programs.of(results.components()), binder.bindings().build());
        }

        private static Vec3 input(int first) {
            return Vec3.generate(i -> Programs.input(Pass.SAMPLE, first + i)).withoutSlopes();
        }
    }
}
