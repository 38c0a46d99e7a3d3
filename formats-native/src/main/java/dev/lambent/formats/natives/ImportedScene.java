package dev.lambent.formats.natives;

import java.io.IOException;
import java.util.List;

/**
 * What Assimp made of a file, as plain data. {@link AssimpExport} writes it in the order in which it is read here. A matrix
 * is 16 numbers, row by row.
 *
 * @param nodes the hierarchy, depth first
 */
@SuppressWarnings("ArrayRecordComponent")
record ImportedScene(
        List<Node> nodes,
        List<Part> meshes,
        List<AssimpProperties> materials,
        List<Texture> textures,
        List<Clip> clips,
        List<Lens> cameras,
        List<Lamp> lights) {
    /** The parent of the root. */
    static final int NO_PARENT = -1;

    /** How many sets of texture coordinates are looked at. */
    static final int UV_SETS = 4;

    record Node(String name, int parent, float[] transform, int[] meshes) {}

    /**
     * A mesh whose faces all have the same number of corners. An attribute that it lacks is empty.
     *
     * @param relativeTargets whether its morph targets hold offsets, and not whole shapes
     */
    record Part(
            String name,
            int material,
            int corners,
            int[] indices,
            float[] positions,
            float[] normals,
            List<float[]> uvs,
            float[] colors,
            List<Bone> bones,
            boolean relativeTargets,
            List<Target> targets) {
        Part withTargets(boolean relative, List<Target> shapes) {
            return new Part(name, material, corners, indices, positions, normals, uvs, colors, bones, relative, shapes);
        }
    }

    /** A node that moves vertices. The offset takes them into its space. */
    record Bone(String node, float[] offset, int[] vertices, float[] weights) {}

    /** A morph target. */
    record Target(String name, float weight, float[] positions, float[] normals) {}

    /** An embedded image file. It is empty if Assimp holds raw pixels. */
    record Texture(String name, byte[] data) {}

    /** Key frames, at times in seconds. A rotation is a quaternion (x, y, z, w). */
    record Keys(float[] times, float[] values) {}

    record Motion(String node, Keys translation, Keys rotation, Keys scale) {}

    /** The weight of one morph target of a node's meshes. */
    record Morph(String node, int target, Keys weight) {}

    record Clip(String name, List<Motion> motions, List<Morph> morphs) {}

    /** A camera. Assimp's angle is horizontal and in radians, and either the whole or half, by format. */
    record Lens(String node, float angle, float aspect) {}

    /** A light. Its cone is a whole angle in radians. */
    record Lamp(String node, int type, float[] color, float[] attenuation, float innerCone, float outerCone) {}

    static ImportedScene read(Wire.Reader in) throws IOException {
        return new ImportedScene(
                in.list(node -> new Node(node.text(), node.integer(), node.floats(), node.integers())),
                in.list(ImportedScene::part),
                in.list(AssimpProperties::read),
                in.list(texture -> new Texture(texture.text(), texture.bytes())),
                in.list(clip -> new Clip(
                        clip.text(),
                        clip.list(motion -> new Motion(motion.text(), keys(motion), keys(motion), keys(motion))),
                        clip.list(morph -> new Morph(morph.text(), morph.integer(), keys(morph))))),
                in.list(lens -> new Lens(lens.text(), lens.real(), lens.real())),
                in.list(lamp ->
                        new Lamp(lamp.text(), lamp.integer(), lamp.floats(), lamp.floats(), lamp.real(), lamp.real())));
    }

    private static Part part(Wire.Reader in) throws IOException {
        return new Part(
                in.text(),
                in.integer(),
                in.integer(),
                in.integers(),
                in.floats(),
                in.floats(),
                in.list(Wire.Reader::floats),
                in.floats(),
                in.list(bone -> new Bone(bone.text(), bone.floats(), bone.integers(), bone.floats())),
                false,
                in.list(target -> new Target(target.text(), target.real(), target.floats(), target.floats())));
    }

    private static Keys keys(Wire.Reader in) throws IOException {
        return new Keys(in.floats(), in.floats());
    }
}
