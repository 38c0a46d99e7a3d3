package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.ViewDecoder;
import java.nio.ByteBuffer;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Decodes glTF buffer views with meshoptimizer. */
public final class MeshoptDecoder implements ViewDecoder {
    private static final int WIDEST = 256;

    @Override
    public String name() {
        return "meshopt";
    }

    @Override
    public String description() {
        return "glTF's meshopt compression, through a native library";
    }

    @Override
    public byte[] decode(byte[] data, Layout layout, Origin origin) {
        check(layout, origin);
        return NativeCall.run("meshoptimizer", origin, () -> Library.decode(data, layout, origin));
    }

    /** The library takes the extension's rules for granted, and would write out of bounds if they were broken. */
    private static void check(Layout layout, Origin origin) {
        int stride = layout.stride();
        boolean plainIndices = (stride == 2 || stride == 4) && layout.filter().equals("NONE");
        boolean fitsMode = switch (layout.mode()) {
            case "ATTRIBUTES" -> stride > 0 && stride <= WIDEST && stride % 4 == 0;
            case "TRIANGLES" -> plainIndices && layout.count() % 3 == 0;
            case "INDICES" -> plainIndices;
            default -> throw origin.error("mode must be ATTRIBUTES, TRIANGLES or INDICES");
        };
        boolean fitsFilter = switch (layout.filter()) {
            case "NONE", "EXPONENTIAL" -> true;
            case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            default -> throw origin.error("filter must be NONE, OCTAHEDRAL, QUATERNION, EXPONENTIAL or COLOR");
        };
        if (!fitsMode || !fitsFilter) {
            throw origin.error("mode " + layout.mode() + " with filter " + layout.filter() + " cannot have "
                    + layout.count() + " elements of " + stride + " bytes");
        }
    }

    private static final class Library {
        static byte[] decode(byte[] data, Layout layout, Origin origin) {
            int count = layout.count();
            int stride = layout.stride();
            try (NativeBytes source = NativeBytes.copyOf(data);
                    NativeBytes result = new NativeBytes(Math.multiplyExact(count, stride))) {
                ByteBuffer out = result.buffer();
                int status = switch (layout.mode()) {
                    case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, source.buffer());
                    case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, source.buffer());
                    default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, source.buffer());
                };
                if (status != 0) {
                    throw origin.error("the meshopt data is damaged or cut short");
                }
                switch (layout.filter()) {
                    case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
                    case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(out, count, stride);
                    case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
                    case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, count, stride);
                    default -> {}
                }
                return result.toArray();
            }
        }
    }
}
