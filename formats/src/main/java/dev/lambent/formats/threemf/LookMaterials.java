package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Turns looks into materials. All are double-sided, since files for printing are often wound carelessly. */
final class LookMaterials {
    private static final Map<String, String> WRAPS = Map.of("mirror", "mirror", "clamp", "clamp", "none", "border");

    /** The ids in a look count within one part. The size is 0 unless the look is translucent. */
    private record Use(Look look, ModelPart part, double size) {}

    private final OpcPackage archive;
    private final Map<Use, Material> made = new HashMap<>();
    private final Map<Image, Image> shadows = new HashMap<>();

    LookMaterials(OpcPackage archive) {
        this.archive = archive;
    }

    /** Returns the material of a look that an object of a part defines, on a mesh. */
    Material of(Look look, ObjectResource owner, Mesh mesh) {
        double size =
                look.finish() instanceof Finish.Translucent ? mesh.bounds().radius() : 0;
        return made.computeIfAbsent(new Use(look, owner.part, size), use -> convert(use, owner.origin));
    }

    private Material convert(Use use, Origin origin) {
        Look look = use.look;
        List<TextureMap> layers = new ArrayList<>();
        List<TextureMap> cover = new ArrayList<>();
        int argb = look.argb();
        for (Look.Layer layer : look.layers()) {
            Optional<TextureMap> map = map(layer, use, origin, image -> image);
            map.ifPresent(layers::add);
            if (map.isEmpty() && layer.blend() == Look.Blend.REPLACE) {
                argb = layer.argb();
            }
            if (layer.blend() == Look.Blend.DECAL && !look.finish().equals(Finish.MATTE)) {
                map(layer, use, origin, this::shadow).ifPresent(cover::add);
            }
        }
        Vector3 color = Argb.linear(argb);
        Material material;
        String colorKey = "diffuse";
        if (look.finish() instanceof Finish.Metallic finish) {
            colorKey = "baseColor";
            color = times(color, finish.factor());
            boolean packed = finish.metallicMap() == finish.roughnessMap();
            data(finish.metallicMap(), packed ? "g" : "r", use, origin).ifPresent(map -> cover.add(0, map));
            material = withMaps(
                    start("pbr", origin).with("metallic", finish.metallic()).with("roughness", finish.roughness()),
                    "metallicMap",
                    cover);
            material = withMaps(
                    material,
                    "roughnessMap",
                    data(finish.roughnessMap(), "r", use, origin).stream().toList());
        } else if (look.finish() instanceof Finish.Specular finish) {
            color = times(color, finish.factor());
            boolean packed = finish.specularMap() == finish.glossinessMap();
            material = start("pbr-specular", origin)
                    .with("specular", Argb.color(finish.color()))
                    .with("glossiness", finish.glossiness());
            material = withMaps(
                    material,
                    "specularMap",
                    data(finish.specularMap(), "", use, origin).stream().toList());
            material = withMaps(
                    material,
                    "glossinessMap",
                    data(finish.glossinessMap(), packed ? "a" : "r", use, origin).stream()
                            .toList());
        } else if (look.finish() instanceof Finish.Translucent finish) {
            colorKey = "baseColor";
            argb = Argb.WHITE;
            color = Argb.linear(argb);
            material = withMaps(glass(finish, use, origin), "transmissionMap", cover);
        } else {
            material = start("lambert", origin);
        }
        material =
                withMaps(material.with(colorKey, new Color(color.x(), color.y(), color.z())), colorKey + "Map", layers);
        return argb >>> 24 == 0xff ? material : material.with("opacity", Argb.alpha(argb));
    }

    /** The attenuation gives the colour; the scene is in millimetres. */
    private static Material glass(Finish.Translucent finish, Use use, Origin origin) {
        double distance = Math.max(1e-6, use.size * use.part.millimetres);
        Vector3 depth = finish.attenuation().mul(distance / 1000);
        return start("pbr", origin)
                .with("transmission", 1)
                .with("roughness", finish.roughness())
                .with("ior", finish.ior())
                .with("thickness", use.size)
                .with("attenuationDistance", distance)
                .with(
                        "attenuationColor",
                        new Color(StrictMath.exp(-depth.x()), StrictMath.exp(-depth.y()), StrictMath.exp(-depth.z())));
    }

    private static Material start(String model, Origin origin) {
        return Material.of(model).withValues(Values.at(origin)).with("doubleSided", true);
    }

    private static Vector3 times(Vector3 color, int argb) {
        Vector3 factor = Argb.linear(argb);
        return new Vector3(color.x() * factor.x(), color.y() * factor.y(), color.z() * factor.z());
    }

    private static Material withMaps(Material material, String key, List<TextureMap> maps) {
        return maps.isEmpty() ? material : material.with(key, new Value.Maps(maps));
    }

    /** Returns black with an image's alpha. As a decal on {@code metallic} or {@code transmission}, it makes the image paint. */
    private Image shadow(Image image) {
        return shadows.computeIfAbsent(
                image,
                key -> Image.ofSrgb(
                        key.width(),
                        key.height(),
                        Arrays.stream(key.toSrgb().argb())
                                .map(texel -> texel & Argb.OPAQUE)
                                .toArray()));
    }

    /** Returns a map of display properties, which lies as the first texture does. */
    private Optional<TextureMap> data(int texture, String channel, Use use, Origin origin) {
        if (texture == XmlCursor.ABSENT || use.look.layers().isEmpty()) {
            return Optional.empty();
        }
        return map(new Look.Layer(texture, 0, Argb.WHITE, Look.Blend.MODULATE), use, origin, image -> image)
                .map(map -> channel.isEmpty() ? map : map.with("channel", channel));
    }

    private Optional<TextureMap> map(Look.Layer layer, Use use, Origin origin, UnaryOperator<Image> change) {
        Optional<TextureMap> map = layer.texture() == XmlCursor.ABSENT
                ? Optional.of(TextureMap.of(change.apply(Image.ofSrgb(1, 1, new int[] {layer.argb()}))))
                : use.part
                        .properties
                        .texture(layer.texture(), origin)
                        .flatMap(texture -> archive.image(texture.path(), texture.origin())
                                .map(image -> sampled(TextureMap.of(change.apply(image)), texture, layer.argb())));
        return map.map(found -> layer.uvSet() == 0 ? found : found.with("mapping", "uv2"))
                .map(found -> layer.blend() == Look.Blend.MODULATE
                        ? found
                        : found.with("mode", layer.blend().name().toLowerCase(Locale.ROOT)));
    }

    private static TextureMap sampled(TextureMap plain, PropertyGroups.TextureResource texture, int beyond) {
        String across = WRAPS.getOrDefault(texture.tileU(), "repeat");
        String up = WRAPS.getOrDefault(texture.tileV(), "repeat");
        TextureMap map = plain.with("wrap", across).with("wrapV", up);
        if (across.equals("border") || up.equals("border")) {
            map = map.with("border", Argb.color(beyond)).with("borderAlpha", Argb.alpha(beyond));
        }
        return texture.filter().equals("nearest") ? map.with("magFilter", "nearest") : map;
    }
}
