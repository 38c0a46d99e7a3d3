package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.ViewDecoder;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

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
    public List<Setting<?>> settings() {
        return Allowance.SETTINGS;
    }

    @Override
    public byte[] decode(byte[] data, Layout layout, Origin origin, ReadContext context) {
        check(layout, origin);
        Wire.Content arguments = out -> out.text(layout.mode())
                .text(layout.filter())
                .integer(layout.count())
                .integer(layout.stride());
        Job job = Job.of(Job.Kind.MESHOPT, data, arguments, (long) layout.count() * layout.stride());
        return DecoderPool.decode(job, Wire.Reader::bytes, origin, context);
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
}
