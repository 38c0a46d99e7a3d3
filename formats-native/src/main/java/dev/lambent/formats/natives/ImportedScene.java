package dev.lambent.formats.natives;

import java.io.IOException;
import java.util.List;

/**
 * What Assimp made of a file, as plain data. {@link AssimpExport} writes it in the order in which it is read here.
 *
 * @param nodes the hierarchy, each node after its parent
 */
record ImportedScene(List<Node> nodes, List<Part> meshes, List<AssimpProperties> materials, List<Texture> textures) {
    /** The parent of the root. */
    static final int NO_PARENT = -1;

    /** A node, whose transform is 16 numbers row by row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(String name, int parent, float[] transform, int[] meshes) {}

    /** A mesh whose faces all have the same number of corners. An attribute that it lacks is empty. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(
            String name,
            int material,
            int corners,
            int[] indices,
            float[] positions,
            float[] normals,
            float[] uv,
            float[] uv2,
            float[] colors) {}

    /** An embedded image file. It is empty if Assimp holds raw pixels. */
    @SuppressWarnings("ArrayRecordComponent")
    record Texture(String name, byte[] data) {}

    static ImportedScene read(Wire.Reader in) throws IOException {
        return new ImportedScene(
                in.list(node -> new Node(node.text(), node.integer(), node.floats(), node.integers())),
                in.list(ImportedScene::part),
                in.list(AssimpProperties::read),
                in.list(texture -> new Texture(texture.text(), texture.bytes())));
    }

    private static Part part(Wire.Reader in) throws IOException {
        return new Part(
                in.text(),
                in.integer(),
                in.integer(),
                in.integers(),
                in.floats(),
                in.floats(),
                in.floats(),
                in.floats(),
                in.floats());
    }
}
