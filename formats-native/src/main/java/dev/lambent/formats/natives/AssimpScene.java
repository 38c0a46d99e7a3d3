package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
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
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Turns Assimp's nodes and meshes into objects. */
final class AssimpScene {
    private static final int STEPS = Assimp.aiProcess_ValidateDataStructure
            | Assimp.aiProcess_Triangulate
            | Assimp.aiProcess_SortByPType
            | Assimp.aiProcess_JoinIdenticalVertices;

    /** 3MF has Z up, and Assimp leaves it so. */
    private static final Matrix4 Z_UP =
            Matrix4.ofAxes(new Vector3(1, 0, 0), new Vector3(0, 0, -1), Vector3.UP, Vector3.ZERO);

    private final Origin origin;
    private final Limits limits;
    private final boolean is3mf;
    private final List<AIMesh> sources;
    private final AssimpMaterials materials;
    private final Map<Integer, Mesh> meshes = new HashMap<>();
    private final List<SceneObject> objects = new ArrayList<>();
    private long faces;

    private AssimpScene(AIScene scene, Path file, boolean is3mf, ReadContext context) {
        origin = Origin.of(file);
        limits = new Limits(context.settings());
        this.is3mf = is3mf;
        sources = AssimpImport.list(scene.mMeshes(), AIMesh::create);
        materials = new AssimpMaterials(scene, file, is3mf, context);
    }

    static Scene read(Path file, byte[] data, ReadContext context) {
        Origin origin = Origin.of(file);
        String own = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        // Assimp never learns where the file is, so whatever else it asks for is relative to it.
        String name = "model" + own.substring(own.lastIndexOf('.'));
        Function<String, Optional<byte[]>> files = asked -> asked.equals(name)
                ? Optional.of(data)
                : context.resolve(file, asked, origin).map(AssimpScene::bytes);
        try (AssimpImport imported = AssimpImport.of(name, files, STEPS, origin)) {
            AssimpScene conversion = new AssimpScene(imported.scene(), file, name.endsWith(".3mf"), context);
            AINode root = imported.scene().mRootNode();
            if (root != null) {
                conversion.place(root, conversion.is3mf ? Z_UP : Matrix4.IDENTITY, 0);
            }
            if (conversion.objects.isEmpty()) {
                throw origin.error("nothing to draw: the file places no mesh");
            }
            return Scene.builder().origin(origin).objects(conversion.objects).build();
        }
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    private void place(AINode node, Matrix4 parent, int depth) {
        limits.checkNesting(depth, origin);
        Matrix4 world = matrix(node).then(parent);
        IntBuffer own = node.mMeshes();
        for (int i = 0; own != null && i < own.remaining(); i++) {
            AIMesh source = sources.get(own.get(i));
            faces += source.mNumFaces();
            limits.checkTriangles(faces, origin);
            limits.checkInstances(objects.size() + 1L, origin);
            Mesh mesh = meshes.computeIfAbsent(own.get(i), index -> mesh(source));
            objects.add(SceneObject.of(mesh, materials.of(source)).transformed(world));
        }
        for (AINode child : AssimpImport.list(node.mChildren(), AINode::create)) {
            place(child, world, depth + 1);
        }
    }

    private Matrix4 matrix(AINode node) {
        FloatBuffer cells = MemoryUtil.memFloatBuffer(node.mTransformation().address(), 16);
        double[] rows = IntStream.range(0, 16).mapToDouble(cells::get).toArray();
        if (!Arrays.stream(rows).allMatch(Double::isFinite)) {
            throw origin.error("the transform of node \"" + node.mName().dataString() + "\" is not finite");
        }
        return Matrix4.ofRows(rows);
    }

    private Mesh mesh(AIMesh source) {
        limits.checkVertices(source.mNumVertices(), origin);
        Topology topology = switch (source.mFaces().get(0).mNumIndices()) {
            case 1 -> Topology.POINTS;
            case 2 -> Topology.LINES;
            default -> Topology.TRIANGLES;
        };
        Mesh.Builder mesh = Mesh.builder(AssimpImport.floats(source.mVertices(), 3))
                .topology(topology)
                .indices(AssimpImport.indices(source, topology.corners()));
        Optional.ofNullable(source.mNormals())
                .map(normals -> AssimpImport.floats(normals, 3))
                .filter(AssimpScene::areDirections)
                .ifPresent(normals -> mesh.attribute(Attribute.NORMAL, normals));
        Optional.ofNullable(source.mTextureCoords(0))
                .ifPresent(uv -> mesh.attribute(Attribute.UV, AssimpImport.floats(uv, 2)));
        Optional.ofNullable(source.mTextureCoords(1))
                .ifPresent(uv -> mesh.attribute(Attribute.UV2, AssimpImport.floats(uv, 2)));
        Optional.ofNullable(source.mColors(0))
                .ifPresent(colors -> mesh.attribute(Attribute.COLOR, linear(AssimpImport.floats(colors, 4))));
        try {
            return mesh.build();
        } catch (IllegalArgumentException bad) {
            throw origin.error("mesh \"" + source.mName().dataString() + "\": " + bad.getMessage(), bad);
        }
    }

    /** Assimp fills the normals that a file lacks with zeros or NaN. */
    private static boolean areDirections(float[] normals) {
        return IntStream.range(0, normals.length / 3)
                .allMatch(i ->
                        Math.abs(normals[3 * i]) + Math.abs(normals[3 * i + 1]) + Math.abs(normals[3 * i + 2]) > 0);
    }

    private float[] linear(float[] rgba) {
        for (int i = 0; is3mf && i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? rgba[i] : (float) Srgb.decode(rgba[i]);
        }
        return rgba;
    }
}
