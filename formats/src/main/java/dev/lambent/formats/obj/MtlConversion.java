package dev.lambent.formats.obj;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Turns an MTL material into one of ours. {@code Ka} is left out, because exporters write 1 1 1 whatever the colour. */
final class MtlConversion {
    private static final Color DEFAULT_DIFFUSE = Color.gray(0.7);
    private static final double DEFAULT_SHININESS = 32;
    private static final Set<Property> HANDLED_MAPS =
            Set.of(Property.AMBIENT, Property.DIFFUSE, Property.SPECULAR, Property.EMISSION);

    private final MtlMaterial source;
    private final ReadContext context;
    private final Warnings warnings;
    private final Origin origin;

    MtlConversion(MtlMaterial source, ReadContext context, Warnings warnings) {
        this.source = source;
        this.context = context;
        this.warnings = warnings;
        origin = source.name().origin();
    }

    Material material() {
        boolean highlight = hasHighlight();
        Material material = Material.of(highlight ? "blinn-phong" : "lambert")
                .withValues(Values.at(origin))
                .with("doubleSided", true);
        material = withColor(material, "diffuse", Property.DIFFUSE, DEFAULT_DIFFUSE);
        if (highlight) {
            material = withColor(material, "specular", Property.SPECULAR, Color.BLACK)
                    .with("shininess", shininess());
        }
        if (isLit(Property.EMISSION)) {
            material = withColor(material, "emission", Property.EMISSION, Color.BLACK);
        }
        warnOfUnused();
        return material;
    }

    /** An exponent under 1 would spread the highlight over the whole lit side; exporters write 0 to mean none. */
    private boolean hasHighlight() {
        return source.number(Property.ILLUMINATION, 2) >= 2 && shininess() >= 1 && isLit(Property.SPECULAR);
    }

    private double shininess() {
        return source.number(Property.SHININESS, DEFAULT_SHININESS);
    }

    private boolean isLit(Property property) {
        return source.maps().containsKey(property)
                || !source.colors().getOrDefault(property, Color.BLACK).equals(Color.BLACK);
    }

    private Material withColor(Material material, String parameter, Property property, Color fallback) {
        MtlMap statement = source.maps().get(property);
        Optional<TextureMap> map = statement == null ? Optional.empty() : load(statement);
        Color color = source.colors().get(property);
        if (statement != null && Color.BLACK.equals(color)) {
            if (map.isPresent()) {
                warnings.once(
                        statement.file().origin(),
                        "ignoring a black " + parameter + " colour, which would hide its texture");
            }
            color = null;
        }
        if (map.isEmpty()) {
            return material.with(parameter, color == null ? fallback : color);
        }
        return material.with(parameter, color == null ? Color.WHITE : color).with(parameter + "Map", map.get());
    }

    private Optional<TextureMap> load(MtlMap statement) {
        Name name = statement.file();
        Optional<Path> file = name.resolve(source.library(), context);
        if (file.isEmpty()) {
            warnings.once(
                    name.origin(), "cannot find the texture " + Encodings.quote(name.text()) + "; drawing without it");
            return Optional.empty();
        }
        try {
            return Optional.of(withOptions(TextureMap.of(context.readImage(file.get())), statement));
        } catch (LambentException unreadable) {
            warnings.once(name.origin(), unreadable.getMessage() + "; drawing without this texture");
            return Optional.empty();
        }
    }

    private TextureMap withOptions(TextureMap map, MtlMap statement) {
        Origin place = statement.file().origin();
        if (statement.offset().x() != 0
                || statement.offset().y() != 0
                || statement.scale().x() != 1
                || statement.scale().y() != 1) {
            warnings.once(place, "the map options -o and -s are not applied");
        }
        if (statement.turbulence().length() > 0 || statement.base() != 0 || statement.gain() != 1) {
            warnings.once(place, "the map options -t and -mm are not applied");
        }
        return statement.clamp() ? map.with("wrap", "clamp") : map;
    }

    private void warnOfUnused() {
        if (source.hasInvertedTransparency()) {
            warnings.once(origin, "taking Tr 1 to mean opaque rather than invisible");
        }
        if (source.opacity() < 1) {
            warnings.once(origin, "transparent materials are drawn opaque");
        }
        if (source.numbers().containsKey(Property.ROUGHNESS) || source.numbers().containsKey(Property.METALLIC)) {
            warnings.once(origin, "the PBR statements, such as Pr and Pm, are not applied");
        }
        source.maps().forEach((property, map) -> {
            if (!HANDLED_MAPS.contains(property)) {
                warnings.once(map.file().origin(), property.words() + " maps are not applied");
            }
        });
    }
}
