package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.AimedLight;
import dev.lambent.backend.Assembly;
import dev.lambent.backend.Stage;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.light.Arrival;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Light;
import java.util.Optional;

/**
 * The kernels of one light.
 *
 * @param sample picks a direction toward it from a path's surface
 * @param along gives what a path's ray meets of it; absent for a punctual light
 * @param place gives its centre as {@link Field#POSITION}, its axis as {@link Field#NORMAL} and the half sides of its box as
 *     {@link Field#FROM}; absent if it is far away or does not say
 * @param sky whether it is extended and beyond every object
 * @param shadows whether objects hide it
 */
record TracedLight(
        PathKernel sample, Optional<PathKernel> along, Optional<PathKernel> place, boolean sky, boolean shadows) {
    /**
     * Returns a light's kernels, if rays can be aimed at it.
     *
     * @param shadowsByDefault whether it casts shadows if the scene does not say; a sky always does
     */
    static Optional<TracedLight> of(Stage stage, Kernels kernels, Light light, boolean shadowsByDefault) {
        Assembly forSample = stage.assemble();
        return forSample.light(light).map(aimed -> {
            Arguments arguments = aimed.arguments();
            Vec3 direction = aimed.sample(Field.POSITION.vector(), Field.RANDOM.pair());
            Arrival arrival = aimed.along(Field.POSITION.vector(), direction);
            if (!aimed.isPunctual()) {
                // Without a density it would pass for a punctual light.
                Vec3 radiance = arrival.density().greaterThan(0).select(arrival.radiance(), Vec3.ZERO);
                arrival = Arrival.of(radiance, arrival.distance(), arrival.density());
            }
            boolean sky = !aimed.isPunctual() && arrival.distance().equals(Arrival.FAR);
            return new TracedLight(
                    outputs(forSample, arrival)
                            .put(Field.LAMP_DIRECTION, direction)
                            .finish(kernels),
                    aimed.isPunctual()
                            ? Optional.empty()
                            : Optional.of(along(stage.assemble(), light).finish(kernels)),
                    place(stage.assemble(), light).map(outputs -> outputs.finish(kernels)),
                    sky,
                    arguments.has(CommonParameters.SHADOWS)
                            ? arguments.get(CommonParameters.SHADOWS)
                            : shadowsByDefault || sky);
        });
    }

    /** Returns the kernels of another light of the same structure. */
    TracedLight withNumbers(Bindings numbers) {
        return new TracedLight(
                sample.withNumbers(numbers),
                along.map(kernel -> kernel.withNumbers(numbers)),
                place.map(kernel -> kernel.withNumbers(numbers)),
                sky,
                shadows);
    }

    /** Returns whether it is a point that glass hides, so that its light gets through only as photons. */
    boolean makesCaustics() {
        return along.isEmpty() && shadows;
    }

    private static Optional<KernelBuilder> place(Assembly assembly, Light light) {
        AimedLight aimed = assembly.light(light).orElseThrow();
        return aimed.origin()
                .filter(origin -> !origin.isParallel()
                        && (aimed.isPunctual() || !origin.edges().isEmpty()))
                .map(origin -> new KernelBuilder(assembly)
                        .put(Field.POSITION, origin.position())
                        .put(Field.NORMAL, origin.axis())
                        .put(
                                Field.FROM,
                                origin.edges().stream()
                                        .map(edge -> edge.map(Scalar::abs).div(2))
                                        .reduce(Vec3.ZERO, Vec3::add)));
    }

    private static KernelBuilder along(Assembly assembly, Light light) {
        return outputs(
                assembly,
                assembly.light(light)
                        .orElseThrow()
                        .along(Field.FROM.vector(), Field.VIEW.vector().negate()));
    }

    private static KernelBuilder outputs(Assembly assembly, Arrival arrival) {
        return new KernelBuilder(assembly)
                .put(Field.LAMP_RADIANCE, arrival.radiance())
                .put(Field.LAMP_DISTANCE, arrival.distance())
                .put(Field.LAMP_DENSITY, arrival.density());
    }
}
