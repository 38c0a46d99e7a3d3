package dev.lambent.texturing.image;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Footprint;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureFilter;
import java.util.List;
import java.util.Optional;

/** What textures of one flat image share: the choice of filters, and the levels that those need. */
final class Filtering {
    static final Parameter<String> FILTER =
            Parameter.plugin("filter", TextureFilter.KIND, "trilinear", "Texture filter");
    static final Parameter<String> MAG_FILTER = Parameter.plugin(
            "magFilter", TextureFilter.KIND, "", "Another filter for where a texel is larger than a pixel");

    private Filtering() {}

    private record Levels(Image image, boolean color, boolean coverage, boolean mipmapped)
            implements Derivation<Texture> {
        @Override
        public Texture compute() {
            Image decoded = color ? image : image.asData();
            if (mipmapped) {
                return coverage ? Mipmaps.of(decoded) : Mipmaps.ofIndependentChannels(decoded);
            }
            return Texture.of(coverage ? Fringe.added(decoded) : decoded);
        }
    }

    private record VarianceLevels(Texture means, boolean diagonal) implements Derivation<Texture> {

        @Override
        public Texture compute() {
            return Variances.of(means, diagonal);
        }
    }

    /** Returns the variance of the texels under a pixel. A filter without mip levels averages too few to count. */
    static Vec4 variance(Arguments map, Texture means, Wrap across, Wrap up, Vec2 uv) {
        return means.levels().size() == 1 ? Vec4.ZERO : variance(map, new VarianceLevels(means, false), across, up, uv);
    }

    /** Returns the variances of their red and green and the covariance of those, if the image is {@link Grooved}. */
    static Optional<Vec3> covariance(Arguments map, Texture means, Wrap across, Wrap up, Vec2 uv) {
        if (means.levels().size() == 1
                || !map.resources().derive(new Grooved(means.levels().get(0)))) {
            return Optional.empty();
        }
        Vec4 of = variance(map, new VarianceLevels(means, true), across, up, uv);
        return Optional.of(
                Vec3.of(of.x(), of.y(), of.z().mul(2).sub(of.x().add(of.y()).mul(0.5))));
    }

    private static Vec4 variance(Arguments map, VarianceLevels levels, Wrap across, Wrap up, Vec2 uv) {
        Sampler variances = map.resources().sampler(map.resources().derive(levels), across, up);
        Footprint footprint = footprint(uv);
        Scalar level = footprint.mipLevel(map.resources().sampler(levels.means, across, up));
        return variances
                .interpolate(footprint.center(), level.sub(1))
                .mul(level.saturate().div(Variances.SCALE));
    }

    private static Footprint footprint(Vec2 uv) {
        return Footprint.around(Vec2.of(uv.x(), uv.y().oneMinus()));
    }

    static Image single(Arguments map, Parameter<List<Image>> file) {
        List<Image> images = map.get(file);
        if (images.size() != 1) {
            throw map.origin(file)
                    .error("this map takes one file, not " + images.size()
                            + "; type: volume takes slices, and type: panorama six faces");
        }
        return images.get(0);
    }

    static Texture texture(Arguments map, Image image, Lookup at) {
        return map.resources()
                .derive(new Levels(
                        image,
                        at.isColor(),
                        at.hasCoverage(),
                        map.plugin(TextureFilter.KIND, FILTER).usesMipmaps()));
    }

    /** Reads at coordinates whose v = 0 is the bottom row. */
    static Vec4 sample(Arguments map, Sampler texture, Vec2 uv) {
        Footprint footprint = footprint(uv);
        Vec4 minified = map.plugin(TextureFilter.KIND, FILTER).sample(map, texture, footprint);
        if (map.get(MAG_FILTER).isEmpty()) {
            return minified;
        }
        return footprint
                .mipLevel(texture)
                .greaterThan(0)
                .select(minified, map.plugin(TextureFilter.KIND, MAG_FILTER).sample(map, texture, footprint));
    }
}
