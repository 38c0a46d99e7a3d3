package dev.lambent.formats.natives;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuatKey;
import org.lwjgl.assimp.AIQuaternion;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVectorKey;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.system.MemoryUtil;

/** Writes the bones, morph targets and animations of an {@link ImportedScene}, in a decoder process. */
final class AssimpMotionExport {
    /** Of files that do not say, which are 3DS. */
    private static final double TICKS_PER_SECOND = 30;

    private AssimpMotionExport() {}

    static void deformers(AIMesh mesh, Wire.Writer out) throws IOException {
        out.integer(mesh.mNumBones());
        for (AIBone bone : AssimpImport.list(mesh.mBones(), AIBone::create)) {
            int[] vertices = new int[bone.mNumWeights()];
            float[] weights = new float[vertices.length];
            long at = MemoryUtil.memGetAddress(bone.address() + AIBone.MWEIGHTS);
            for (int i = 0; i < vertices.length && at != MemoryUtil.NULL; i++, at += AIVertexWeight.SIZEOF) {
                vertices[i] = AIVertexWeight.nmVertexId(at);
                weights[i] = AIVertexWeight.nmWeight(at);
            }
            out.text(bone.mName().dataString())
                    .floats(AssimpImport.cells(bone.mOffsetMatrix()))
                    .integers(vertices)
                    .floats(weights);
        }
        out.integer(mesh.mNumAnimMeshes());
        for (AIAnimMesh target : AssimpImport.list(mesh.mAnimMeshes(), AIAnimMesh::create)) {
            out.text(target.mName().dataString())
                    .real(target.mWeight())
                    .floats(AssimpExport.floats(target.mVertices(), 3))
                    .floats(AssimpExport.floats(target.mNormals(), 3));
        }
    }

    static void clips(AIScene scene, Wire.Writer out) throws IOException {
        out.integer(scene.mNumAnimations());
        for (AIAnimation clip : AssimpImport.list(scene.mAnimations(), AIAnimation::create)) {
            double rate = clip.mTicksPerSecond() > 0 ? clip.mTicksPerSecond() : TICKS_PER_SECOND;
            out.text(clip.mName().dataString()).integer(clip.mNumChannels());
            for (AINodeAnim motion : AssimpImport.list(clip.mChannels(), AINodeAnim::create)) {
                out.text(motion.mNodeName().dataString());
                vectors(motion.mPositionKeys(), rate, out);
                rotations(motion.mRotationKeys(), rate, out);
                vectors(motion.mScalingKeys(), rate, out);
            }
            morphs(clip, rate, out);
        }
    }

    private static void vectors(AIVectorKey.@Nullable Buffer keys, double rate, Wire.Writer out) throws IOException {
        float[] times = new float[keys == null ? 0 : keys.remaining()];
        float[] values = new float[3 * times.length];
        for (int i = 0; keys != null && i < times.length; i++) {
            times[i] = (float) (keys.get(i).mTime() / rate);
            MemoryUtil.memFloatBuffer(keys.get(i).mValue().address(), 3).get(values, 3 * i, 3);
        }
        out.floats(times).floats(values);
    }

    private static void rotations(AIQuatKey.@Nullable Buffer keys, double rate, Wire.Writer out) throws IOException {
        float[] times = new float[keys == null ? 0 : keys.remaining()];
        float[] values = new float[4 * times.length];
        for (int i = 0; keys != null && i < times.length; i++) {
            times[i] = (float) (keys.get(i).mTime() / rate);
            AIQuaternion turn = keys.get(i).mValue();
            System.arraycopy(new float[] {turn.x(), turn.y(), turn.z(), turn.w()}, 0, values, 4 * i, 4);
        }
        out.floats(times).floats(values);
    }

    /** A key of Assimp's holds only the targets that have one at its time, so each target gets a curve of its own. */
    private static void morphs(AIAnimation clip, double rate, Wire.Writer out) throws IOException {
        record Curve(String node, int target) {}
        Map<Curve, List<float[]>> curves = new LinkedHashMap<>();
        // In an FBX clip that moves no node, Assimp counts time from the start of an empty span.
        double zero = clip.mDuration() < 0 ? clip.mDuration() / 2 : 0;
        for (AIMeshMorphAnim channel : AssimpImport.list(clip.mMorphMeshChannels(), AIMeshMorphAnim::create)) {
            for (int i = 0; i < channel.mNumKeys(); i++) {
                AIMeshMorphKey key = channel.mKeys().get(i);
                for (int own = 0; own < key.mNumValuesAndWeights(); own++) {
                    curves.computeIfAbsent(
                                    new Curve(
                                            channel.mName().dataString(),
                                            key.mValues().get(own)),
                                    curve -> new ArrayList<>())
                            .add(new float[] {
                                (float) ((key.mTime() - zero) / rate),
                                (float) key.mWeights().get(own)
                            });
                }
            }
        }
        out.integer(curves.size());
        for (Map.Entry<Curve, List<float[]>> curve : curves.entrySet()) {
            out.text(curve.getKey().node()).integer(curve.getKey().target());
            for (int part = 0; part < 2; part++) {
                float[] values = new float[curve.getValue().size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = curve.getValue().get(i)[part];
                }
                out.floats(values);
            }
        }
    }
}
