package dev.lambent.texturing.image;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A 3D texture from a stack of images, from w = 0 to w = 1. It repeats, and is linear within and between mip levels. */
public final class VolumeTexture implements TextureSource {
    private static final Parameter<List<Image>> FILE =
            Parameter.file("The slices, all of one size").required();

    @Override
    public String name() {
        return "volume";
    }

    @Override
    public String description() {
        return "A 3D texture from slices";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public String defaultMapping() {
        return "solid";
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        List<Image> slices = map.get(FILE);
        if (slices.isEmpty()
                || slices.stream()
                        .anyMatch(slice -> slice.width() != slices.get(0).width()
                                || slice.height() != slices.get(0).height())) {
            throw map.origin(FILE).error("a volume's slices must all have one size");
        }
        VolumeAtlas atlas = map.resources().derive(new VolumeAtlas.Packing(slices, at.isColor()));
        Sampler texels = map.resources().sampler(atlas.texture(), Wrap.CLAMP, Wrap.CLAMP);
        UnaryOperator<Scalar> layout = map.resources().table(atlas.layout());
        Vec3 point =
                Vec3.of(at.point().x(), at.point().y().oneMinus(), at.point().z());
        Vec3 size = Vec3.generate(axis -> layout.apply(Scalar.of(axis)));
        Scalar longest = point.dx().mul(size).length().max(point.dy().mul(size).length());
        Scalar last = map.resources().uniform(atlas.levels() - 1);
        Scalar level = longest.max(1).log2().min(last);
        Function<Scalar, Vec4> inLevel = index ->
                read(texels, column -> layout.apply(index.mul(VolumeAtlas.ROW).add(column)), point);
        return inLevel.apply(level.floor())
                .mix(inLevel.apply(level.floor().add(1).min(last)), level.fract());
    }

    private static Vec4 read(Sampler texels, IntFunction<Scalar> layout, Vec3 point) {
        Vec3 size = Vec3.generate(layout);
        Scalar columns = layout.apply(3);
        Scalar depth = point.z().fract().mul(size.z()).sub(0.5);
        Vec2 within = point.xy().map(Scalar::fract).mul(size.xy()).add(1);
        Function<Scalar, Vec4> inSlice = unwrapped -> {
            Scalar slice =
                    unwrapped.sub(unwrapped.add(0.5).div(size.z()).floor().mul(size.z()));
            Scalar row = slice.add(0.5).div(columns).floor();
            Vec2 corner = Vec2.of(slice.sub(row.mul(columns)), row)
                    .mul(size.xy().add(2))
                    .add(Vec2.of(Scalar.ZERO, layout.apply(4)));
            return texels.interpolate(corner.add(within).div(texels.size()), Scalar.ZERO);
        };
        return inSlice.apply(depth.floor()).mix(inSlice.apply(depth.floor().add(1)), depth.fract());
    }
}
