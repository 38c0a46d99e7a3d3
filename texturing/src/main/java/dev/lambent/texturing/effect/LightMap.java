package dev.lambent.texturing.effect;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.List;

/**
 * Light that was computed in advance: the surface gains its colour times the map, read at the second UV set. Ambient
 * light has a map of its own, since materials may reflect it in another colour.
 */
public final class LightMap implements SurfaceEffect {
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
        String key = CommonParameters.MAPPING.name();
        List<TextureMap> layers = surface.get(parameter).stream()
                .map(map -> map.values().get(key).isPresent() ? map : map.with(key, "uv2"))
                .toList();
        return surface.pattern(layers).color(surface.point());
    }
}
