package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Coverage;
import dev.lambent.formats.mesh.Highlights;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.util.Optional;
import java.util.Set;

/** Turns an MTL material into one of ours. {@code Ka} is left out, because exporters write 1 1 1 whatever the colour. */
final class MtlConversion {
    private static final Color DEFAULT_DIFFUSE = Color.gray(0.7);
    private static final double DEFAULT_SHININESS = 32;
    private static final double DEFAULT_ROUGHNESS = 0.5;
    private static final Set<Property> UNUSED_MAPS =
            Set.of(Property.REFRACTIVE_INDEX, Property.ILLUMINATION, Property.SHARPNESS, Property.ANISOTROPY_ROTATION);

    /** The values of illum that ask for a mirror image, and for refraction. */
    private static final Set<Double> MIRRORS = Set.of(3.0, 5.0, 8.0);

    private static final Set<Double> GLASSES = Set.of(6.0, 7.0);

    /** From this exponent on, what they show is sharp; the specification has {@code Ns} shape only highlights. */
    private static final double POLISHED = 100;

    /** Of the model's radius. Any thickness makes glass a solid; only a rasteriser uses the number, as a guess. */
    private static final double GLASS_THICKNESS = 0.1;

    private final MtlMaterial source;
    private final MtlTextures textures;
    private final Warnings warnings;
    private final Origin origin;

    MtlConversion(MtlMaterial source, ReadContext context, Warnings warnings) {
        this.source = source;
        this.warnings = warnings;
        textures = new MtlTextures(source, context, warnings);
        origin = source.name().origin();
    }

    /** Returns the material for a model of some radius, which scales its relief and its glass. */
    Material material(double radius) {
        Material material = reflection(radius);
        if (material.values().get("transmission").isEmpty()) {
            material = withOpacity(material);
        }
        if (isLit(Property.EMISSION)) {
            material = withColor(material, "emission", Property.EMISSION, Color.BLACK);
        }
        source.maps().forEach((property, map) -> {
            if (UNUSED_MAPS.contains(property)) {
                warnings.once(map.file().origin(), property.words() + " maps are not applied");
            }
        });
        return new MtlEffects(source, textures, warnings).applyTo(material, radius);
    }

    private Material reflection(double radius) {
        double illum = source.number(Property.ILLUMINATION, 2);
        if (states(Property.ROUGHNESS)
                || states(Property.METALLIC)
                || isLit(Property.SHEEN)
                || isPositive(Property.CLEARCOAT)
                || isPositive(Property.ANISOTROPY)) {
            return physical();
        }
        if (illum == 0) {
            return colored("unlit", "color");
        }
        if (GLASSES.contains(illum) && source.number(Property.REFRACTIVE_INDEX, 1) > 1) {
            return glass(radius);
        }
        if (MIRRORS.contains(illum)
                && source.reflections().isEmpty()
                && !source.maps().containsKey(Property.DIFFUSE)
                && peak(Property.SPECULAR) > 4 * peak(Property.DIFFUSE)
                && states(Property.DIFFUSE)) {
            return polished(Property.SPECULAR).with("metallic", 1);
        }
        if (!hasHighlight()) {
            return colored("lambert", "diffuse");
        }
        Material shiny = Highlights.tamed(
                withColor(colored("blinn-phong", "diffuse"), "specular", Property.SPECULAR, Color.BLACK)
                        .with("shininess", shininess()));
        return textures.map(Property.SHININESS)
                .map(map -> shiny.with("shininessMap", map))
                .orElse(shiny);
    }

    private Material glass(double radius) {
        Material glass = polished(Property.TRANSMISSION_FILTER)
                .with("transmission", 1)
                .with("ior", source.number(Property.REFRACTIVE_INDEX, 1))
                .with("thickness", GLASS_THICKNESS * radius);
        if (!source.hasInvertedFilter()) {
            return glass;
        }
        warnings.once(
                origin, "taking a dark grey Tf as the share of light that glass absorbs, not the share that it passes");
        return glass.with("baseColor", Color.gray(1 - peak(Property.TRANSMISSION_FILTER)));
    }

    /** Walter et al. (2007) match a Blinn-Phong exponent n to the slope sqrt(2 / (n + 2)), which is roughness squared. */
    private Material polished(Property tint) {
        double exponent = Math.max(0, source.number(Property.SHININESS, POLISHED));
        return withColor(plain("pbr"), "baseColor", tint, Color.WHITE)
                .with("roughness", exponent < POLISHED ? StrictMath.pow(2 / (exponent + 2), 0.25) : 0);
    }

