package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns Assimp's nodes and meshes into objects. */
final class AssimpScene {

    private final Origin origin;
    private final Limits limits;
    private final List<ImportedScene.Part> sources;
    private final AssimpMaterials materials;
    private final Map<Integer, Mesh> meshes = new HashMap<>();
    private final List<SceneObject> objects = new ArrayList<>();
    private long faces;

    private AssimpScene(ImportedScene scene, Path file, ReadContext context) {
        origin = Origin.of(file);
        limits = new Limits(context.settings());
        sources = scene.meshes();
        materials = new AssimpMaterials(scene, file, context);
    }

    static Scene read(Path file, byte[] data, ReadContext context) {
        Origin origin = Origin.of(file);
        String own = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        // Assimp never learns where the file is, so whatever else it asks for is relative to it.
        String name = "model" + own.substring(own.lastIndexOf('.'));
        Function<String, Optional<byte[]>> files =
                asked -> context.resolve(file, asked, origin).map(AssimpScene::bytes);
        Job job = new Job(Job.Kind.ASSIMP, ByteBuffer.wrap(data), out -> out.text(name), files, 0);
        ImportedScene imported = DecoderPool.decode(job, ImportedScene::read, origin, context);
        AssimpScene conversion = new AssimpScene(imported, file, context);
        conversion.place(imported.nodes());
        if (conversion.objects.isEmpty()) {
            throw origin.error("nothing to draw: the file places no mesh");
        }
        return Scene.builder().origin(origin).objects(conversion.objects).build();
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    private void place(List<ImportedScene.Node> nodes) {
        List<Matrix4> worlds = new ArrayList<>();
        int[] depths = new int[nodes.size()];
        for (ImportedScene.Node node : nodes) {
            boolean isRoot = node.parent() == ImportedScene.NO_PARENT;
            int depth = isRoot ? 0 : depths[node.parent()] + 1;
            limits.checkNesting(depth, origin);
            Matrix4 world = matrix(node).then(isRoot ? Matrix4.IDENTITY : worlds.get(node.parent()));
            depths[worlds.size()] = depth;
            worlds.add(world);
            for (int index : node.meshes()) {
                ImportedScene.Part source = sources.get(index);
                faces += source.indices().length / source.corners();
                limits.checkTriangles(faces, origin);
                limits.checkInstances(objects.size() + 1L, origin);
                Mesh mesh = meshes.computeIfAbsent(index, key -> mesh(source));
                objects.add(SceneObject.of(mesh, materials.of(source)).transformed(world));
            }
        }
    }

    private Matrix4 matrix(ImportedScene.Node node) {
        double[] rows =
                IntStream.range(0, 16).mapToDouble(i -> node.transform()[i]).toArray();
        if (!Arrays.stream(rows).allMatch(Double::isFinite)) {
            throw origin.error("the transform of node \"" + node.name() + "\" is not finite");
        }
        return Matrix4.ofRows(rows);
    }

    private Mesh mesh(ImportedScene.Part source) {
        limits.checkVertices(source.positions().length / 3, origin);
        Topology topology = switch (source.corners()) {
            case 1 -> Topology.POINTS;
            case 2 -> Topology.LINES;
            default -> Topology.TRIANGLES;
        };
        Mesh.Builder mesh = Mesh.builder(source.positions()).topology(topology).indices(source.indices());
        present(source.normals())
                .filter(AssimpScene::areDirections)
                .ifPresent(normals -> mesh.attribute(Attribute.NORMAL, normals));
        present(source.uv()).ifPresent(uv -> mesh.attribute(Attribute.UV, uv));
        present(source.uv2()).ifPresent(uv -> mesh.attribute(Attribute.UV2, uv));
        present(source.colors()).ifPresent(colors -> mesh.attribute(Attribute.COLOR, colors));
        try {
            return mesh.build();
        } catch (IllegalArgumentException bad) {
            throw origin.error("mesh \"" + source.name() + "\": " + bad.getMessage(), bad);
        }
    }

    private static Optional<float[]> present(float[] values) {
        return values.length == 0 ? Optional.empty() : Optional.of(values);
    }

    /** Assimp fills the normals that a file lacks with zeros or NaN. */
    private static boolean areDirections(float[] normals) {
        return IntStream.range(0, normals.length / 3)
                .allMatch(i ->
                        Math.abs(normals[3 * i]) + Math.abs(normals[3 * i + 1]) + Math.abs(normals[3 * i + 2]) > 0);
    }
}
