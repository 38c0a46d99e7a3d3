package dev.lambent.formats.compression;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ReadContext;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import java.util.Map;

/** Decodes the primitives of {@code KHR_draco_mesh_compression}. */
public interface PrimitiveDecoder extends Plugin {
    /** The kind of these plugins. */
    Kind<PrimitiveDecoder> KIND = Kind.of("primitive decoder", PrimitiveDecoder.class);

    /**
     * One attribute of the compressed data, as its accessor describes it.
     *
     * @param id its number within the data
     * @param width the numbers for each vertex, from 1 to 4
     * @param componentType glTF's code for the type of each
     * @param normalized whether integers stand for fractions
     */
    record Channel(int id, int width, int componentType, boolean normalized) {}

    /**
     * What the accessors of a list of triangles say.
     *
     * @param vertices the number of vertices
     * @param indices the number of indices, or 0 if the vertices are taken in order
     * @param channels the attributes by their names in glTF, {@code POSITION} among them
     */
    record Layout(int vertices, int indices, Map<String, Channel> channels) {}

    /** A primitive whose vertices are in the order of the compressed data, which uncompressed attributes share. */
    interface Decoded {
        /** Returns three indices for each triangle. */
        int[] indices();

        /** Returns the values of one of the layout's channels. */
        float[] attribute(String name);
    }

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns the primitive.
     *
     * @throws LambentException that names the origin and the cause, if the data is bad or does not fit the layout
     */
    Decoded decode(byte[] data, Layout layout, Origin origin, ReadContext context);
}
