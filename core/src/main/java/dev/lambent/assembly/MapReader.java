package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the texture maps of one material, and combines their layers. */
final class MapReader {
    private final Binder binder;
    private final boolean seeThrough;
    private final Set<Value> opacityFiles;
    private final Map<TextureMap, MapLayer> bound = new HashMap<>();

    /** What a map is read for. */
    enum Use {
        /** The colour of the surface, whose alpha says where there is any. */
        COLOR,
        /** Another colour, such as emission. Its alpha is coverage only if the opacity is read from the same image. */
        TINT,
        DATA,
        OPACITY
    }

    private record HasAlpha(Image image) implements Derivation<Boolean> {
        @Override
        public Boolean compute() {
            return !image.isOpaque();
        }
    }

    /**
     * Creates a reader.
     *
     * @param seeThrough whether the material has an opacity map, so that the alpha of its colours may be coverage
     * @param opacityFiles the images of that map
     */
    MapReader(Binder binder, boolean seeThrough, Set<Value> opacityFiles) {
        this.opacityFiles = opacityFiles;
        this.binder = binder;
        this.seeThrough = seeThrough;
    }

    /** Maps that differ only in their channel share their values, and so their texture reads. */
    private MapLayer layer(TextureMap description) {
        return bound.computeIfAbsent(
                description.withValues(description.values().without(CommonParameters.CHANNEL.name())),
                key -> new MapLayer(key, binder));
    }

    /** Returns a value with some layers applied to it, from the first to the last. */
    Vec3 apply(Vec3 base, List<TextureMap> layers, SurfacePoint point, Use use) {
        Vec3 value = base;
        for (TextureMap description : layers) {
            Arguments map = layer(description).map;
            Vec4 texel = texel(description, point, use);
            String mode = map.get(CommonParameters.MODE);
            Vec3 full = switch (mode) {
                case "modulate" -> value.mul(texel.xyz());
                case "add" -> value.add(texel.xyz());
                case "decal" -> value.mix(texel.xyz(), texel.w());
                default -> texel.xyz();
            };
            value = map.has(CommonParameters.AMOUNT) || map.has(CommonParameters.AMOUNT_MAP)
                    ? value.mix(full, amount(map, point))
                    : full;
        }
        return value;
    }

    private Scalar amount(Arguments map, SurfacePoint point) {
        return apply(Vec3.all(map.get(CommonParameters.AMOUNT)), map.get(CommonParameters.AMOUNT_MAP), point, Use.DATA)
                .x();
    }

    /** Returns one layer's chosen channel as a grey, or else its colour, with its alpha. */
    Vec4 texel(TextureMap description, SurfacePoint point, Use use) {
        return read(description, point, use, MapLayer::sample);
    }

    /** Returns the mean, then the mean square, within the pixel, of the product of the layers that multiply an opacity. */
    Vec2 opacityMoments(List<TextureMap> layers, SurfacePoint point) {
        Vec2 moments = Vec2.of(1, 1);
        for (TextureMap description : layers) {
            Arguments map = layer(description).map;
            String mode = map.get(CommonParameters.MODE);
            boolean whole = !map.has(CommonParameters.AMOUNT) && !map.has(CommonParameters.AMOUNT_MAP);
            if (whole && (mode.equals("modulate") || mode.equals("replace"))) {
                Scalar mean = texel(description, point, Use.OPACITY).x();
                Scalar variance = read(description, point, Use.OPACITY, MapLayer::variance)
                        .x();
                Vec2 own = Vec2.of(mean, mean.square().add(variance));
                moments = mode.equals("replace") ? own : moments.mul(own);
            }
        }
        return moments;
    }

    private interface Reading {
        Vec4 of(MapLayer layer, Vec3 coordinates, boolean color, boolean coverage);
    }

    private Vec4 read(TextureMap description, SurfacePoint point, Use use, Reading reading) {
        MapLayer layer = layer(description);
        String asked = ((Value.Text) CommonParameters.CHANNEL.valueIn(description.values())).text();
        String channel = asked.equals("auto") && use == Use.OPACITY && hasAlpha(description) ? "a" : asked;
        // Alpha is read from the colour texture, which the material most likely has already.
        boolean color = use == Use.COLOR || use == Use.TINT || channel.equals("a");
        boolean ofSurface = use == Use.COLOR
                || use == Use.OPACITY
                || description
                        .values()
                        .get("file")
                        .filter(opacityFiles::contains)
                        .isPresent();
        boolean coverage = (color && ofSurface && seeThrough)
                || layer.map.get(CommonParameters.MODE).equals("decal");
        Vec4 texel = layer.project(point, at -> reading.of(layer, at, color, coverage));
        return Vec4.of(
                switch (channel) {
                    case "auto" -> texel.xyz();
                    case "luminance" -> Vec3.all(texel.xyz().luminance());
                    default -> Vec3.all(texel.components().get("rgba".indexOf(channel)));
                },
                texel.w());
    }

    private boolean hasAlpha(TextureMap description) {
        return description.values().get("file").orElse(null) instanceof Value.Images files
                && files.images().stream().anyMatch(image -> binder.derive(new HasAlpha(image)));
    }

    Pattern pattern(List<TextureMap> layers) {
        return new Pattern() {
            @Override
            public Vec3 color(SurfacePoint point) {
                return apply(Vec3.ONE, layers, point, Use.COLOR);
            }

            @Override
            public Vec4 composite(SurfacePoint point) {
                Vec4 sum = Vec4.ZERO;
                for (TextureMap description : layers) {
                    Vec4 texel = texel(description, point, Use.COLOR);
                    Scalar alpha =
                            texel.w().mul(amount(layer(description).map, point)).saturate();
                    sum = sum.mix(Vec4.of(texel.xyz(), Scalar.ONE), alpha);
                }
                return sum;
            }

            @Override
            public Vec3 data(SurfacePoint point) {
                return apply(Vec3.ONE, layers, point, Use.DATA);
            }

            @Override
            public Vec3 normal(SurfacePoint point, Scalar strength) {
                Vec3 normal = point.normal();
                for (TextureMap description : layers) {
                    MapLayer layer = layer(description);
                    normal = layer.normal(point.withNormal(normal), strength.mul(amount(layer.map, point)))
                            .normalize();
                }
                return normal;
            }

            @Override
            public Scalar slopeVariance(SurfacePoint point, Scalar strength) {
                Scalar sum = Scalar.ZERO;
                for (TextureMap description : layers) {
                    MapLayer layer = layer(description);
                    Vec4 stored = layer.project(point, at -> layer.variance(at, false, false));
                    // A tilt is twice the stored value, less 1.
                    Scalar factor = strength.mul(amount(layer.map, point)).mul(2);
                    sum = sum.add(stored.x().add(stored.y()).mul(factor.square()));
                }
                return sum;
            }

            @Override
            public Optional<Vec3> stretch(SurfacePoint point, Scalar strength) {
                return layers.stream()
                        .map(MapReader.this::layer)
                        .flatMap(layer -> layer.stretch(point, strength.mul(amount(layer.map, point))).stream())
                        .findFirst();
            }

            @Override
            public Scalar texelsPerPixel(SurfacePoint point) {
                return layers.isEmpty() ? Scalar.ONE : layer(layers.get(0)).texelsPerPixel(point);
            }

            @Override
            public Vec4 project(SurfacePoint point, Function<Vec3, Vec4> function) {
                return layers.isEmpty()
                        ? function.apply(Vec3.ZERO)
                        : layer(layers.get(0)).project(point, function);
            }
        };
    }
}
