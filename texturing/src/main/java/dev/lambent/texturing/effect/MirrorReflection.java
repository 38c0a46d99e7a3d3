package dev.lambent.texturing.effect;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.List;

/** Environment mapping (Blinn and Newell 1976): the surface gains a sharp reflection of a map that lights nothing else. */
public final class MirrorReflection implements SurfaceEffect {
    private static final Parameter<List<TextureMap>> MAP =
            Parameter.map("reflectionMap", "The surroundings; an image is taken as a panorama");
    private static final Parameter<Vec3> REFLECTIVITY = Parameter.color("reflectivity", 1, "Factor on the reflection");

    @Override
    public String name() {
        return "reflection-map";
    }

    @Override
    public String description() {
        return "A mirror image of a panorama";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAP, REFLECTIVITY);
    }

    @Override
    public Vec3 radiance(Surface surface) {
        List<TextureMap> layers = surface.get(MAP).stream()
                .map(map ->
                        map.type().equals("image") ? TextureMap.of("panorama").withValues(map.values()) : map)
                .toList();
        return surface.pattern(layers).color(surface.point()).mul(surface.get(REFLECTIVITY));
    }
}
