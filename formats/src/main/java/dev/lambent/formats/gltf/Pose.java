package dev.lambent.formats.gltf;

import dev.lambent.formats.mesh.Poses;
import dev.lambent.math.Matrix4;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One moment of some animations (section 3.11 and KHR_animation_pointer), or the rest pose. */
final class Pose {
    private static final Set<String> NODE_PROPERTIES = Set.of("translation", "rotation", "scale", "weights");

    /** What holds the mutable properties of the Asset Object Model. An item of a list, such as one weight, is the last group. */
    private static final Pattern POINTER =
            Pattern.compile("/(nodes|meshes|materials|cameras|extensions/KHR_lights_punctual/lights)/(\\d{1,9})"
                    + "((?:/\\w+){0,8}?)/([A-Za-z]\\w*)(?:/(\\d{1,4}))?");

    private final GltfDocument document;
    private boolean atRest = true;

    /** A key of an object, or one item of the list under that key. */
    private record Target(Element owner, String property, OptionalInt item) {}

    /** Gives the document's elements the values that they have at a moment. */
    Pose(GltfDocument document, Accessors accessors, List<Element> animations, double seconds) {
        this.document = document;
        for (Element animation : animations) {
            List<Element> samplers = animation.items("samplers");
            for (Element channel : animation.items("channels")) {
                Optional<Target> target = target(channel);
                if (target.isPresent()) {
                    Element sampler = samplers.get(channel.require("sampler").index(samplers.size(), "samplers"));
                    Curve curve = new Curve(
                            sampler, target.get().property, target.get().item.isPresent(), accessors);
                    document.context.posed(Math.max(0, curve.start()), curve.end());
                    set(target.get(), curve.at(seconds));
                    atRest = false;
                }
            }
        }
    }

    private Optional<Target> target(Element channel) {
        Element target = channel.require("target");
        String path = target.require("path").text();
        Optional<Element> extension = target.extension("KHR_animation_pointer");
        if (path.equals("pointer") && extension.isPresent()) {
            Element pointer = extension.get().require("pointer");
            Optional<Target> found = follow(pointer.text());
            if (found.isEmpty()) {
                document.warn(pointer, "a channel whose pointer leads to nothing that is drawn is left out");
            }
            return found;
        }
        if (target.get("node").isEmpty() || !NODE_PROPERTIES.contains(path)) {
            document.warn(channel, "a channel that moves no node is left out");
            return Optional.empty();
        }
        return Optional.of(new Target(document.follow("nodes", target.require("node")), path, OptionalInt.empty()));
    }

    private Optional<Target> follow(String pointer) {
        Matcher parts = POINTER.matcher(pointer);
        if (!parts.matches() || pointer.contains("/extras/")) {
            return Optional.empty();
        }
        List<Element> list =
                parts.group(1).startsWith("extensions") ? document.lights() : document.list(parts.group(1));
        int index = Integer.parseInt(parts.group(2));
        Optional<Element> owner = index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
        for (String key : parts.group(3).split("/", -1)) {
            owner = key.isEmpty()
                    ? owner
                    : owner.flatMap(found -> found.get(key)).filter(Element::isMapping);
        }
        OptionalInt item =
                parts.group(5) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(parts.group(5)));
        String property = parts.group(4);
        return owner.filter(found -> item.isEmpty() || property.equals("weights"))
                .map(found -> new Target(found, property, item));
    }

    private void set(Target target, double[] value) {
        if (target.item.isEmpty()) {
            target.owner.animate(target.property, value);
            return;
        }
        int item = target.item.getAsInt();
        Element mesh = target.owner
                .get("mesh")
                .map(found -> document.follow("meshes", found))
                .orElse(target.owner);
        double[] before = weightsOf(target.owner).or(() -> weightsOf(mesh)).orElse(new double[0]);
        double[] weights = Arrays.copyOf(before, Math.max(before.length, item + 1));
        weights[item] = value[0];
        target.owner.animate(target.property, weights);
    }

    boolean isAtRest() {
        return atRest;
    }

    /** Returns the matrix from a node to its parent. An animated node may not have a {@code matrix}. */
    Matrix4 local(Element node) {
        boolean moves = Stream.of("translation", "rotation", "scale")
                .anyMatch(key -> node.animated(key).isPresent());
        if (node.get("matrix").isPresent() && !moves) {
            return Transforms.ofColumns(node.numbers("matrix", new double[16]));
        }
        return Poses.matrix(
                node.numbers("translation", 0, 0, 0),
                node.numbers("rotation", 0, 0, 0, 1),
                node.numbers("scale", 1, 1, 1));
    }

    /** Returns the weights of a node's morph targets; those beyond the list are 0. */
    List<Double> weights(Element node, Element mesh) {
        return weightsOf(node)
                .or(() -> weightsOf(mesh))
                .map(weights -> Arrays.stream(weights).boxed().toList())
                .orElse(List.of());
    }

    private static Optional<double[]> weightsOf(Element owner) {
        return owner.animated("weights").or(() -> owner.get("weights").map(Element::numbers));
    }
}
