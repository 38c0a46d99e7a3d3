package dev.lambent.occlusion;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.Size;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.View;
import dev.lambent.view.ViewUniforms;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link Visibility} of what a view shows, at a reduced resolution, and the filter that brings it up to each pixel. Only
 * the places of the samples follow the view: their values come from depth maps of the whole scene.
 */
public enum OcclusionBuffer {
    /** For surfaces that hide what is behind them. */
    OPAQUE("occlusion"),

    /** For those that do not. The nearest of them has the texel. */
    SEE_THROUGH("seeThroughOcclusion");

    /** The targets of the pass that finds the surfaces: position, normal and the triangle's normal. */
    private static final int TARGETS = 3;

    /** A picture up to this many pixels has a texel for each. */
    private static final double FINE_PIXELS = 50_000;

    /** More texels than this would show no more of the depth maps. */
    private static final double MOST_TEXELS = 130_000;

    private static final int TEXELS_AT_ONCE = 1024;

    /** The distance of an empty texel's plane from every point. */
    private static final float NOWHERE = 1e30f;

    /** Above this, the series of bounces would magnify each small error in the share that is seen. */
    private static final double MOST_ALBEDO = 0.8;

    /** What a point in a room sees is mostly far from it, and of other materials. */
    private static final double ROOM_ALBEDO = 0.3;

    private static final Texture WHITE = Texture.of(Image.ofLinear(1, 1, new int[] {-1}));

    private final String name;

    OcclusionBuffer(String name) {
        this.name = name;
    }

    /** Returns the colours that a surface must give to the pass in {@link #pass}. */
    public static List<Vec3> targets(SurfacePoint point) {
        return List.of(point.position(), point.smoothNormal(), point.faceNormal());
    }

    /** Returns the size of the buffer for a picture. */
    public static Size sizeFor(Size picture) {
        double pixels = (double) picture.width() * picture.height();
        double texels = Math.min(MOST_TEXELS, Math.max(FINE_PIXELS, pixels / 12));
        double scale = Math.min(1, Math.sqrt(texels / pixels));
        return new Size((int) Math.ceil(scale * picture.width()), (int) Math.ceil(scale * picture.height()));
    }

    /** Returns the pass that finds some surfaces, whose shaders give the {@link #targets}. */
    public static Pass pass(List<Draw> surfaces, View view, Size picture) {
        return Pass.builder(sizeFor(picture), view.worldToClip())
                .output(Pass.Output.LINEAR)
                .targets(TARGETS)
                .bindings(ViewUniforms.bind(view).build())
                .draws(surfaces)
                .build();
    }

    /** Binds a buffer in which nothing is occluded. */
    public void bindOpen(Bindings.Builder bindings) {
        bindings.texture(name, WHITE)
                .texture(name + "Tint", WHITE)
                .texture(name + "Planes", Texture.of(Image.ofLinear(1, 1, new float[4])))
                .row(name + "Texel", 1, 0)
                .uniform(name + "Albedo", MOST_ALBEDO);
    }

    /**
     * Works out the buffer, and returns what binds it.
     *
     * @param surfaces the images of the {@link #pass}, whose arrays it takes over
     * @param indoors whether the eye is among the occluders
     */
    public Bindings gather(List<Image> surfaces, View view, Size picture, Beams beams, boolean indoors) {
        int width = surfaces.get(0).width();
        int height = surfaces.get(0).height();
        int texels = width * height;
        double texelPixels = (double) picture.height() / height;
        // A texel's shares take the place of its triangle's normal.
        float[] shares = surfaces.get(2).floats();
        float[] tints = new float[beams.isTinted() ? shares.length : 0];
        Parallel.forEach((texels + TEXELS_AT_ONCE - 1) / TEXELS_AT_ONCE, batch -> {
            int from = batch * TEXELS_AT_ONCE;
            fill(surfaces, tints, view, beams, indoors, from, Math.min(texels, from + TEXELS_AT_ONCE));
        });
        // Windows are small and far, so their steps are wide.
        int widest = indoors ? 32 : 4;
        ShareFilter filter = new ShareFilter(surfaces.get(0), surfaces.get(1), texelPixels > 1.5);
        float[] spare = new float[shares.length];
        filter.apply(shares, spare, widest, ShareFilter.Guide.SECOND);
        Texture tint = WHITE;
        if (beams.isTinted()) {
            filter.apply(tints, spare, widest, ShareFilter.Guide.ANY);
            tint = Texture.of(Image.ofLinear(width, height, tints));
        }
        float bounced = indoors ? RoomLight.share(beams) : 0;
        int[] encoded = new int[texels];
        Parallel.forEach(
                height, row -> encode(surfaces, bounced, indoors ? 0 : -1, encoded, row * width, (row + 1) * width));
        double atEye =
                view.pointAt(0, 2.0 / height, 0).sub(view.pointAt(0, 0, 0)).length();
        double depth = view.targetDepth();
        double atTarget = view.pointAt(0, 2.0 / height, depth)
                .sub(view.pointAt(0, 0, depth))
                .length();
        return Bindings.builder()
                .texture(name, Texture.of(Image.ofLinear(width, height, encoded)))
                .texture(name + "Tint", tint)
                .texture(name + "Planes", Texture.of(surfaces.get(1)))
                .row(name + "Texel", atEye, (atTarget - atEye) / depth)
                .uniform(name + "Albedo", indoors ? ROOM_ALBEDO : MOST_ALBEDO)
                .build();
    }

