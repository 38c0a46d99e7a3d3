package dev.lambent.texturing.image;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A texture from an image, read through a filter. An image one texel high is a 1D texture. */
public final class ImageTexture implements TextureSource {
    private static final Parameter<List<Image>> FILE =
            Parameter.file("The image, or a scene whose picture is used").required();
    private static final Parameter<String> WRAP =
            Parameter.choice("wrap", List.of("repeat", "clamp", "mirror", "border"), "What lies beyond the edges");
    private static final Parameter<String> WRAP_V =
            Parameter.choice("wrapV", WRAP.words(), "The same for the top and bottom edges, if it differs");
    private static final Parameter<Vec3> BORDER = Parameter.color("border", 0, "Colour of the border");
    private static final Parameter<Scalar> BORDER_ALPHA =
            Parameter.number("borderAlpha", 0, "Alpha of the border").between(0, 1);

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
        return List.of(FILE, Filtering.FILTER, Filtering.MAG_FILTER, WRAP, WRAP_V, BORDER, BORDER_ALPHA);
    }

    @Override
    public Optional<Vec2> resolution(Arguments map) {
        Image image = Filtering.single(map, FILE);
        return Optional.of(
                Vec2.of(map.resources().uniform(image.width()), map.resources().uniform(image.height())));
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        String across = map.get(WRAP);
        String up = map.get(map.has(WRAP_V) ? WRAP_V : WRAP);
        Sampler sampler = map.resources()
                .sampler(Filtering.texture(map, Filtering.single(map, FILE), at), wrap(across), wrap(up))
                .withBorder(
                        Vec4.of(map.get(BORDER), map.get(BORDER_ALPHA)), across.equals("border"), up.equals("border"));
        return Filtering.sample(map, sampler, at.point().xy());
    }

    @Override
    public Vec4 variance(Arguments map, Lookup at) {
        return Filtering.variance(
                map,
                Filtering.texture(map, Filtering.single(map, FILE), at),
                wrap(map.get(WRAP)),
                wrap(map.get(map.has(WRAP_V) ? WRAP_V : WRAP)),
                at.point().xy());
    }

    @Override
    public Optional<Vec3> covariance(Arguments map, Lookup at) {
        return Filtering.covariance(
                map,
                Filtering.texture(map, Filtering.single(map, FILE), at),
                wrap(map.get(WRAP)),
                wrap(map.get(map.has(WRAP_V) ? WRAP_V : WRAP)),
                at.point().xy());
    }

    private static Wrap wrap(String word) {
        return word.equals("border") ? Wrap.CLAMP : Wrap.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
