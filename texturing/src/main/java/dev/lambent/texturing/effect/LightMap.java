package dev.lambent.texturing.effect;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.surface.BakedLight;
import dev.lambent.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Light that was computed in advance: the surface gains its colour times the map, read at the second UV set. Ambient
 * light has a map of its own, since materials may reflect it in another colour.
 */
public final class LightMap implements BakedLight {
    private static final Parameter<List<TextureMap>> MAP =
            Parameter.map("lightMap", "What a white surface would show; its mapping is uv2 by default");
    private static final Parameter<Scalar> INTENSITY =
            Parameter.number("lightMapIntensity", 1, "Factor on the light map").atLeast(0);

    private static final Parameter<List<TextureMap>> AMBIENT_MAP = Parameter.map(
            "ambientLightMap", "Ambient light that comes with the light map; its mapping is uv2 by default");

    @Override
    public String name() {
        return "light-map";
    }

    @Override
    public String description() {
        return "Light computed in advance";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAP, INTENSITY, AMBIENT_MAP);
    }

    @Override
    public Vec3 radiance(Surface surface) {
        Vec3 light = read(surface, MAP).mul(surface.color()).mul(surface.get(INTENSITY));
        if (surface.get(AMBIENT_MAP).isEmpty()) {
            return light;
        }
        Vec3 share = surface.has(CommonParameters.AMBIENT) ? surface.get(CommonParameters.AMBIENT) : surface.color();
        return light.add(read(surface, AMBIENT_MAP).mul(share).mul(surface.get(CommonParameters.OCCLUSION)));
    }

    private static Vec3 read(Surface surface, Parameter<List<TextureMap>> parameter) {
        return surface.pattern(withMappings(surface.get(parameter))).color(surface.point());
    }

    private static List<TextureMap> withMappings(List<TextureMap> layers) {
        String key = CommonParameters.MAPPING.name();
        return layers.stream()
                .map(map -> map.values().get(key).isPresent() ? map : map.with(key, "uv2"))
                .toList();
    }

    @Override
    public Material withExplicitMappings(Material material) {
        Material result = material;
        for (Parameter<?> map : List.of(MAP, AMBIENT_MAP)) {
            if (!layers(material, map).isEmpty()) {
                result = result.with(map.name(), new Value.Maps(withMappings(layers(material, map))));
            }
        }
        return result;
    }

    @Override
    public Material withLight(Material material, DoubleFunction<Image> light, Optional<Image> ambient) {
        // A light map that the material has already stays, with its factor, unless that hides it.
        double intensity = material.values().get(INTENSITY.name()).orElse(null) instanceof Value.Row row
                ? row.values().get(0)
                : 1;
        Material kept = intensity == 0
                ? material.withValues(material.values().without(MAP.name()).without(INTENSITY.name()))
                : material;
        Material lit = adding(kept, MAP, light.apply(intensity == 0 ? 1 : 1 / intensity));
        return ambient.map(image -> adding(lit, AMBIENT_MAP, image)).orElse(lit);
    }

    private static List<TextureMap> layers(Material material, Parameter<?> map) {
        return material.values().get(map.name()).orElse(null) instanceof Value.Maps maps ? maps.layers() : List.of();
    }

    /** The image is filtered without a mipmap, whose smaller levels would mix the charts. */
    private static Material adding(Material material, Parameter<?> parameter, Image image) {
        List<TextureMap> layers = new ArrayList<>(layers(material, parameter));
        TextureMap map = TextureMap.of(image).with("filter", "bilinear").with("wrap", "clamp");
        layers.add(layers.isEmpty() ? map : map.with(CommonParameters.MODE.name(), "add"));
        return material.with(parameter.name(), new Value.Maps(layers));
    }
}
