package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.StructBuffer;

/** A scene in Assimp's memory, which is freed on closing. */
final class AssimpImport implements AutoCloseable {
    private final AIScene scene;
    private boolean freed;

    private AssimpImport(AIScene scene) {
        this.scene = scene;
    }

    /**
     * Imports a file. Only a decoder process may call this.
     *
     * @param name the file's name among the files; its ending chooses the importer
     * @param steps Assimp's post-processing flags
     */
    static AssimpImport of(String name, Function<String, Optional<byte[]>> content, int steps) {
        AIPropertyStore properties = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
        try (AssimpFiles files = new AssimpFiles(content)) {
            // Otherwise a file without geometry gets a stand-in for its bones.
            Assimp.aiSetImportPropertyInteger(properties, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
            AIScene scene = Assimp.aiImportFileExWithProperties(name, steps, files.system(), properties);
            if (scene == null) {
                files.rethrow();
                throw Origin.NONE.error(AssimpRefusals.inOurWords(String.valueOf(Assimp.aiGetErrorString())));
            }
            return new AssimpImport(scene);
        } finally {
            Assimp.aiReleasePropertyStore(properties);
        }
    }

    /** Runs more post-processing steps. If one fails, Assimp frees the scene. */
    void process(int steps) {
        freed = Assimp.naiApplyPostProcessing(scene.address(), steps) == MemoryUtil.NULL;
        if (freed) {
            throw Origin.NONE.error(AssimpRefusals.inOurWords(""));
        }
    }

    AIScene scene() {
        return scene;
    }

    /** Returns the structures behind an array of pointers, which is null when empty. */
    static <T> List<T> list(@Nullable PointerBuffer pointers, LongFunction<T> wrap) {
        return pointers == null
                ? List.of()
                : IntStream.range(0, pointers.remaining())
                        .mapToObj(i -> wrap.apply(pointers.get(i)))
                        .toList();
    }

    /** Returns the first few floats of each structure in an array. */
    static float[] floats(StructBuffer<?, ?> structures, int each) {
        int stride = structures.sizeof() / Float.BYTES;
        FloatBuffer source =
                MemoryUtil.memFloatBuffer(structures.address(), Math.multiplyExact(structures.remaining(), stride));
        float[] values = new float[structures.remaining() * each];
        if (each == stride) {
            source.get(values);
            return values;
        }
        for (int i = 0; i < structures.remaining(); i++) {
            source.get(i * stride, values, i * each, each);
        }
        return values;
    }

    static float[] cells(AIMatrix4x4 matrix) {
        float[] cells = new float[16];
        MemoryUtil.memFloatBuffer(matrix.address(), cells.length).get(cells);
        return cells;
    }

    /** Returns the corners of a mesh's faces that have some number of them. */
    static int[] indices(AIMesh mesh, int corners) {
        int faces = mesh.mNumFaces();
        int[] indices = new int[Math.multiplyExact(faces, corners)];
        int count = 0;
        // Plain addresses, as a decoder process has no optimising compiler to remove a wrapper for each face.
        long face = faces == 0 ? MemoryUtil.NULL : mesh.mFaces().address();
        for (int i = 0; i < faces; i++, face += AIFace.SIZEOF) {
            if (AIFace.nmNumIndices(face) == corners) {
                long own = MemoryUtil.memGetAddress(face + AIFace.MINDICES);
                for (int corner = 0; corner < corners; corner++) {
                    indices[count++] = MemoryUtil.memGetInt(own + (long) corner * Integer.BYTES);
                }
            }
        }
        return count == indices.length ? indices : Arrays.copyOf(indices, count);
    }

    @Override
    public void close() {
        if (!freed) {
            Assimp.aiReleaseImport(scene);
        }
    }
}