    /** Fills some texels, and turns their normals into planes by putting the distance from the origin in alpha. */
    private static void fill(
            List<Image> surfaces, float[] tints, View view, Beams beams, boolean indoors, int from, int to) {
        float[] positions = surfaces.get(0).floats();
        float[] planes = surfaces.get(1).floats();
        float[] faces = surfaces.get(2).floats();
        if (beams.isTinted()) {
            Arrays.fill(tints, 4 * from, 4 * to, 1);
        }
        int[] covered = new int[to - from];
        int count = 0;
        for (int texel = from; texel < to; texel++) {

            planes[4 * texel + 3] = NOWHERE;
            if (positions[4 * texel + 3] > 0) {
                covered[count++] = texel;
            }
        }
        Gather gather = new Gather(beams, count, indoors);
        for (int point = 0; point < count; point++) {
            int at = 4 * covered[point];
            Vector3 position = vector(positions, at);
            Vector3 normal = vector(planes, at);
            planes[at + 3] = (float) normal.dot(position);
            gather.add(position, normal, vector(faces, at), view.toEye(position));
        }
        gather.run();
        for (int point = 0; point < count; point++) {
            gather.shares(point, faces, 4 * covered[point]);
            if (beams.isTinted()) {
                gather.tint(point, tints, 4 * covered[point]);
            }
        }
    }

    /**
     * Stores the square roots of some texels' shares as bytes.
     *
     * @param bounced the share that comes from where the sky is hidden
     * @param empty the value of a texel without a surface
     */
    private static void encode(List<Image> surfaces, float bounced, int empty, int[] into, int from, int to) {
        float[] positions = surfaces.get(0).floats();
        float[] shares = surfaces.get(2).floats();
        for (int texel = from, at = 4 * from; texel < to; texel++, at += 4) {
            into[texel] = positions[at + 3] == 0
                    ? empty
                    : root(shares[at + 3], 0) << 24
                            | root(shares[at], bounced) << 16
                            | root(shares[at + 1], bounced) << 8
                            | root(shares[at + 2], bounced);
        }
    }

    private static int root(float share, float bounced) {
        return (int) (255 * Math.sqrt(share + bounced * (1 - share)) + 0.5);
    }

    private static Vector3 vector(float[] rgba, int at) {
        return new Vector3(rgba[at], rgba[at + 1], rgba[at + 2]);
    }

    /**
     * Returns the visibility at a pixel, by joint bilateral upsampling (Kopf et al. 2007): of the four texels around it, those
     * count that lie on its own surface.
     *
     * @param tinted whether some caster lets light through
     */
    public Visibility at(SurfacePoint pixel, boolean tinted) {
        Sampler shares = sampler(name);
        Sampler planes = sampler(name + "Planes");
        Vec2 place = ViewUniforms.inPicture(pixel.position()).mul(shares.size()).add(-0.5);
        Vec2 corner = place.map(Scalar::floor);
        // No weight is quite zero, so a thin part can take its value from any of the four.
        Vec2 far = place.sub(corner).mul(0.98).add(0.01);
        Vec2 near = far.map(Scalar::oneMinus);
        Scalar perTexel = Programs.uniform(name + "Texel", 1)
                .mul(ViewUniforms.depth(pixel.position()))
                .add(Programs.uniform(name + "Texel", 0))
                .reciprocal();
        Vec4 sum = Vec4.ZERO;
        Vec3 tint = Vec3.ZERO;
        Scalar total = Scalar.ZERO;
        for (int tap = 0; tap < 4; tap++) {
            Vec2 texel = corner.add(Vec2.of(tap % 2 + 0.5, tap < 2 ? 0.5 : 1.5));
            Vec4 plane = planes.texel(texel, Scalar.ZERO);
            Scalar gap = plane.xyz().dot(pixel.position()).sub(plane.w()).mul(perTexel);
            // 1 on the same plane, about 2 at 25 degrees or a texel off, and 11 round a square corner.
            Scalar mismatch = gap.square()
                    .min(1e6)
                    .add(plane.xyz().dot(pixel.smoothNormal()).mul(-10).add(11));
            Scalar weight = (tap % 2 == 0 ? near : far)
                    .x()
                    .mul((tap < 2 ? near : far).y())
                    .div(mismatch.square());
            sum = sum.add(shares.texel(texel, Scalar.ZERO).mul(weight));
            tint = tint.add(
                    sampler(name + "Tint").texel(texel, Scalar.ZERO).xyz().mul(weight));
            total = total.add(weight);
        }
        Vec4 mean = sum.div(total).map(Scalar::square).withoutSlopes();
        return new Visibility(
                mean.x(),
                mean.y(),
                mean.z(),
                mean.w(),
                tinted ? tint.div(total).withoutSlopes() : Vec3.ONE,
                Programs.uniform(name + "Albedo"));
    }

    private static Sampler sampler(String texture) {
        return Programs.sampler(new TextureSlot(texture, Wrap.CLAMP, Wrap.CLAMP));
    }

    /** Returns whether a shader reads one of the buffers. */
    public static boolean isReadBy(Shader shader) {
        return shader.pixel().textures().stream()
                .anyMatch(slot -> slot.name().equals(OPAQUE.name) || slot.name().equals(SEE_THROUGH.name));
    }
}
