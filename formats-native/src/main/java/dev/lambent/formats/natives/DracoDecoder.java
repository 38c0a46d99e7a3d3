package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.PrimitiveDecoder;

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
    public Decoded decode(byte[] data, Layout layout, Origin origin) {
        return NativeCall.run("Assimp", origin, () -> new DracoPrimitive(data, layout, origin));
    }
}
