package dev.lambent.occlusion;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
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

    /** Returns the share of the light that is lost at a place on the ground. */
    public static Scalar at(Vec3 position) {
        Vec2 corner = Vec2.of(Programs.uniform(PLACE, 0), Programs.uniform(PLACE, 1));
        Vec2 scale = Vec2.of(Programs.uniform(PLACE, 2), Programs.uniform(PLACE, 3));
        return Programs.sampler(TEXTURE)
                .interpolate(Vec2.of(position.x(), position.z()).sub(corner).mul(scale), Scalar.ZERO)
                .x();
    }

    @Override
    public Bindings compute() {
        Bounds box = patch.bounds();
        double texel = Math.max(2 * box.radius() / DIAGONAL, Float.MIN_NORMAL);
        // The outermost texels lie beyond the patch, so they are clear.
        Vector3 first = box.min().sub(new Vector3(texel, 0, texel));
        int width = (int) ((box.max().x() - box.min().x()) / texel) + 4;
        int height = (int) ((box.max().z() - box.min().z()) / texel) + 4;
        float[][] layers = new float[LAYERS][width * height];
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
                LAYERS, layer -> BoxBlur.gaussian(layers[layer], width, softness * SPREAD * NEAREST * (1 << layer)));
        float[] lost = new float[width * height];
        Parallel.forEach(height, row -> {
            for (int column = 0, at = row * width; column < width; column++, at++) {
                float sum = 0;
                for (float[] layer : layers) {
                    sum += layer[at];
                }
                lost[at] = (float) (Math.max(0, sum) * patch.fade(first.x() + column * texel, first.z() + row * texel));
            }
        });
        return Bindings.builder()
                .texture(TEXTURE.name(), Texture.of(Image.ofGray(width, height, lost)))
                .row(PLACE, first.x() - texel / 2, first.z() - texel / 2, 1 / (width * texel), 1 / (height * texel))
                .build();
    }

    private static double irradiance(Beams.Beam beam) {
        return beam.forward() * Math.max(0, beam.maps().get(0).toMap[9]);
    }

    /** Adds a beam's shadow to a row of texels, which runs along x from a start. The last maps cover the whole scene. */
    private void cast(
            Beams.Beam beam, float share, Vector3 start, double texel, float[][] layers, int offset, int width) {
        Proxy proxy = beams.proxies.get(beams.proxies.size() - 1);
        DepthMap map = beam.maps().get(beams.proxies.size() - 1);
        float[] m = map.toMap;
        float[] reach = map.reach;
        Vector3 from = start.sub(proxy.region().center()).mul(1 / proxy.texel());
        float step = (float) (texel / proxy.texel());
        float left = (float) (m[0] * from.x() + m[1] * from.y() + m[2] * from.z() + m[3] + 0.5);
        float bottom = (float) (m[4] * from.x() + m[5] * from.y() + m[6] * from.z() + m[7] + 0.5);
        float depth = (float) (m[8] * from.x() + m[9] * from.y() + m[10] * from.z());
        for (int texelX = 0; texelX < width; texelX++) {
            float along = texelX * step;
            int column = (int) (left + along * m[0]);
            int row = (int) (bottom + along * m[4]);
            if (column > 0 && column < map.width && row > 0 && row < map.height) {
                // All lies above the ground, so the surface that is last along the beam is the nearest caster.
                float last = reach[2 * (row * map.width + column) + 1];
                if (last != DepthMap.EMPTY) {
                    float distance = (-last - depth - along * m[8]) / (step * NEAREST);
                    int layer = 0;
                    for (; distance >= 2 && layer < LAYERS - 2; layer++) {
                        distance *= 0.5f;
                    }
                    float upper = distance < 1 ? 0 : distance > 2 ? share : share * (distance - 1);
                    layers[layer][offset + texelX] += share - upper;
                    layers[layer + 1][offset + texelX] += upper;
                }
            }
        }
    }
}
