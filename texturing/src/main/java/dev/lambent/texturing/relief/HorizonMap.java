package dev.lambent.texturing.relief;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.Parallel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.Footprint;
import dev.lambent.texturing.image.Mipmaps;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Max's horizon mapping (1988). For each texel and eight directions, the slope up to the horizon is found once from the
 * height map; a pixel then needs two reads to know whether a light is above it.
 *
 * @param heights the height map
 * @param channel the channel that holds the heights
 * @param wrap what lies beyond its edges
 */
record HorizonMap(Image heights, int channel, Wrap wrap) implements Derivation<List<Texture>> {
    private static final int DIRECTIONS = 8;
    private static final int LONGEST_SIDE = 512;

    /** A slope s, in heights for each unit of u or v, is stored as s / (s + this). */
    private static final double MIDDLE_SLOPE = 24;

    static Scalar shadow(Surface surface, Vec3 toLight) {
        List<TextureMap> layers = surface.get(HeightField.MAP);
        HorizonMap horizons = of(layers, surface.origin(HeightField.MAP));
        List<Sampler> halves = surface.resources().derive(horizons).stream()
                .map(texture -> surface.resources().sampler(texture, horizons.wrap, horizons.wrap))
                .toList();
        SurfacePoint point = surface.point();
        Vec3 level = toLight.flattenedAlong(point.smoothNormal());
        Vec2 pixels = point.inPixels(level.normalize());
        Scalar rise = surface.pattern(layers)
                .project(point, at -> {
                    Vec2 perUnit = at.xy().dx().mul(pixels.x()).add(at.xy().dy().mul(pixels.y()));
                    return Vec4.of(
                            Vec3.ZERO,
                            slope(halves, at.xy(), perUnit.y().atan2(perUnit.x()))
                                    .mul(perUnit.length()));
                })
                .w()
                .mul(surface.get(HeightField.HEIGHT))
                // The horizons are those of the front; the back has others.
                .mul(point.side().max(0));
        return HeightField.penumbra(
                surface, toLight.dot(point.smoothNormal()).atan2(level.length()).sub(rise.atan2(Scalar.ONE)));
    }

    private static HorizonMap of(List<TextureMap> layers, Origin origin) {
        Values values = layers.get(0).values();
        if (layers.size() > 1
                || !layers.get(0).type().equals("image")
                || !(values.get("file").orElse(null) instanceof Value.Images file)) {
            throw origin.error(
                    "relief: horizon needs a heightMap of one image; parallax-occlusion casts shadows from any map");
        }
        Function<String, String> word =
                key -> values.get(key).orElse(null) instanceof Value.Text text ? text.text() : "";
        if (word.apply("channel").equals("luminance")
                || word.apply("encoding").equals("srgb")
                || Stream.of("amount", "amountMap", "mode").anyMatch(values.names()::contains)) {
            throw origin.error(
                    "relief: horizon reads one channel as it is stored, so its heightMap cannot have luminance, srgb, an amount or a mode");
        }
        Wrap wrap = switch (word.apply("wrap")) {
            case "", "repeat" -> Wrap.REPEAT;
            case "mirror" -> Wrap.MIRROR;
            default -> Wrap.CLAMP;
        };
        return new HorizonMap(
                file.images().get(0), Math.max(0, List.of("r", "g", "b", "a").indexOf(word.apply("channel"))), wrap);
    }

    /** Blends the two stored directions beside an azimuth. */
    private static Scalar slope(List<Sampler> halves, Vec2 uv, Scalar azimuth) {
        Footprint footprint = Footprint.around(Vec2.of(uv.x(), uv.y().oneMinus()));
        List<Scalar> stored = halves.stream()
                .flatMap(half -> half.interpolate(footprint.center(), footprint.mipLevel(half)).components().stream())
                .toList();
        Scalar blend = Scalar.ZERO;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            Scalar apart = azimuth.div(2 * Math.PI)
                    .add(0.5 - (double) direction / DIRECTIONS)
                    .fract()
                    .sub(0.5)
                    .abs()
                    .mul(DIRECTIONS);
            blend = blend.add(stored.get(direction).mul(apart.oneMinus().max(0)));
        }
        return blend.mul(MIDDLE_SLOPE).div(blend.oneMinus().max(1e-3));
    }

    @Override
    public List<Texture> compute() {
        Image field = Mipmaps.ofIndependentChannels(heights.asData()).levels().stream()
                .filter(level -> Math.max(level.width(), level.height()) <= LONGEST_SIDE)
                .findFirst()
                .orElseThrow();
        int width = field.width();
        float[] values = new float[width * field.height()];
        for (int i = 0; i < values.length; i++) {
            values[i] = field.get(i % width, i / width, channel);
        }
        List<int[]> bytes = Parallel.map(DIRECTIONS, direction -> horizon(values, width, direction));
        return Stream.of(0, 4)
                .map(first -> {
                    int[] argb = new int[values.length];
                    Arrays.setAll(
                            argb,
                            i -> (bytes.get(first + 3)[i] << 24)
                                    | (bytes.get(first)[i] << 16)
                                    | (bytes.get(first + 1)[i] << 8)
                                    | bytes.get(first + 2)[i]);
                    return Mipmaps.ofIndependentChannels(Image.ofLinear(width, field.height(), argb));
                })
                .toList();
    }

    private int[] horizon(float[] values, int width, int direction) {
        int height = values.length / width;
        double angle = 2 * Math.PI * direction / DIRECTIONS;
        int side = Math.max(width, height);
        float[] steepest = new float[values.length];
        // Steps lengthen with distance, where a texel more or less changes the slope little.
        for (double texels = 1; texels <= side / 2.0; texels = Math.max(texels + 1, texels * 1.12)) {
            int right = (int) Math.round(texels / side * width * StrictMath.cos(angle));
            int up = (int) Math.round(texels / side * height * StrictMath.sin(angle));
            double distance = new Vector3((double) right / width, (double) up / height, 0).length();
            int[] columns = IntStream.range(0, width)
                    .map(x -> wrap.apply(x + right, width))
                    .toArray();
            for (int y = 0; y < height && distance > 0; y++) {
                int row = wrap.apply(y - up, height) * width;
                for (int x = 0; x < width; x++) {
                    steepest[y * width + x] = Math.max(
                            steepest[y * width + x],
                            (values[row + columns[x]] - values[y * width + x]) * (float) (1 / distance));
                }
            }
        }
        return IntStream.range(0, steepest.length)
                .map(i -> (int) Math.round(255 * steepest[i] / (steepest[i] + MIDDLE_SLOPE)))
                .toArray();
    }
}
