package dev.lambent.scene;

import dev.lambent.image.Image;
import org.apiguardian.api.API;

/** A texture and the way to read it, such as its {@code filter}. */
@API(status = API.Status.STABLE)
public final class TextureMap extends Configured<TextureMap> {
    private TextureMap(String type, Values values) {
        super(type, values);
    }

    /** Returns a map of a type, with every parameter at its default. */
    public static TextureMap of(String type) {
        return new TextureMap(type, Values.NONE);
    }

    /** Returns a map of the type {@code image}, with the image as its {@code file}. */
    public static TextureMap of(Image image) {
        return of("image").with("file", image);
    }

    @Override
    public TextureMap withValues(Values replacement) {
        return new TextureMap(type(), replacement);
    }
}
