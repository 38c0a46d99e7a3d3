package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.TextureMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Loads the maps of one MTL material, and applies their options. */
final class MtlTextures {
    private static final Map<String, String> CHANNELS =
            Map.of("r", "r", "g", "g", "b", "b", "m", "a", "l", "luminance");

    private final MtlMaterial source;
    private final ReadContext context;
    private final Warnings warnings;
    private final Map<MtlMap, Optional<Image>> images = new HashMap<>();

    MtlTextures(MtlMaterial source, ReadContext context, Warnings warnings) {
        this.source = source;
        this.context = context;
        this.warnings = warnings;
    }

    /** Returns a property's map, if it has one that can be read. */
    Optional<TextureMap> map(Property property) {
        MtlMap statement = source.maps().get(property);
        return statement == null
                ? Optional.empty()
                : image(statement)
                        .map(image -> placed(
                                ranged(
                                        property.form == MtlMaterial.Form.COLOR ? image : image.asData(),
                                        image,
                                        statement),
                                statement));
    }

    Optional<Image> image(MtlMap statement) {
        return images.computeIfAbsent(statement, key -> key.file().texture(source.library(), context, warnings));
    }

    /** Returns a map with every option but {@code -mm}. */
    TextureMap placed(Image image, MtlMap statement) {
        Origin place = statement.file().origin();
        TextureMap map = TextureMap.of(image);
        if (statement.scale().x() != 1 || statement.scale().y() != 1) {
            map = map.with("scale", statement.scale());
        }
        if (statement.offset().x() != 0 || statement.offset().y() != 0) {
            map = map.with("offset", statement.offset());
        }
        if (statement.turbulence().length() > 0) {
            warnings.once(place, "the map option -t is not applied");
        }
        String channel = CHANNELS.get(statement.channel().toLowerCase(Locale.ROOT));
        if (channel != null) {
            map = map.with("channel", channel);
        } else if (!statement.channel().isEmpty()) {
            warnings.once(place, "-imfchan takes r, g, b, m or l; ignoring " + Encodings.quote(statement.channel()));
        }
        return statement.clamp() ? map.with("wrap", "clamp") : map;
    }

    /** Returns the image as it is, or with {@code -mm} applied to the values that it stands for. */
    static Image ranged(Image values, Image image, MtlMap statement) {
        if (statement.base() == 0 && statement.gain() == 1) {
            return image;
        }
        float[] rgba = values.toLinear().floats().clone();
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? rgba[i] : (float) Math.max(0, statement.base() + statement.gain() * rgba[i]);
        }
        return Image.ofLinear(image.width(), image.height(), rgba);
    }
}
