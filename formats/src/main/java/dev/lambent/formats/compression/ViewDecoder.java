package dev.lambent.formats.compression;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ReadContext;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;

/** Decodes the buffer views of {@code EXT_meshopt_compression} and {@code KHR_meshopt_compression}. */
public interface ViewDecoder extends Plugin {
    /** The kind of these plugins. */
    Kind<ViewDecoder> KIND = Kind.of("buffer view decoder", ViewDecoder.class);

    /**
     * What the extension says of a view, in its own words. Only the product of count and stride has been checked.
     *
     * @param mode such as {@code ATTRIBUTES}
     * @param filter such as {@code NONE}
     * @param count the number of elements
     * @param stride the bytes in each
     */
    record Layout(String mode, String filter, int count, int stride) {}

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns count times stride bytes.
     *
     * @throws LambentException that names the origin and the cause, if the data or the layout is bad
     */
    byte[] decode(byte[] data, Layout layout, Origin origin, ReadContext context);
}
