package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.PrimitiveDecoder.Channel;
import dev.lambent.formats.compression.PrimitiveDecoder.Layout;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIMesh;

/** In a decoder process, has Assimp import a {@link DracoEnvelope}, and puts the vertices back in Draco's order. */
final class DracoPrimitive {
    private static final int BYTE = 5120;
    private static final int SHORT = 5122;

    private final Map<Channel, float[]> values = new HashMap<>();
    private final Layout layout;
    private int[] indices = {};

    /** Reads the layout that {@link DracoDecoder} wrote, and writes the indices and then each attribute. */
    static void run(byte[] data, Wire.Reader in, Wire.Writer out) throws IOException {
        int vertices = in.integer();
        int indices = in.integer();
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            channels.put(in.text(), new Channel(in.integer(), in.integer(), in.integer(), in.integer() != 0));
        }
        DracoPrimitive primitive = new DracoPrimitive(data, new Layout(vertices, indices, channels));
        out.integers(primitive.indices);
        for (Channel channel : channels.values()) {
            out.floats(Objects.requireNonNull(primitive.values.get(channel)));
        }
    }

    private DracoPrimitive(byte[] data, Layout layout) {
        this.layout = layout;
        List<Channel> channels = layout.channels().values().stream().distinct().toList();
        for (int first = 0; first < channels.size(); first += DracoEnvelope.MOST_CHANNELS) {
            decode(data, channels.subList(first, Math.min(channels.size(), first + DracoEnvelope.MOST_CHANNELS)));
        }
    }

    private void decode(byte[] data, List<Channel> channels) {
        Map<String, byte[]> files = DracoEnvelope.files(data, layout, channels);
        try (AssimpImport imported =
                AssimpImport.of(DracoEnvelope.NAME, name -> Optional.ofNullable(files.get(name)), 0)) {
            AIMesh mesh = AssimpImport.list(imported.scene().mMeshes(), AIMesh::create)
                    .get(0);
            if (mesh.mNumFaces() != (layout.indices() > 0 ? layout.indices() : layout.vertices()) / 3) {
                throw Origin.NONE.error("the Draco data has more vertices than its accessors say");
            }
            int[] numbers =
                    DracoEnvelope.vertexNumbers(AssimpImport.floats(Objects.requireNonNull(mesh.mNormals()), 3));
            indices = Arrays.stream(AssimpImport.indices(mesh, 3))
                    .map(index -> numbers[index])
                    .toArray();
            for (int set = 0; set < channels.size(); set++) {
                Channel channel = channels.get(set);
                int width = channel.width();
                float[] sorted = AssimpImport.floats(Objects.requireNonNull(mesh.mColors(set)), width);
                float[] own = new float[layout.vertices() * width];
                for (int i = 0; i < numbers.length; i++) {
                    System.arraycopy(sorted, i * width, own, numbers[i] * width, width);
                }
                rescale(own, channel);
                values.put(channel, own);
            }
        }
    }

    private static void rescale(float[] values, Channel channel) {
        int divisor = DracoEnvelope.divisor(channel);
        int type = channel.componentType();
        if (divisor > 1 && !channel.normalized()) {
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) Math.rint(values[i] * divisor);
            }
        } else if ((type == BYTE || type == SHORT) && channel.normalized()) {
            // Draco has already divided them if its own data says "normalized" too, which only their size shows.
            boolean whole = IntStream.range(0, values.length).anyMatch(i -> Math.abs(values[i]) >= 2);
            float largest = !whole ? 1 : type == BYTE ? Byte.MAX_VALUE : Short.MAX_VALUE;
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.max(-1, values[i] / largest);
            }
        }
    }
}
