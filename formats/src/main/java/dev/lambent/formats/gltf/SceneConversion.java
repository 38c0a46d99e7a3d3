package dev.lambent.formats.gltf;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Poses;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Flattens the chosen scene of a file into placed objects, lights and a camera. */
final class SceneConversion {
    private final GltfDocument document;
    private final GltfBuffers buffers;
    private final Accessors accessors;
    private final Selection selection;
    private final Pose pose;
    private final NodeHierarchy hierarchy;
    private final Primitives primitives;
    private final Materials materials;
    private final Map<Element, List<Element>> drawable = new HashMap<>();
    private final Map<Element, Skin> skins = new HashMap<>();

    /** A node that shows a mesh. */
    private record Holder(Element node, Element mesh, Matrix4 world, PartName name, boolean visible) {}

    private record Part(Mesh mesh, MaterialDraft material, Matrix4 placement, PartName name) {}

    SceneConversion(GltfDocument document, GltfBuffers buffers) {
        this.document = document;
        this.buffers = buffers;
        accessors = new Accessors(document, buffers);
        selection = new Selection(document);
        pose = new Pose(document, accessors, selection.animations(), selection.time());
        hierarchy = new NodeHierarchy(document, pose);
        primitives = new Primitives(document, accessors);
        materials = new Materials(document, selection.variant());
    }

    Scene convert() {
        List<Element> nodes = document.list("nodes");
        Set<Integer> shown = hierarchy.below(roots());
        selection.offer(shown);
        Optional<Integer> cameraNode = selection.cameraNode(shown);
        Scene.Builder scene = Scene.builder().origin(Origin.of(document.file)).inStudio(true);
        Lights lights = new Lights(document);
        List<Holder> holders = new ArrayList<>();
        Set<Integer> hidden = hierarchy.hidden();
        for (int index : shown) {
            Element node = nodes.get(index);
            Matrix4 world = hierarchy.world(index);
            boolean visible = !hidden.contains(index);
            if (visible) {
                lights.of(node, world).ifPresent(scene::add);
            }
            node.get("mesh")
                    .ifPresent(mesh -> holders.add(
                            new Holder(node, document.follow("meshes", mesh), world, hierarchy.name(index), visible)));
        }
        if (nodes.isEmpty()) {
            for (Element mesh : document.list("meshes")) {
                document.warn(mesh, "the file has no nodes; drawing each mesh where it is");
                holders.add(new Holder(mesh, mesh, Matrix4.IDENTITY, PartName.of(mesh.text("name", "")), true));
            }
        }
        checkLimits(holders);
        scene.objects(objects(holders));
        cameraNode.ifPresent(node -> scene.camera(Cameras.convert(
                document.follow("cameras", nodes.get(node).require("camera")),
                hierarchy.world(node),
                scene.build().bounds())));
        return scene.build();
    }

    private List<Integer> roots() {
        Optional<Element> scene = selection.scene();
        if (scene.isEmpty() && !document.list("nodes").isEmpty()) {
            document.warn(document.root, "the file has no scenes; drawing all of its nodes");
        }
        return scene.map(found -> found.items("nodes").stream()
                        .map(node -> document.index("nodes", node))
                        .toList())
                .orElseGet(hierarchy::roots);
    }

    private List<Element> primitivesOf(Element mesh) {
        return drawable.computeIfAbsent(
                mesh,
                key -> key.items("primitives").stream()
                        .filter(primitive -> primitives.shapes(primitive) > 0)
                        .toList());
    }

    /** Goes by the counts that the file states, before any vertex is read. */
    private void checkLimits(List<Holder> holders) {
        long objects = 0;
        long shapes = 0;
        for (Holder holder : holders) {
            long copies = new Instances(holder.node, accessors).count();
            for (Element primitive : primitivesOf(holder.mesh)) {
                objects += copies;
                shapes += copies * primitives.shapes(primitive);
                document.limits.checkInstances(objects, holder.node.origin());
                document.limits.checkTriangles(shapes, holder.node.origin());
            }
        }
    }

    private List<SceneObject> objects(List<Holder> holders) {
        List<Part> parts = new ArrayList<>();
        holders.forEach(holder -> addParts(holder, parts));
        // An animation may hide all for a moment.
        if (parts.stream().allMatch(part -> part.mesh.indices().length == 0)
                && (pose.isAtRest() || holders.isEmpty())) {
            throw Origin.of(document.file)
                    .error("nothing to draw: the scene shows no triangle, line or point"
                            + (document.list("scenes").size() > 1 ? "; the setting scene chooses another" : ""));
        }
        Map<MaterialDraft, Material> finished = materials.finish(new Images(document, buffers));
        return parts.stream()
                .map(part -> SceneObject.of(part.mesh, requireNonNull(finished.get(part.material)))
                        .transformed(part.placement)
                        .named(part.name))
                .toList();
    }

    private void addParts(Holder holder, List<Part> parts) {
        List<Double> weights = pose.weights(holder.node, holder.mesh);
        Instances instances = new Instances(holder.node, accessors);
        boolean animated = !document.list("animations").isEmpty();
        for (Element primitive : primitivesOf(holder.mesh)) {
            Optional<Skin> skin = skin(holder.node, primitive);
            boolean mirrored = skin.isPresent() && holder.world.mirrors();
            List<Matrix4> placements = instances.placements(
                    skin.map(found -> found.placement(mirrored)).orElse(holder.world));
            Topology topology = Mode.of(primitive).topology;
            boolean shows =
                    holder.visible && placements.stream().anyMatch(placement -> Poses.isVisible(placement, topology));
            if (!shows && !animated) {
                continue;
            }
            MaterialDraft material = materials.of(primitive);
            Mesh mesh = shows
                    ? primitives.mesh(new Primitives.Request(
                            primitive, material.uvSets(), material.has("opacity"), weights, skin, mirrored))
                    : Poses.HIDDEN;
            for (Matrix4 placement : placements) {
                if (mesh.indices().length > 0 && Poses.isVisible(placement, topology)) {
                    parts.add(new Part(mesh, material, placement, holder.name));
                } else if (animated) {
                    parts.add(new Part(Poses.HIDDEN, material, Matrix4.IDENTITY, holder.name));
                }
            }
        }
    }

    private Optional<Skin> skin(Element node, Element primitive) {
        Optional<Element> reference = node.get("skin");
        if (reference.isPresent()
                && primitive.require("attributes").get("JOINTS_0").isEmpty()) {
            document.warn(primitive, "it has a skin but no JOINTS_0; placing it by its node");
            return Optional.empty();
        }
        return reference.map(found -> skins.computeIfAbsent(
                document.follow("skins", found), skin -> new Skin(skin, document, accessors, hierarchy)));
    }
}
