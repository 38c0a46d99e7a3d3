package dev.lambent.backend.raytrace.transport;

import dev.lambent.program.Bindings;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kernels of one material.
 *
 * @param lit whether it reflects light, rather than showing a colour
 * @param wraps whether light from below the horizon counts
 * @param cover gives what passes the surface; absent if nothing does
 * @param solid gives the index of refraction inside, which is 1 unless it is solid glass
 * @param emission gives the emission, or the colour of what is not lit, and the opacity
 * @param scatter evaluates the BSDF toward the sampled light, and samples it
 * @param traits gives the albedo and the specular directions
 * @param style applies the shading mode; absent if that only lights
 */
record MaterialKernels(
        boolean lit,
        boolean showsBack,
        boolean wraps,
        Optional<PathKernel> cover,
        PathKernel solid,
        PathKernel emission,
        PathKernel scatter,
        PathKernel traits,
        Optional<PathKernel> style) {
    MaterialKernels withNumbers(Bindings... numbers) {
        return new MaterialKernels(
                lit,
                showsBack,
                wraps,
                cover.map(kernel -> kernel.withNumbers(numbers)),
                solid.withNumbers(numbers),
                emission.withNumbers(numbers),
                scatter.withNumbers(numbers),
                traits.withNumbers(numbers),
                style.map(kernel -> kernel.withNumbers(numbers)));
    }

    Stream<PathKernel> all() {
        return Stream.concat(Stream.of(cover, style).flatMap(Optional::stream), Stream.of(emission, scatter, traits));
    }
}
