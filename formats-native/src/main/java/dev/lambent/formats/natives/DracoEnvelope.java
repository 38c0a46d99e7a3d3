package dev.lambent.formats.natives;

import dev.lambent.formats.compression.PrimitiveDecoder.Channel;
import dev.lambent.formats.compression.PrimitiveDecoder.Layout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A glTF file around one Draco primitive, since Assimp offers its decoder in no other way. The file holds numbers only,
 * none of the user's text.
 *
 * <p>Assimp flips texture coordinates, turns weights into bones and sorts vertices by first use. So attributes travel
 * as colour sets, which it leaves alone, and an uncompressed normal carries each vertex's own number.
 */
final class DracoEnvelope {
    static final String NAME = "primitive.gltf";

    /** Assimp keeps this many colour sets. */
    static final int MOST_CHANNELS = 8;

    private static final String DATA = "data.bin";
    private static final String NUMBERS = "numbers.bin";
    private static final int UNSIGNED_BYTE = 5121;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int NUMBER_BYTES = 3 * Float.BYTES;

    /** A vertex's number is split in two digits of this base, because a float holds only 24 bits. */
    private static final int BASE = 1 << 16;

    private DracoEnvelope() {}

    static Map<String, byte[]> files(byte[] data, Layout layout, List<Channel> channels) {
        ByteBuffer numbers = ByteBuffer.allocate(Math.multiplyExact(layout.vertices(), NUMBER_BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < layout.vertices(); vertex++) {
            int high = vertex / BASE;
            numbers.putFloat((float) (vertex % BASE)).putFloat((float) high).putFloat(0);
        }
        byte[] json = json(data.length, numbers.capacity(), layout, channels).getBytes(StandardCharsets.US_ASCII);
        return Map.of(NAME, json, DATA, data, NUMBERS, numbers.array());
    }

    /** Returns the numbers that imported normals carry. */
    static int[] vertexNumbers(float[] normals) {
        return IntStream.range(0, normals.length / 3)
                .map(i -> (int) normals[3 * i] + BASE * (int) normals[3 * i + 1])
                .toArray();
    }

    /** Returns what Assimp divides a channel's values by. */
    static int divisor(Channel channel) {
        return switch (channel.componentType()) {
            case UNSIGNED_BYTE -> 0xff;
            case UNSIGNED_SHORT -> 0xffff;
            default -> 1;
        };
    }

    private static String json(int dataBytes, int numberBytes, Layout layout, List<Channel> channels) {
        int vertices = layout.vertices();
        List<String> accessors = new ArrayList<>(List.of(
                "{" + accessor(FLOAT, 3, vertices) + "}", "{\"bufferView\":1," + accessor(FLOAT, 3, vertices) + "}"));
        StringBuilder attributes = new StringBuilder("\"POSITION\":0,\"NORMAL\":1");
        StringBuilder ids = new StringBuilder("\"POSITION\":"
                + Objects.requireNonNull(layout.channels().get("POSITION")).id());
        for (int set = 0; set < channels.size(); set++) {
            Channel channel = channels.get(set);
            attributes.append(",\"COLOR_").append(set).append("\":").append(accessors.size());
            ids.append(",\"COLOR_").append(set).append("\":").append(channel.id());
            accessors.add(
                    "{" + accessor(divisor(channel) > 1 ? channel.componentType() : FLOAT, channel.width(), vertices)
                            + "}");
        }
        String indices = "";
        if (layout.indices() > 0) {
            indices = "\"indices\":" + accessors.size() + ",";
            accessors.add("{" + accessor(UNSIGNED_INT, 1, layout.indices()) + "}");
        }
        return String.format(
                Locale.ROOT,
                """
                {"asset":{"version":"2.0"},
                 "extensionsUsed":["KHR_draco_mesh_compression"],"extensionsRequired":["KHR_draco_mesh_compression"],
                 "buffers":[{"uri":"%1$s","byteLength":%2$d},{"uri":"%3$s","byteLength":%4$d}],
                 "bufferViews":[{"buffer":0,"byteLength":%2$d},{"buffer":1,"byteLength":%4$d}],
                 "accessors":[%5$s],
                 "meshes":[{"primitives":[{%6$s"attributes":{%7$s},
                   "extensions":{"KHR_draco_mesh_compression":{"bufferView":0,"attributes":{%8$s}}}}]}],
                 "nodes":[{"mesh":0}],"scenes":[{"nodes":[0]}],"scene":0}
                """,
                DATA,
                dataBytes,
                NUMBERS,
                numberBytes,
                String.join(",", accessors),
                indices,
                attributes,
                ids);
    }

    private static String accessor(int type, int width, int count) {
        return "\"componentType\":" + type + ",\"type\":\"" + (width == 1 ? "SCALAR" : "VEC" + width) + "\",\"count\":"
                + count;
    }
}
