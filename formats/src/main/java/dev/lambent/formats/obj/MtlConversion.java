package dev.lambent.formats.obj;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns an MTL material into one of ours. {@code Ka} is left out, because exporters write 1 1 1 whatever the colour. */
final class MtlConversion {
    private static final Color DEFAULT_DIFFUSE = Color.gray(0.7);
    private static final double DEFAULT_SHININESS = 32;
    private static final double DEFAULT_ROUGHNESS = 0.5;
    private static final Set<Property> HANDLED_MAPS = Set.of(
            Property.AMBIENT,
            Property.DIFFUSE,
            Property.SPECULAR,
            Property.EMISSION,
            Property.OPACITY,
            Property.ROUGHNESS,
            Property.METALLIC);

    private final MtlMaterial source;
    private final ReadContext context;
    private final Warnings warnings;
    private final Origin origin;
    private final Map<MtlMap, Optional<Image>> images = new HashMap<>();

    MtlConversion(MtlMaterial source, ReadContext context, Warnings warnings) {
        this.source = source;
        this.context = context;
        this.warnings = warnings;
        origin = source.name().origin();
    }

    Material material() {
        Material material = withOpacity(reflection());
        if (isLit(Property.EMISSION)) {
            material = withColor(material, "emission", Property.EMISSION, Color.BLACK);
        }
        warnOfUnused();
        return material;
    }

    private Material reflection() {
        if (states(Property.ROUGHNESS) || states(Property.METALLIC)) {
            Material rough = withShare(colored("pbr", "baseColor"), "roughness", Property.ROUGHNESS, DEFAULT_ROUGHNESS);
            return withShare(rough, "metallic", Property.METALLIC, 0);
        }
        if (source.number(Property.ILLUMINATION, 2) == 0) {
            return colored("unlit", "color");
        }
        return hasHighlight()
                ? withColor(colored("blinn-phong", "diffuse"), "specular", Property.SPECULAR, Color.BLACK)
                        .with("shininess", shininess())
                : colored("lambert", "diffuse");
    }

    private boolean states(Property property) {
        return source.numbers().containsKey(property) || source.maps().containsKey(property);
    }

    private Material colored(String model, String parameter) {
        Material material = Material.of(model).withValues(Values.at(origin)).with("doubleSided", true);
        return withColor(material, parameter, Property.DIFFUSE, DEFAULT_DIFFUSE);
    }

    /** A map replaces the number, since exporters write whatever the slider last showed. */
    private Material withShare(Material material, String parameter, Property property, double fallback) {
        return Optional.ofNullable(source.maps().get(property))
                .flatMap(this::load)
                .map(map -> material.with(parameter, 1).with(parameter + "Map", map))
                .orElseGet(() -> material.with(parameter, Math.max(0, Math.min(1, source.number(property, fallback)))));
    }

    private Material withOpacity(Material material) {
        double opacity = Math.max(0, Math.min(1, source.opacity()));
        MtlMap own = source.maps().get(Property.OPACITY);
        MtlMap statement = own != null ? own : source.maps().get(Property.DIFFUSE);
        Optional<Image> coverage = Optional.ofNullable(statement)
                .flatMap(this::image)
                .filter(image -> own != null || Coverage.hasHoles(image))
                .map(image -> Coverage.hasAlpha(image) ? Coverage.alpha(image) : image);
        if (statement == null || coverage.isEmpty()) {
            if (opacity == 0) {
                warnings.once(origin, "a material with d 0 is invisible");
            }
            return opacity < 1 ? material.with("opacity", opacity) : material;
        }
        double factor = own != null && opacity == 0 ? 1 : opacity;
        Material mapped = material.with("opacity", factor)
                .with("opacityMap", withOptions(TextureMap.of(coverage.get()), statement));
        return factor == 1 && Coverage.isMask(coverage.get()) ? mapped.with("cutoff", 0.5) : mapped;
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
        return image(statement).map(image -> withOptions(TextureMap.of(image), statement));
    }

    private Optional<Image> image(MtlMap statement) {
        return images.computeIfAbsent(statement, this::read);
    }

    private Optional<Image> read(MtlMap statement) {
        Name name = statement.file();
        Optional<Path> file = name.resolve(source.library(), context);
        if (file.isEmpty()) {
            warnings.once(
                    name.origin(), "cannot find the texture " + Encodings.quote(name.text()) + "; drawing without it");
            return Optional.empty();
        }
        try {
            return Optional.of(context.readImage(file.get()));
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
        if (!statement.channel().isEmpty()) {
            warnings.once(place, "the map option -imfchan is not applied");
        }
        return statement.clamp() ? map.with("wrap", "clamp") : map;
    }

    private void warnOfUnused() {
        if (source.hasInvertedTransparency()) {
            warnings.once(origin, "taking Tr 1 to mean opaque rather than invisible");
        }

        source.maps().forEach((property, map) -> {
            if (!HANDLED_MAPS.contains(property)) {
                warnings.once(map.file().origin(), property.words() + " maps are not applied");
            }
        });
    }
}
