package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.PrimitiveDecoder;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Decodes glTF primitives with the Draco library that comes with Assimp. */
public final class DracoDecoder implements PrimitiveDecoder {
    @Override
    public String name() {
        return "draco";
    }

    @Override
    public String description() {
        return "glTF's Draco compression, through a native library";
    }

    @Override
    public List<Setting<?>> settings() {
        return Allowance.SETTINGS;
    }

    @Override
    public Decoded decode(byte[] data, Layout layout, Origin origin, ReadContext context) {
        List<String> names = List.copyOf(layout.channels().keySet());
        // The accessors' counts earn no memory: a few bytes could claim any number.
        Job job = Job.of(Job.Kind.DRACO, data, out -> write(layout, names, out), 0);
        return DecoderPool.decode(job, in -> read(names, in), origin, context);
    }

    private static void write(Layout layout, List<String> names, Wire.Writer out) throws IOException {
        out.integer(layout.vertices()).integer(layout.indices()).integer(names.size());
        for (String name : names) {
            Channel channel = Objects.requireNonNull(layout.channels().get(name));
            out.text(name).integer(channel.id()).integer(channel.width()).integer(channel.componentType());
            out.integer(channel.normalized() ? 1 : 0);
        }
    }

    private static Decoded read(List<String> names, Wire.Reader in) throws IOException {
        int[] indices = in.integers();
        Map<String, float[]> attributes = new HashMap<>();
        for (String name : names) {
            attributes.put(name, in.floats());
        }
        return new Decoded() {
            @Override
            public int[] indices() {
                return indices;
            }

            @Override
            public float[] attribute(String name) {
                return Objects.requireNonNull(attributes.get(name));
            }
        };
    }
}
