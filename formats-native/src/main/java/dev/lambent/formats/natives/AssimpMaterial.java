package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Coverage;
import dev.lambent.formats.mesh.DataMaps;
import dev.lambent.formats.mesh.Highlights;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lwjgl.assimp.Assimp;

/** One of Assimp's materials, with the conversions that its formats share. The ambient colour is left out, as it is for OBJ. */
final class AssimpMaterial {
    static final Slot DIFFUSE = Slot.of(Assimp.aiTextureType_DIFFUSE);
    static final Slot BASE_COLOR = Slot.of(Assimp.aiTextureType_BASE_COLOR);
    static final Slot SPECULAR = Slot.of(Assimp.aiTextureType_SPECULAR);
    static final Slot EMISSIVE = Slot.of(Assimp.aiTextureType_EMISSIVE);
    static final Slot OPACITY = Slot.of(Assimp.aiTextureType_OPACITY);
    static final Color GRAY = Color.gray(0.7);

    final int index;
    private final AssimpProperties properties;
    private final int secondSet;
    private final Shared shared;

    /** What all materials of a file have in common. The radius is the model's. */
    record Shared(AssimpTextures textures, Dialect dialect, Warnings warnings, Path file, double radius) {}

    /** A place for a texture: one of Assimp's kinds, or a property of an FBX material that it passes on raw. */
    record Slot(String prefix, int type) {
        static Slot of(int type) {
            return new Slot("$tex.", type);
        }

        static Slot raw(String property) {
            return new Slot("$raw." + property + "|", Assimp.aiTextureType_UNKNOWN);
        }
    }

    /** Takes the index of the set of texture coordinates that the mesh has as its second, or -1. */
    AssimpMaterial(int index, AssimpProperties properties, int secondSet, Shared shared) {
        this.index = index;
        this.properties = properties;
        this.secondSet = secondSet;
        this.shared = shared;
    }

    static boolean hasColorMap(AssimpProperties properties) {
        return Stream.of(DIFFUSE, BASE_COLOR)
                .anyMatch(
                        slot -> properties.text(slot.prefix + "file", slot.type).isPresent());
    }

    String name() {
        return properties.text(Assimp.AI_MATKEY_NAME, Assimp.aiTextureType_NONE).orElse("");
    }

    void warn(String message) {
        shared.warnings.once(origin(), message);
    }

    private Origin origin() {
        return Origin.of(shared.file + ": material " + Encodings.quote(name()));
    }

    OptionalDouble number(String key) {
        return properties.number(key);
    }

    int integer(String key) {
        return properties.integer(key, Assimp.aiTextureType_NONE);
    }

    Optional<Color> color(String key) {
        double[] rgb = properties.numbers(key, Assimp.aiTextureType_NONE);
        return rgb.length < 3
                ? Optional.empty()
                : Optional.of(new Color(Math.max(0, rgb[0]), Math.max(0, rgb[1]), Math.max(0, rgb[2])));
    }

    static Color times(Color color, double factor) {
        double share = Math.max(0, factor);
        return new Color(color.red() * share, color.green() * share, color.blue() * share);
    }

    Optional<String> file(Slot slot) {
        return properties.text(slot.prefix + "file", slot.type);
    }

    /** Returns the first of some slots that names a file, or else the last. */
    Slot first(Slot... slots) {
        return Arrays.stream(slots)
                .filter(slot -> file(slot).isPresent())
                .findFirst()
                .orElse(slots[slots.length - 1]);
    }

    Optional<Image> image(Slot slot) {
        return file(slot).flatMap(shared.textures::image);
    }

    Optional<TextureMap> map(Slot slot) {
        return image(slot).map(image -> laid(image, slot));
    }

    /** Returns an image, laid out as the texture in a slot is. */
    TextureMap laid(Image image, Slot slot) {
        String across = wrap(properties.integer(slot.prefix + "mapmodeu", slot.type));
        String up = wrap(properties.integer(slot.prefix + "mapmodev", slot.type));
        TextureMap map = TextureMap.of(image);
        map = across.equals("repeat") ? map : map.with("wrap", across);
        map = up.equals(across) ? map : map.with("wrapV", up);
        map = properties.integer(slot.prefix + "uvwsrc", slot.type) == secondSet ? map.with("mapping", "uv2") : map;
        return shared.dialect.laid(
                map, file(slot).orElse(""), UvTransform.of(properties.numbers(slot.prefix + "uvtrafo", slot.type)));
    }

