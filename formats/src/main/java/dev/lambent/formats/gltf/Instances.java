package dev.lambent.formats.gltf;

import dev.lambent.formats.mesh.Poses;
import dev.lambent.math.Matrix4;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The copies of a node's mesh that EXT_mesh_gpu_instancing asks for; without it there is one. */
final class Instances {
    private final Element node;
    private final Accessors accessors;
    private final Optional<Element> attributes;

    Instances(Element node, Accessors accessors) {
        this.node = node;
        this.accessors = accessors;
        this.attributes = node.extension("EXT_mesh_gpu_instancing").flatMap(extension -> extension.get("attributes"));
    }

    /** Returns how many there are, without reading them. */
    int count() {
        int[] counts = Stream.of("TRANSLATION", "ROTATION", "SCALE")
                .flatMap(name -> reference(name).stream())
                .mapToInt(accessors::count)
                .distinct()
                .toArray();
        if (counts.length > 1) {
            throw node.error("the attributes of its instances differ in length: " + Arrays.toString(counts));
        }
        return counts.length == 0 ? 1 : counts[0];
    }

    /** Returns each one's matrix to the world, given the node's. */
    List<Matrix4> placements(Matrix4 world) {
        if (attributes.isEmpty()) {
            return List.of(world);
        }
        IntFunction<double[]> translations = column("TRANSLATION", 0, 0, 0);
        IntFunction<double[]> rotations = column("ROTATION", 0, 0, 0, 1);
        IntFunction<double[]> scales = column("SCALE", 1, 1, 1);
        return IntStream.range(0, count())
                .mapToObj(i -> Poses.matrix(translations.apply(i), rotations.apply(i), scales.apply(i)))
                .map(local -> Transforms.checked(local.then(world), node))
                .toList();
    }

    private IntFunction<double[]> column(String name, double... fallback) {
        Optional<float[]> values = reference(name).map(reference -> accessors.finite(reference, fallback.length));
        return i -> values.map(all -> Floats.element(all, i, fallback.length)).orElse(fallback);
    }

    private Optional<Element> reference(String name) {
        return attributes.flatMap(all -> all.get(name));
    }
}
