package dev.lambent.formats.natives;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AICamera;
import org.lwjgl.assimp.AIColor3D;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.StructBuffer;

/** Imports a model in a decoder process, and writes it as an {@link ImportedScene}. It interprets nothing. */
final class AssimpExport {
    /** Assimp's validation is not among them: it refuses files for trifles such as two lamps of one name. */
    private static final int STEPS = Assimp.aiProcess_Triangulate | Assimp.aiProcess_SortByPType;

    /** The longest property of numbers is a texture's transform. */
    private static final int MOST_NUMBERS = 5;

    private record Placed(AINode node, int parent) {}

    private AssimpExport() {}

    static void run(byte[] data, String name, boolean weld, Function<String, Optional<byte[]>> others, Wire.Writer out)
            throws IOException {
        try (AssimpImport imported =
                AssimpImport.of(name, asked -> asked.equals(name) ? Optional.of(data) : others.apply(asked), STEPS)) {
            AIScene scene = imported.scene();
            if (weld
                    && AssimpImport.list(scene.mMeshes(), AIMesh::create).stream()
                            .noneMatch(AssimpExport::skipsUvSet)) {
                imported.process(Assimp.aiProcess_JoinIdenticalVertices);
            }
            nodes(scene.mRootNode(), out);
            out.integer(scene.mNumMeshes());
            for (AIMesh mesh : AssimpImport.list(scene.mMeshes(), AIMesh::create)) {
                mesh(mesh, out);
            }
            out.integer(scene.mNumMaterials());
            for (AIMaterial material : AssimpImport.list(scene.mMaterials(), AIMaterial::create)) {
                material(material, out);
            }
            out.integer(scene.mNumTextures());
            for (AITexture texture : AssimpImport.list(scene.mTextures(), AITexture::create)) {
                // Assimp marks a whole image file with a height of 0.
                boolean isFile = texture.mHeight() == 0 && texture.mWidth() > 0;
                out.text(texture.mFilename().dataString())
                        .bytes(isFile ? texture.pcDataCompressed() : ByteBuffer.allocate(0));
            }
            AssimpMotionExport.clips(scene, out);
            camerasAndLights(scene, out);
        }
    }

    /** Assimp would join vertices that differ only in a set after a missing one, as where 3ds Max numbers them from 1. */
    private static boolean skipsUvSet(AIMesh mesh) {
        return IntStream.range(1, ImportedScene.UV_SETS)
                .anyMatch(set -> mesh.mTextureCoords(set) != null && mesh.mTextureCoords(set - 1) == null);
    }

    /** Writes the nodes depth first, which is the order of the file. */
    private static void nodes(@Nullable AINode root, Wire.Writer out) throws IOException {
        List<Placed> nodes = new ArrayList<>();
        if (root != null) {
            collect(root, ImportedScene.NO_PARENT, nodes);
        }
        out.integer(nodes.size());
        for (Placed placed : nodes) {
            AINode node = placed.node();

            int[] meshes = new int[node.mNumMeshes()];
            IntBuffer own = node.mMeshes();
            if (own != null) {
                own.get(meshes);
            }
            out.text(node.mName().dataString())
                    .integer(placed.parent())
                    .floats(AssimpImport.cells(node.mTransformation()))
                    .integers(meshes);
        }
    }

    private static void collect(AINode node, int parent, List<Placed> nodes) {
        int index = nodes.size();
        nodes.add(new Placed(node, parent));
        for (AINode child : AssimpImport.list(node.mChildren(), AINode::create)) {
            collect(child, index, nodes);
        }
    }

    private static void mesh(AIMesh mesh, Wire.Writer out) throws IOException {
        int corners = mesh.mNumFaces() == 0
                ? 3
                : Math.max(1, Math.min(3, mesh.mFaces().get(0).mNumIndices()));
        out.text(mesh.mName().dataString())
                .integer(mesh.mMaterialIndex())
                .integer(corners)
                .integers(AssimpImport.indices(mesh, corners))
                .floats(floats(mesh.mVertices(), 3))
                .floats(floats(mesh.mNormals(), 3))
                .integer(ImportedScene.UV_SETS);
        for (int set = 0; set < ImportedScene.UV_SETS; set++) {
            out.floats(floats(mesh.mTextureCoords(set), 2));
        }
        out.floats(floats(mesh.mColors(0), 4));
        AssimpMotionExport.deformers(mesh, out);
    }

    private static void camerasAndLights(AIScene scene, Wire.Writer out) throws IOException {
        out.integer(scene.mNumCameras());
        for (AICamera camera : AssimpImport.list(scene.mCameras(), AICamera::create)) {
            out.text(camera.mName().dataString()).real(camera.mHorizontalFOV()).real(camera.mAspect());
        }
        out.integer(scene.mNumLights());
        for (AILight light : AssimpImport.list(scene.mLights(), AILight::create)) {
            AIColor3D color = light.mColorDiffuse();
            out.text(light.mName().dataString())
                    .integer(light.mType())
                    .floats(new float[] {color.r(), color.g(), color.b()})
                    .floats(new float[] {
                        light.mAttenuationConstant(), light.mAttenuationLinear(), light.mAttenuationQuadratic()
                    })
                    .real(light.mAngleInnerCone())
                    .real(light.mAngleOuterCone());
        }
    }

    static float[] floats(@Nullable StructBuffer<?, ?> structures, int each) {
        return structures == null ? new float[0] : AssimpImport.floats(structures, each);
    }

    /** Writes every property, but of several textures of a kind only the first one's. */
    private static void material(AIMaterial material, Wire.Writer out) throws IOException {
        List<AIMaterialProperty> properties =
                AssimpImport.list(material.mProperties(), AIMaterialProperty::create).stream()
                        .filter(property -> property.mIndex() == 0)
                        .toList();
        out.integer(properties.size());
        for (AIMaterialProperty property : properties) {
            String key = property.mKey().dataString();
            int type = property.mSemantic();
            out.text(key).integer(type);
            if (property.mType() == Assimp.aiPTI_String) {
                try (MemoryStack stack = MemoryStack.stackPush()) {
                    AIString text = AIString.calloc(stack);
                    Assimp.aiGetMaterialString(material, key, type, 0, text);
                    out.floats(new float[0]).integer(0).text(text.dataString());
                }
            } else {
                float[] numbers = new float[MOST_NUMBERS];
                int[] count = {numbers.length};
                int[] integer = {0};
                boolean found = Assimp.aiGetMaterialFloatArray(material, key, type, 0, numbers, count)
                        == Assimp.aiReturn_SUCCESS;
                Assimp.aiGetMaterialIntegerArray(material, key, type, 0, integer, new int[] {1});
                out.floats(Arrays.copyOf(numbers, found ? count[0] : 0))
                        .integer(integer[0])
                        .text("");
            }
        }
    }
}