    private static String wrap(int mode) {
        return switch (mode) {
            case Assimp.aiTextureMapMode_Clamp, Assimp.aiTextureMapMode_Decal -> "clamp";
            case Assimp.aiTextureMapMode_Mirror -> "mirror";
            default -> "repeat";
        };
    }

    Material start(String model) {
        return Material.of(model).withValues(Values.at(origin())).with("doubleSided", true);
    }

    /** Returns a matte material, or one with a highlight if there is any. */
    Material phong(Color diffuse, Color specular, double shininess) {
        if (shininess < 1 || (specular.equals(Color.BLACK) && file(SPECULAR).isEmpty())) {
            return withColor(start("lambert"), "diffuse", diffuse, DIFFUSE);
        }
        Material shiny =
                withColor(start("blinn-phong"), "diffuse", diffuse, DIFFUSE).with("shininess", shininess);
        return Highlights.tamed(map(SPECULAR)
                .map(map -> shiny.with("specular", Color.WHITE).with("specularMap", map))
                .orElseGet(() -> shiny.with("specular", specular)));
    }

    /** In these formats a texture takes the colour's place. Where it is missing, a black colour is only a filler. */
    Material withColor(Material material, String parameter, Color color, Slot slot) {
        return map(slot)
                .map(map -> material.with(parameter, Color.WHITE).with(parameter + "Map", map))
                .orElseGet(() ->
                        material.with(parameter, file(slot).isPresent() && color.equals(Color.BLACK) ? GRAY : color));
    }

    Material withShare(Material material, String parameter, double share, Optional<TextureMap> map) {
        return map.map(found -> material.with(parameter, 1).with(parameter + "Map", found))
                .orElseGet(() -> material.with(parameter, Math.max(0, Math.min(1, share))));
    }

    /** Without its map, the colour alone would make all of the surface glow. */
    Material withEmission(Material material, Color color, Slot slot) {
        boolean glows = file(slot).isPresent() ? image(slot).isPresent() : !color.equals(Color.BLACK);
        return glows ? withColor(material, "emission", color, slot) : material;
    }

    /**
     * Adds the opacity of formats that do not say which part of a map holds it: alpha if there is any, or else white is solid.
     * Exporters link the colour's own texture whether it has alpha or not.
     */
    Material withOpacity(Material material, double opacity, Slot slot) {
        Optional<Image> own = image(slot)
                .filter(image -> Coverage.hasAlpha(image) || !file(slot).equals(file(first(BASE_COLOR, DIFFUSE))));
        return own.isPresent()
                ? withCoverage(material, 1, Coverage.hasAlpha(own.get()) ? Coverage.alpha(own.get()) : own.get(), slot)
                : withPlainOpacity(material, opacity);
    }

    /** Adds an opacity that has no map of its own. Holes in the colour's texture count. */
    Material withPlainOpacity(Material material, double given) {
        if (given <= 0) {
            warn("taking an opacity of 0 to mean opaque, since exporters disagree on its sense");
        }
        double opacity = given > 0 ? Math.min(1, given) : 1;
        Slot color = first(BASE_COLOR, DIFFUSE);
        return image(color)
                .filter(Coverage::hasHoles)
                .map(image -> withCoverage(material, opacity, Coverage.alpha(image), color))
                .orElse(opacity < 1 ? material.with("opacity", opacity) : material);
    }

    /** Takes a grey image in which white is solid. */
    Material withCoverage(Material material, double opacity, Image coverage, Slot slot) {
        Material mapped = material.with("opacity", opacity)
                .with("opacityMap", laid(coverage, slot).with("channel", "r"));
        return opacity == 1 && Coverage.isMask(coverage) ? mapped.with("cutoff", 0.5) : mapped;
    }

    /** Exporters put normal maps and height maps in each other's slots, so the image decides. */
    Material withRelief(Material material, double strength) {
        Material result = material;
        for (int type : new int[] {
            Assimp.aiTextureType_DISPLACEMENT,
            Assimp.aiTextureType_HEIGHT,
            Assimp.aiTextureType_NORMAL_CAMERA,
            Assimp.aiTextureType_NORMALS
        }) {
            Optional<Image> image = image(Slot.of(type));
            if (image.isPresent()) {
                TextureMap map = laid(image.get(), Slot.of(type));
                result = DataMaps.holdsNormals(image.get().asData())
                        ? result.with("normalMap", map)
                        : result.with("heightMap", map.with("channel", "luminance"))
                                .with(
                                        "heightScale",
                                        Math.min(
                                                Float.MAX_VALUE,
                                                Math.abs(strength) * DataMaps.HEIGHT_PER_RADIUS * shared.radius));
            }
        }
        return result;
    }
}
