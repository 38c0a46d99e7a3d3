package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Projection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads a scene's {@code camera}. */
final class CameraBlock {
    private static final List<String> KEYS =
            List.of("position", "target", "up", "near", "type", "fov", "orthographic", "intrinsics");
    private static final List<String> PLACEMENT = List.of("position", "target", "up", "near");
    private static final List<String> LENSES = List.of("fov", "orthographic", "intrinsics");

    private CameraBlock() {}

    static Camera read(Node block, PluginBlocks plugins) {
        Optional<Projection> projection = plugins.projection(block, PLACEMENT);
        if (projection.isEmpty()) {
            block.allowOnly(KEYS);
        }
        Vector3 position = block.require("position").vector();
        Vector3 target = block.get("target").map(Node::vector).orElse(Vector3.ZERO);
        Camera camera = located(block, () -> Camera.of(position, target));
        camera = with(camera, block.get("up"), (base, node) -> base.withUp(node.vector()));
        camera = with(camera, block.get("near"), (base, node) -> base.withNear(node.number()));
        if (projection.isPresent()) {
            return camera.withProjection(projection.get());
        }
        block.atMostOneOf(LENSES);
        camera = with(camera, block.get("fov"), (base, node) -> base.withFov(node.number()));
        camera = with(camera, block.get("orthographic"), (base, node) -> base.withOrthographicHeight(node.number()));
        return with(camera, block.get("intrinsics"), (base, node) -> base.withIntrinsics(intrinsics(node)));
    }

    private static Intrinsics intrinsics(Node block) {
        block.allowOnly(List.of("fx", "fy", "cx", "cy"));
        return new Intrinsics(
                block.require("fx").number(),
                block.require("fy").number(),
                block.require("cx").number(),
                block.require("cy").number());
    }

    private static Camera with(Camera camera, Optional<Node> key, BiFunction<Camera, Node, Camera> change) {
        return key.map(node -> located(node, () -> change.apply(camera, node))).orElse(camera);
    }

    private static Camera located(Node node, Supplier<Camera> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException refused) {
            throw node.origin().error(String.valueOf(refused.getMessage()), refused);
        }
    }
}
