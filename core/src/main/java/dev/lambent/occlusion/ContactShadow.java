package dev.lambent.occlusion;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Parallel;

/**
 * The share of distant light that the ground loses, baked into a texture. Each beam's shadow is blurred in proportion to the
 * distance of what casts it, until it meets those of its neighbours: it is sharp at a foot, and smooth further up.
 *
 * @param softness a factor on the blur
 */
public record ContactShadow(Beams beams, GroundPatch patch, double softness) implements Derivation<Bindings> {
    private static final TextureSlot TEXTURE = new TextureSlot("contactShadow", Wrap.CLAMP, Wrap.CLAMP);
    private static final String PLACE = "contactShadowPlace";

    /** The texels across the patch's diagonal. */
    private static final int DIAGONAL = 320;

    /** Shadows are sorted into layers by the distance of their casters, which doubles from one to the next. */
    private static final int LAYERS = 6;

    /** That distance for the first layer, in texels. */
    private static final float NEAREST = 3;

    /** The deviation of the blur over that distance: half the angle between neighbouring beams. */
    private static final double SPREAD = 0.16;

    /** Returns the share of the light that is lost at a place on the ground. It is a grey unless something tints it. */
    public static Vec3 at(Vec3 position, boolean tinted) {
        Vec2 corner = Vec2.of(Programs.uniform(PLACE, 0), Programs.uniform(PLACE, 1));
        Vec2 scale = Vec2.of(Programs.uniform(PLACE, 2), Programs.uniform(PLACE, 3));
        Vec4 lost = Programs.sampler(TEXTURE)
                .interpolate(Vec2.of(position.x(), position.z()).sub(corner).mul(scale), Scalar.ZERO);
        return tinted ? lost.xyz() : Vec3.all(lost.x());
    }

    @Override
    public Bindings compute() {
        Bounds box = patch.bounds();
        double texel = Math.max(2 * box.radius() / DIAGONAL, Float.MIN_NORMAL);
        // The outermost texels lie beyond the patch, so they are clear.
        Vector3 first = box.min().sub(new Vector3(texel, 0, texel));
        int width = (int) ((box.max().x() - box.min().x()) / texel) + 4;
        int height = (int) ((box.max().z() - box.min().z()) / texel) + 4;
        int channels = beams.isTinted() ? 3 : 1;
        float[][] layers = new float[channels * LAYERS][width * height];
        double irradiance = 0;
        for (Beams.Beam beam : beams.all) {
            irradiance += irradiance(beam);
        }
        double whole = irradiance;
        Parallel.forEach(whole > 0 ? height : 0, row -> {
            for (Beams.Beam beam : beams.all) {
                cast(
                        beam,
                        (float) (irradiance(beam) / whole),
                        first.add(new Vector3(0, 0, row * texel)),
                        texel,
                        layers,
                        row * width,
                        width);
            }
        });
        Parallel.forEach(
                layers.length,
                layer -> BoxBlur.gaussian(layers[layer], width, softness * SPREAD * NEAREST * (1 << (layer % LAYERS))));
        int stride = beams.isTinted() ? 4 : 1;
        float[] lost = new float[stride * width * height];
        Parallel.forEach(height, row -> {
            for (int column = 0, at = row * width; column < width; column++, at++) {
                double fade = patch.fade(first.x() + column * texel, first.z() + row * texel);
                for (int channel = 0; channel < channels; channel++) {
                    float sum = 0;
                    for (int layer = 0; layer < LAYERS; layer++) {
                        sum += layers[channel * LAYERS + layer][at];
                    }
                    lost[stride * at + channel] = (float) (Math.max(0, sum) * fade);
                }
            }
        });
        Image image = beams.isTinted() ? Image.ofLinear(width, height, lost) : Image.ofGray(width, height, lost);
        return Bindings.builder()
                .texture(TEXTURE.name(), Texture.of(image))
                .row(PLACE, first.x() - texel / 2, first.z() - texel / 2, 1 / (width * texel), 1 / (height * texel))
                .build();
    }

    private static double irradiance(Beams.Beam beam) {
        return beam.forward() * Math.max(0, beam.maps().depths().get(0).toMap[9]);
    }

    /** Adds a beam's shadow to a row of texels, which runs along x from a start. The last maps cover the whole scene. */
    private void cast(
            Beams.Beam beam, float share, Vector3 start, double texel, float[][] layers, int offset, int width) {
        Row solid = new Row(beam, beams.proxies.size() - 1, start, texel);
        Row clear = beams.isTinted() ? new Row(beam, beams.tintLevel, start, texel) : solid;
        TintMap tint = beam.maps().tint().orElse(null);
        float[] passed = new float[3];
        for (int x = 0; x < width; x++) {
            // All lies above the ground, so the surface that is last along the beam is the nearest caster.
            float last = solid.moveTo(x)
                    ? solid.map.reach[2 * (solid.row * solid.map.width + solid.column) + 1]
                    : DepthMap.EMPTY;
            if (last != DepthMap.EMPTY) {
                for (int first = 0; first < layers.length; first += LAYERS) {
                    add(share, solid.distance(last), layers, first, offset + x);
                }
            } else if (tint != null && clear.moveTo(x)) {
                float distance = clear.distance(tint.passAll(clear.column, clear.row, passed));
                for (int channel = 0; channel < 3; channel++) {
                    if (passed[channel] < 1) {
                        add(share * (1 - passed[channel]), distance, layers, channel * LAYERS, offset + x);
                    }
                }
            }
        }
    }

    /** Shares a loss between the two layers of a channel whose distances enclose one, given in units of the first's. */
    private static void add(float loss, float casterDistance, float[][] layers, int firstLayer, int at) {
        float distance = casterDistance;
        int layer = firstLayer;
        for (; distance >= 2 && layer < firstLayer + LAYERS - 2; layer++) {
            distance *= 0.5f;
        }
        float upper = distance < 1 ? 0 : distance > 2 ? loss : loss * (distance - 1);
        layers[layer][at] += loss - upper;
        layers[layer + 1][at] += upper;
    }

    /** A row of the ground's texels, as one of a beam's depth maps sees it. */
    private final class Row {

        final DepthMap map;
        int column;
        int row;
        private final float step;
        private final float left;
        private final float bottom;
        private final float depth;
        private float along;

        Row(Beams.Beam beam, int level, Vector3 start, double texel) {
            Proxy proxy = beams.proxies.get(level);
            map = beam.maps().depths().get(level);
            float[] m = map.toMap;
            Vector3 from = start.sub(proxy.region().center()).mul(1 / proxy.texel());
            step = (float) (texel / proxy.texel());
            left = (float) (m[0] * from.x() + m[1] * from.y() + m[2] * from.z() + m[3] + 0.5);
            bottom = (float) (m[4] * from.x() + m[5] * from.y() + m[6] * from.z() + m[7] + 0.5);
            depth = (float) (m[8] * from.x() + m[9] * from.y() + m[10] * from.z());
        }

        /** Finds the map's texel for one of the row's, and returns whether there is one. */
        boolean moveTo(int x) {
            along = x * step;
            column = (int) (left + along * map.toMap[0]);
            row = (int) (bottom + along * map.toMap[4]);
            return column > 0 && column < map.width && row > 0 && row < map.height;
        }

        /** Returns the distance to a surface that has some reach against the axis, in units of the first layer's. */
        float distance(float reach) {
            return (-reach - depth - along * map.toMap[8]) / (step * NEAREST);
        }
    }
}
