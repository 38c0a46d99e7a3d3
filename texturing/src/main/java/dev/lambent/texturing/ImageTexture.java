package dev.lambent.texturing;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureFilter;
import dev.lambent.texture.TextureSource;
import java.util.List;
import java.util.Locale;

/** A texture from an image, read through a filter. */
public final class ImageTexture implements TextureSource {
    private static final Parameter<List<Image>> FILE =
            Parameter.file("The image").required();
    private static final Parameter<String> FILTER = Parameter.word("filter", "trilinear", "Texture filter");
    private static final Parameter<String> WRAP =
            Parameter.choice("wrap", List.of("repeat", "clamp", "mirror"), "What lies beyond the edges");

    private record Preparation(Image image, boolean color, boolean mipmapped) implements Derivation<Texture> {
        @Override
        public Texture compute() {
            Image decoded = color ? image : image.asData();
            return mipmapped ? Mipmaps.of(decoded) : Texture.of(decoded);
        }
    }

    @Override
    public String name() {
        return "image";
    }

    @Override
    public String description() {
        return "An image file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, FILTER, WRAP);
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        List<Image> images = map.get(FILE);
        if (images.size() != 1) {
            throw map.origin(FILE).error("an image map takes one file, not " + images.size());
        }
        TextureFilter filter = map.plugin(TextureFilter.KIND, FILTER);
        Wrap wrap = Wrap.valueOf(map.get(WRAP).toUpperCase(Locale.ROOT));
        Texture texture = map.resources().derive(new Preparation(images.get(0), at.isColor(), filter.usesMipmaps()));
        Vec2 fromTop = Vec2.of(at.point().x(), at.point().y().oneMinus());
        return filter.sample(map.resources().sampler(texture, wrap, wrap), Footprint.around(fromTop));
    }
}