    private Material physical() {
        Material material = withShare(colored("pbr", "baseColor"), "roughness", Property.ROUGHNESS, DEFAULT_ROUGHNESS);
        material = withShare(material, "metallic", Property.METALLIC, 0);
        if (isLit(Property.SHEEN)) {
            material = withColor(material, "sheenColor", Property.SHEEN, Color.BLACK)
                    .with("sheenRoughness", DEFAULT_ROUGHNESS);
        }
        if (isPositive(Property.CLEARCOAT)) {
            material = withShare(material, "clearcoat", Property.CLEARCOAT, 0);
            material = withShare(material, "clearcoatRoughness", Property.CLEARCOAT_ROUGHNESS, 0);
        }
        if (isPositive(Property.ANISOTROPY)) {
            material = withShare(material, "anisotropy", Property.ANISOTROPY, 0)
                    .with("anisotropyRotation", 360 * (source.number(Property.ANISOTROPY_ROTATION, 0) % 1));
        }
        // Exporters write Ni 1 to mean none, and it would remove every highlight.
        double ior = source.number(Property.REFRACTIVE_INDEX, 1);
        return ior > 1 ? material.with("ior", ior) : material;
    }

    private boolean states(Property property) {
        return source.numbers().containsKey(property)
                || source.colors().containsKey(property)
                || source.maps().containsKey(property);
    }

    private boolean isPositive(Property property) {
        return source.number(property, 0) > 0 || source.maps().containsKey(property);
    }

    private boolean isLit(Property property) {
        return source.maps().containsKey(property) || peak(property) > 0;
    }

    private double peak(Property property) {
        Color color = source.colors().getOrDefault(property, Color.BLACK);
        return Math.max(color.red(), Math.max(color.green(), color.blue()));
    }

    private Material plain(String model) {
        return Material.of(model).withValues(Values.at(origin)).with("doubleSided", true);
    }

    /** A decal says where the colour map shows in place of the plain colour. */
    private Material colored(String model, String parameter) {
        Optional<TextureMap> mask = textures.map(Property.DECAL);
        if (mask.isEmpty()) {
            return withColor(plain(model), parameter, Property.DIFFUSE, DEFAULT_DIFFUSE);
        }
        TextureMap layer = textures.map(Property.DIFFUSE)
                .map(map -> map.with("mode", "replace").with("amountMap", mask.get()))
                .orElseGet(() -> mask.get().with("mode", "decal"));
        return plain(model)
                .with(parameter, source.colors().getOrDefault(Property.DIFFUSE, DEFAULT_DIFFUSE))
                .with(parameter + "Map", layer);
    }

    /** A map replaces the number, since exporters write whatever the slider last showed. */
    private Material withShare(Material material, String parameter, Property property, double fallback) {
        return textures.map(property)
                .map(map -> material.with(parameter, 1).with(parameter + "Map", map))
                .orElseGet(() -> material.with(parameter, Math.max(0, Math.min(1, source.number(property, fallback)))));
    }

    private Material withOpacity(Material material) {
        if (source.hasInvertedTransparency()) {
            warnings.once(origin, "taking Tr 1 to mean opaque rather than invisible");
        }
        double opacity = Math.max(0, Math.min(1, source.opacity()));
        MtlMap own = source.maps().getOrDefault(Property.OPACITY, source.maps().get(Property.TRANSPARENCY));
        if (own != null && !source.maps().containsKey(Property.OPACITY)) {
            warnings.once(own.file().origin(), "taking map_Tr as map_d, so white is solid");
        }
        MtlMap statement = own != null ? own : source.maps().get(Property.DIFFUSE);
        Optional<Image> read = Optional.ofNullable(statement)
                .flatMap(textures::image)
                .filter(image -> own != null || Coverage.hasHoles(image));
        if (statement == null || read.isEmpty()) {
            if (opacity == 0) {
                warnings.once(origin, "a material with d 0 is invisible");
            }
            return opacity < 1 ? material.with("opacity", opacity) : material;
        }
        boolean chosen =
                own != null && !own.channel().isEmpty() && !own.channel().equalsIgnoreCase("m");
        Image coverage = !chosen && Coverage.hasAlpha(read.get()) ? Coverage.alpha(read.get()) : read.get();
        coverage = own == null ? coverage : MtlTextures.ranged(coverage.asData(), coverage, own);
        TextureMap map = textures.placed(coverage, statement);
        double factor = own != null && opacity == 0 ? 1 : opacity;
        Material mapped = material.with("opacity", factor).with("opacityMap", chosen ? map : map.with("channel", "r"));
        return factor == 1 && !chosen && Coverage.isMask(coverage) ? mapped.with("cutoff", 0.5) : mapped;
    }

    /** An exponent under 1 would spread the highlight over the whole lit side; exporters write 0 to mean none. */
    private boolean hasHighlight() {
        return source.number(Property.ILLUMINATION, 2) >= 2 && shininess() >= 1 && isLit(Property.SPECULAR);
    }

    private double shininess() {
        return source.number(Property.SHININESS, DEFAULT_SHININESS);
    }

    private Material withColor(Material material, String parameter, Property property, Color fallback) {
        MtlMap statement = source.maps().get(property);
        Optional<TextureMap> map = textures.map(property);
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
}
