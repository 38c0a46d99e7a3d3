package dev.lambent.texture;

import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;

/** A kind of texture: an image, or a pattern that is computed. It is a map's {@code type}. */
public interface TextureSource extends Plugin {
    /** The kind of these plugins. */
    Kind<TextureSource> KIND = new Kind<>("texture", TextureSource.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the linear colour and alpha. */
    Vec4 sample(Arguments map, Lookup at);
}
