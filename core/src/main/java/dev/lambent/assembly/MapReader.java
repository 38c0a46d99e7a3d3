package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the texture maps of one material. */
final class MapReader {
    private final Binder binder;
    private final Schema schema;
    private final Map<TextureMap, BoundArguments> arguments = new HashMap<>();

    MapReader(Binder binder) {
        this.binder = binder;
        schema = new Schema(binder.plugins());
    }

    /** Returns the product of some layers at a point. */
    Vec4 read(List<TextureMap> layers, SurfacePoint point, boolean color) {
        Vec3 at = Vec3.of(point.uv().x(), point.uv().y(), Scalar.ZERO);
        Vec4 result = Vec4.of(Vec3.ONE, Scalar.ONE);
        for (TextureMap layer : layers) {
            TextureSource source = schema.source(layer);
            Arguments map = arguments.computeIfAbsent(layer, key -> new BoundArguments(key.values(), binder));
            result = result.mul(
                    Guard.call(source, () -> source.sample(map, color ? Lookup.ofColor(at) : Lookup.ofData(at))));
        }
        return result;
    }
}
