package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.util.Optional;
import java.util.function.Function;

/** One layer of a map, with its plugins resolved and its values bound. */
final class MapLayer {
    final Arguments map;
    private final TextureSource source;
    private final TextureMapping mapping;

    MapLayer(TextureMap description, Binder binder) {
        Schema schema = new Schema(binder.plugins());
        map = new BoundArguments(description.values(), binder);
        source = schema.source(description);
        mapping = schema.mapping(description);
    }

    /** Returns what a function gives for the layer's transformed coordinates. */
    Vec4 project(SurfacePoint point, Function<Vec3, Vec4> function) {
        return Guard.call(
                mapping, () -> mapping.sample(map, point, coordinates -> function.apply(transformed(coordinates))));
    }

    private Vec3 transformed(Vec3 coordinates) {
        Vec3 scaled = coordinates.mul(map.get(CommonParameters.SCALE));
        Scalar cos = map.get(CommonParameters.ROTATION).toRadians().cos();
        Scalar sin = map.get(CommonParameters.ROTATION).toRadians().sin();
        return Vec3.of(
                        scaled.x().mul(cos).sub(scaled.y().mul(sin)),
                        scaled.x().mul(sin).add(scaled.y().mul(cos)),
                        scaled.z())
                .add(map.get(CommonParameters.OFFSET));
    }

    Vec4 sample(Vec3 coordinates, boolean color, boolean coverage) {
        return Guard.call(source, () -> source.sample(map, lookup(coordinates, color, coverage)));
    }

    Vec4 variance(Vec3 coordinates, boolean color, boolean coverage) {
        return Guard.call(source, () -> source.variance(map, lookup(coordinates, color, coverage)));
    }

    private Lookup lookup(Vec3 coordinates, boolean color, boolean coverage) {
        String encoding = map.get(CommonParameters.ENCODING);
        Lookup at = encoding.equals("srgb") || (color && encoding.equals("auto"))
                ? Lookup.ofColor(coordinates)
                : Lookup.ofData(coordinates);
        return coverage ? at.withCoverage() : at;
    }

    Scalar texelsPerPixel(SurfacePoint point) {
        return Guard.call(source, () -> source.resolution(map))
                .map(size -> project(
                                point,
                                at -> Vec4.of(
                                        Vec3.ZERO,
                                        at.xy()
                                                .dx()
                                                .mul(size)
                                                .length()
                                                .min(at.xy().dy().mul(size).length())))
                        .w())
                .orElse(Scalar.ONE);
    }

    /** Returns the point's normal as this layer, a normal map, tilts it. It is not normalised. */
    Vec3 normal(SurfacePoint point, Scalar strength) {
        return project(point, at -> {
                    Vec3 local = sample(at, false, false).xyz().mul(2).add(-1);
                    Vec3 sideways = inWorld(local.xy().mul(strength), at, point);
                    return Vec4.of(sideways.add(point.normal().mul(local.z())), Scalar.ZERO);
                })
                .xyz();
    }

    /** Returns the {@link dev.lambent.surface.Surface#stretch} of this layer, a normal map, if it has grooves. */
    Optional<Vec3> stretch(SurfacePoint point, Scalar strength) {
        if (covariance(Vec3.ZERO).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(project(point, at -> {
                    // A tilt is twice the stored value, and a squared slope is twice a variance.
                    Vec2 axis = majorAxis(covariance(at).orElseThrow()).mul(strength.mul(Math.sqrt(8)));
                    return Vec4.of(inWorld(axis, at, point), Scalar.ZERO);
                })
                .xyz());
    }

    private Optional<Vec3> covariance(Vec3 coordinates) {
        return Guard.call(source, () -> source.covariance(map, lookup(coordinates, false, false)));
    }

    /** Returns the first eigenvector of a covariance matrix; its squared length is the difference of the eigenvalues. */
    private static Vec2 majorAxis(Vec3 covariance) {
        Scalar half = covariance.x().sub(covariance.y()).mul(0.5);
        Scalar radius = Vec2.of(half, covariance.z()).length();
        return Vec2.of(
                radius.add(half).max(0).sqrt(),
                radius.sub(half).max(0).sqrt().mul(covariance.z().lessThan(0).select(-1, 1)));
    }

    /** Turns a vector in the map's red and green into one along the surface. */
    private Vec3 inWorld(Vec2 tilt, Vec3 coordinates, SurfacePoint point) {
        if (mapping.followsTangents() && !map.has(CommonParameters.ROTATION)) {
            Vec2 signed = tilt.mul(map.get(CommonParameters.SCALE)
                    .xy()
                    .map(factor -> factor.lessThan(0).select(-1, 1)));
            return point.tangent().mul(signed.x()).add(point.bitangent().mul(signed.y()));
        }
        return growing(coordinates.x(), point)
                .mul(tilt.x())
                .add(growing(coordinates.y(), point).mul(tilt.y()))
                .mul(point.side());
    }

    /** Returns the direction along the surface in which a coordinate grows fastest. */
    private static Vec3 growing(Scalar coordinate, SurfacePoint point) {
        Vec2 slopes = Vec2.of(coordinate.dx(), coordinate.dy());
        return Vec3.generate(axis -> point.inPixels(Vec3.generate(i -> i == axis ? Scalar.ONE : Scalar.ZERO))
                        .dot(slopes))
                .normalize();
    }
}
