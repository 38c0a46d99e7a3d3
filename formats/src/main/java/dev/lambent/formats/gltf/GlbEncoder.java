package dev.lambent.formats.gltf;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes one placed mesh, without a material, as binary glTF (section 4.4). */
public final class GlbEncoder {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;

    private final List<byte[]> data = new ArrayList<>();
    private final StringJoiner views = new StringJoiner(",");
    private final StringJoiner accessors = new StringJoiner(",");
    private final StringJoiner attributes = new StringJoiner(",");
    private int length;

    private GlbEncoder() {}

    /** Writes the mesh's standard attributes and its indices, and leaves the stream open. */
    public static void write(Mesh mesh, Matrix4 transform, OutputStream out) throws IOException {
        GlbEncoder encoder = new GlbEncoder();
        encoder.addAll(mesh);
        String text = encoder.json(mesh.topology(), transform);
        byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.US_ASCII);
        out.write(integers(MAGIC, 2, 28 + json.length + encoder.length, json.length, JSON_CHUNK));
        out.write(json);
        out.write(integers(encoder.length, BINARY_CHUNK));
        for (byte[] part : encoder.data) {
            out.write(part);
        }
    }

    private void addAll(Mesh mesh) {
        add(integers(mesh.indices()), UNSIGNED_INT, 1, "");
        addAttribute("POSITION", mesh.positions(), 3, range(mesh.positions()));
        Set<Attribute> present = mesh.attributes();
        if (present.contains(Attribute.NORMAL)) {
            addAttribute("NORMAL", unit(mesh.values(Attribute.NORMAL), 3), 3, "");
        }
        if (present.contains(Attribute.TANGENT)) {
            addAttribute("TANGENT", unit(mesh.values(Attribute.TANGENT), 4), 4, "");
        }
        // Sets are numbered from 0 without a gap.
        if (present.contains(Attribute.UV) || present.contains(Attribute.UV2)) {
            float[] uv = present.contains(Attribute.UV) ? mesh.values(Attribute.UV) : new float[2 * mesh.vertexCount()];
            addAttribute("TEXCOORD_0", fromTop(uv), 2, "");
        }
        if (present.contains(Attribute.UV2)) {
            addAttribute("TEXCOORD_1", fromTop(mesh.values(Attribute.UV2)), 2, "");
        }
        if (present.contains(Attribute.COLOR)) {
            addAttribute("COLOR_0", mesh.values(Attribute.COLOR), 4, "");
        }
    }

    private void addAttribute(String name, float[] values, int size, String more) {
        byte[] bytes = new byte[4 * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
        attributes.add("\"" + name + "\":" + data.size());
        add(bytes, FLOAT, size, more);
    }

    private void add(byte[] bytes, int component, int size, String more) {
        views.add("{\"buffer\":0,\"byteOffset\":" + length + ",\"byteLength\":" + bytes.length + "}");
        accessors.add("{\"bufferView\":" + data.size() + ",\"componentType\":" + component + ",\"count\":"
                + bytes.length / 4 / size + ",\"type\":\"" + (size == 1 ? "SCALAR" : "VEC" + size) + "\"" + more
                + "}");
        data.add(bytes);
        length = Math.addExact(length, bytes.length);
    }

    private String json(Topology topology, Matrix4 transform) {
        int mode = switch (topology) {
            case POINTS -> 0;
            case LINES -> 1;
            case TRIANGLES -> 4;
        };
        double[] columns = IntStream.range(0, 16)
                .mapToDouble(i -> transform.get(i % 4, i / 4))
                .toArray();
        return "{\"asset\":{\"version\":\"2.0\",\"generator\":\"Lambent\"},\"scene\":0,\"scenes\":[{\"nodes\":[0]}],"
                + "\"nodes\":[{\"mesh\":0,\"matrix\":" + Arrays.toString(columns) + "}],"
                + "\"meshes\":[{\"primitives\":[{\"mode\":" + mode + ",\"indices\":0,\"attributes\":{" + attributes
                + "}}]}],\"accessors\":[" + accessors + "],\"bufferViews\":[" + views
                + "],\"buffers\":[{\"byteLength\":" + length + "}]}";
    }

    private static String range(float[] positions) {
        double[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        double[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
        for (int i = 0; i < positions.length; i++) {
            if (Float.isFinite(positions[i])) {
                min[i % 3] = Math.min(min[i % 3], positions[i]);
                max[i % 3] = Math.max(max[i % 3], positions[i]);
            }
        }
        return ",\"min\":" + Arrays.toString(min) + ",\"max\":" + Arrays.toString(max);
    }

    private static float[] unit(float[] directions, int size) {
        float[] result = directions.clone();
        for (int at = 0; at < result.length; at += size) {
            Floats.put(result, at, Floats.vector(result, at).normalize());
        }
        return result;
    }

    private static float[] fromTop(float[] uv) {
        float[] result = uv.clone();
        for (int v = 1; v < result.length; v += 2) {
            result[v] = 1 - result[v];
        }
        return result;
    }

    private static byte[] integers(int... values) {
        byte[] bytes = new byte[4 * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
        return bytes;
    }
}
