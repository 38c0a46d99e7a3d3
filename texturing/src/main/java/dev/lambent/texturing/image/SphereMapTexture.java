package dev.lambent.texturing.image;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;

/**
 * What lies in each direction, from the photograph of a mirror ball taken from +Z: the sphere map of classic OpenGL,
 * fixed in the world. Its coordinates are a direction.
 */
public final class SphereMapTexture implements TextureSource {
    private static final Parameter<List<Image>> FILE =
            Parameter.file("The picture of a mirror ball, which fills it").required();

    @Override
    public String name() {
        return "sphere-map";
    }

    @Override
    public String description() {
        return "A mirror ball's picture, seen in a mirror";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, Filtering.FILTER, Filtering.MAG_FILTER);
    }

    @Override
    public String defaultMapping() {
        return "mirror";
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        Vec3 ballNormal = at.point().normalize().add(Vec3.of(0, 0, 1)).normalize();
        Sampler sampler = map.resources()
                .sampler(Filtering.texture(map, Filtering.single(map, FILE), at), Wrap.CLAMP, Wrap.CLAMP);
        return Filtering.sample(map, sampler, ballNormal.xy().mul(0.5).add(0.5));
    }
}
