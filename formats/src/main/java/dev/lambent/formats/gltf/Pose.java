package dev.lambent.formats.gltf;

import dev.lambent.math.Matrix4;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The transforms and morph weights of nodes at one moment of some animations (section 3.11), or at rest. */
final class Pose {
    private static final Set<String> PROPERTIES = Set.of("translation", "rotation", "scale", "weights");

    private final Map<Target, double[]> animated = new HashMap<>();

    private record Target(Element node, String property) {}

    Pose(GltfDocument document, Accessors accessors, List<Element> animations, double seconds) {
        for (Element animation : animations) {
            List<Element> samplers = animation.items("samplers");
            for (Element channel : animation.items("channels")) {
                Element target = channel.require("target");
                String property = target.require("path").text();
                if (target.get("node").isEmpty() || !PROPERTIES.contains(property)) {
                    document.warn(channel, "a channel that moves no node is left out");
                    continue;
                }
                Element sampler = samplers.get(channel.require("sampler").index(samplers.size(), "samplers"));
                Curve curve = new Curve(sampler, property, accessors);
                document.context.posed(Math.max(0, curve.start()), curve.end());
                animated.put(new Target(document.follow("nodes", target.require("node")), property), curve.at(seconds));
            }
        }
    }

    boolean isAtRest() {
        return animated.isEmpty();
    }

    /** Returns the matrix from a node to its parent. An animated node may not have a {@code matrix}. */
    Matrix4 local(Element node) {
        boolean moves = Stream.of("translation", "rotation", "scale")
                .anyMatch(key -> animated.containsKey(new Target(node, key)));
        if (node.get("matrix").isPresent() && !moves) {
            return Transforms.ofColumns(node.numbers("matrix", new double[16]));
        }
        return Transforms.of(
                value(node, "translation", 0, 0, 0),
                value(node, "rotation", 0, 0, 0, 1),
                value(node, "scale", 1, 1, 1));
    }

    private double[] value(Element node, String property, double... fallback) {
        return animated.getOrDefault(new Target(node, property), node.numbers(property, fallback));
    }

    /** Returns the weights of a node's morph targets; those beyond the list are 0. */
    List<Double> weights(Element node, Element mesh) {
        return Optional.ofNullable(animated.get(new Target(node, "weights")))
                .or(() -> node.get("weights").or(() -> mesh.get("weights")).map(Element::numbers))
                .map(weights -> Arrays.stream(weights).boxed().toList())
                .orElse(List.of());
    }
}
