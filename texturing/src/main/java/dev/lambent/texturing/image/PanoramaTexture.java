package dev.lambent.texturing.image;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.CubeMaps;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;

/** What lies in each direction, from an equirectangular image or a cube's six faces. Its coordinates are a direction. */
public final class PanoramaTexture implements TextureSource {
    private static final Parameter<List<Image>> FILE = Parameter.file(
                    "One equirectangular image, or the faces +X, -X, +Y, -Y, +Z, -Z")
            .required();

    private record Unfolded(List<Image> faces) implements Derivation<Image> {
        @Override
        public Image compute() {
            return CubeMaps.toEquirectangular(faces);
        }
    }

    @Override
    public String name() {
        return "panorama";
    }

    @Override
    public String description() {
        return "An equirectangular or cube map, seen in a mirror";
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
        List<Image> images = map.get(FILE);
        if (images.size() != 1 && images.size() != 6) {
            throw map.origin(FILE).error("a panorama takes one file or six, not " + images.size());
        }
        Image image = images.size() == 1 ? images.get(0) : map.resources().derive(new Unfolded(images));
        Vec3 direction = at.point();
        Scalar u = direction.z().atan2(direction.x()).div(2 * Math.PI).add(0.5);
        Scalar level = Vec2.of(direction.x(), direction.z()).length();
        Vec2 uv = Vec2.of(u, direction.y().atan2(level).div(Math.PI).add(0.5));
        // Toward a pole u changes ever faster, but the texels are ever more alike; left alone it would blur a spot
        // there.
        Vec2 calm = Vec2.of(level.div(direction.length().max(1e-18)), Scalar.ONE);
        Sampler sampler = map.resources().sampler(Filtering.texture(map, image, at), Wrap.REPEAT, Wrap.CLAMP);
        return Filtering.sample(
                map, sampler, uv.withSlopes(uv.dx().mul(calm), uv.dy().mul(calm)));
    }
}
