package dev.lambent.assembly;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.shadow.ShadowSource;
import dev.lambent.shadow.Shadows;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lights of one type and structure. They share one loop, so a program's size is not their count. Their numbers are not
 * part of this, nor of any material's values, so that changing a light assembles nothing.
 *
 * @param prefix what the names of their numbers start with
 * @param shadowed whether those that ask for shadows get them from shadow maps
 * @param tinted whether some caster lets light through
 * @param listed whether a {@link LightGrid} is bound for them
 */
record LightGroup(
        String prefix,
        LightSource source,
        Structure structure,
        int count,
        boolean shadowed,
        boolean tinted,
        boolean listed) {
    static final int MOST_LIGHTS = 1 << 16;

    private static final String FIRST_SHADOW = "#firstShadow";

    /** What one light adds. */
    interface Term {
        Vec3 of(LightSource source, Arguments light, Function<SurfacePoint, Vec3> visibility);
    }

    /** Binds the numbers of the group's lights: as uniforms for one, and as tables for more. */
    void bind(List<Light> lights, List<Parameter<?>> parameters, Vector3 origin, Bindings.Builder into) {
        if (count == 1) {
            Structure.bind(prefix, lights.get(0).values(), parameters, origin, into);
            return;
        }
        for (Parameter<?> parameter : Structure.numericIn(structure.example, parameters)) {
            List<Double> numbers = lights.stream()
                    .flatMap(light -> BoundArguments.plainNumbers(parameter, light.values(), origin).stream())
                    .toList();
            float[] table = new float[numbers.size()];
            for (int i = 0; i < table.length; i++) {
                table[i] = numbers.get(i).floatValue();
            }
            into.table(prefix + parameter.name(), table);
        }
    }

    /** Returns the group with a grid, which it binds, if its lights are many and reach only so far. */
    LightGroup withGrid(
            List<Light> lights, List<Parameter<?>> parameters, CompileContext context, Bindings.Builder into) {
        if (count <= 2 * LightGrid.COST) {
            return this;
        }
        Binder binder = new Binder(context);
        Optional<LightGrid> grid = Guard.call(source, () -> source.reach(structure.arguments(prefix, binder)))
                .map(sphere -> Programs.of(sphere.components()))
                .flatMap(program -> LightGrid.of(lights.stream()
                        .map(light -> {
                            Structure.bind(prefix, light.values(), parameters, context.origin(), binder.bindings());
                            float[] sphere =
                                    new Evaluator(program.bind(binder.bindings().build())).evaluate();
                            return new LightGrid.Sphere(
                                    new Vector3(sphere[0], sphere[1], sphere[2]), Math.max(0, sphere[3]));
                        })
                        .toList()));
        grid.ifPresent(lists -> lists.bind(prefix, into));
        return new LightGroup(prefix, source, structure, count, shadowed, tinted, grid.isPresent());
    }

    /** Adds the group's lights to a set of shadows if they cast any, and binds their place in it. */
    void addShadows(List<Light> lights, CompileContext context, Shadows shadows, Bindings.Builder into) {
        for (int i = 0; i < lights.size(); i++) {
            Optional<ShadowSource> origin =
                    context.derive(new ShadowOf(source, lights.get(i).values(), context));
            if (origin.isPresent()) {
                into.uniform(prefix + FIRST_SHADOW, shadows.add(origin.get()) - i);
            }
        }
    }

    private record ShadowOf(LightSource source, Values values, CompileContext context)
            implements Derivation<Optional<ShadowSource>> {
        @Override
        public Optional<ShadowSource> compute() {
            Binder binder = new Binder(context);
            return shadowOrigin(source, new BoundArguments(values, binder))
                    .map(origin -> Guard.call(
                            source,
                            () -> ShadowSource.of(origin, binder.bindings().build())));
        }
    }

    private static Optional<ShadowOrigin> shadowOrigin(LightSource source, Arguments light) {
        return light.get(CommonParameters.SHADOWS) && DistantLight.Kind.of(source, light) == DistantLight.Kind.NONE
                ? Optional.of(Guard.call(source, () -> source.shadowOrigin(light))
                        .orElseThrow(() -> BoundLight.cannotCastShadows(source, light)))
                : Optional.empty();
    }

    /** Returns how the group's lights are distant, whether they cast shadows or not. */
    DistantLight.Kind distance(CompileContext context) {
        return DistantLight.Kind.of(source, structure.arguments(prefix, new Binder(context)));
    }

    boolean castsShadows() {
        return CommonParameters.SHADOWS.valueIn(structure.example).equals(new Value.Flag(true));
    }

    /** Returns whether the group's shadows come from the package {@code occlusion}. */
    boolean isOccluded(CompileContext context) {
        return shadowed && castsShadows() && distance(context) != DistantLight.Kind.NONE;
    }

    /** Returns a start plus a term for each light that may reach a position. */
    Vec3 sumAt(Vec3 position, Vec3 start, Binder binder, Term term) {
        return listed
                ? LightGrid.sum(prefix, position, start, index -> one(inTables(index, binder), index, term))
                : sum(start, binder, term);
    }

    /** Returns a start plus a term for each light. */
    Vec3 sum(Vec3 start, Binder binder, Term term) {
        if (count == 1) {
            return start.add(one(structure.arguments(prefix, binder), Scalar.ZERO, term));
        }
        return Loop.sum(
                binder.uniform("lights", count),
                MOST_LIGHTS,
                start,
                index -> one(inTables(index, binder), index, term));
    }

    private Arguments inTables(Scalar index, Binder binder) {
        return new BoundArguments(structure.example, binder) {
            @Override
            List<Scalar> bindSet(Parameter<?> parameter, List<Double> numbers) {
                return IntStream.range(0, numbers.size())
                        .mapToObj(i -> Programs.table(
                                prefix + parameter.name(),
                                index.mul(numbers.size()).add(i)))
                        .toList();
            }
        };
    }

    private Vec3 one(Arguments light, Scalar index, Term term) {
        Function<SurfacePoint, Vec3> visibility =
                point -> (shadowed ? shadowOrigin(source, light) : Optional.<ShadowOrigin>empty())
                        .map(origin -> Shadows.visibility(
                                ShadowSource.Kind.of(origin),
                                index.add(Programs.uniform(prefix + FIRST_SHADOW)),
                                point,
                                tinted))
                        .orElse(Vec3.ONE);
        return Guard.call(source, () -> term.of(source, light, visibility)).mul(light.get(CommonParameters.INTENSITY));
    }
}
