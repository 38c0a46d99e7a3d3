package dev.lambent.view;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import java.util.function.IntFunction;

/** What programs know of the view: how each value is bound, and how it is read. */
public final class ViewUniforms {
    private static final String EYE = "eye";
    private static final String BACK = "eyeAxis";
    private static final String PERSPECTIVE = "isPerspective";
    private static final String PLANES = "planes";
    private static final String SIZE = "viewSize";
    private static final String TO_CLIP = "toClip";
    private static final TextureSlot OPAQUE_DEPTH = new TextureSlot("opaqueDepth", Wrap.CLAMP, Wrap.CLAMP);

    private ViewUniforms() {}

    /** Binds a view. */
    public static Bindings.Builder bind(View view) {
        Bindings.Builder bindings = Bindings.builder()
                .row(EYE, view.eye())
                .row(BACK, view.basis().back())
                .row(SIZE, view.size().width(), view.size().height())
                .row(PLANES, view.near(), view.far())
                .uniform(PERSPECTIVE, view.isOrthographic() ? 0 : 1);
        return withMatrix(bindings, view.worldToClip());
    }

    /**
     * Binds the view of a light, for a square shadow map.
     *
     * @param eye the light's position, or for parallel light the unit vector toward it
     */
    public static Bindings.Builder bindMap(Vector3 eye, boolean parallel, Matrix4 toClip, int side) {
        return withMatrix(
                Bindings.builder()
                        .row(EYE, eye)
                        .row(BACK, eye)
                        .uniform(PERSPECTIVE, parallel ? 0 : 1)
                        .row(SIZE, side, side),
                toClip);
    }

    private static Bindings.Builder withMatrix(Bindings.Builder bindings, Matrix4 toClip) {
        for (int row : new int[] {0, 1, 3}) {
            bindings.row(TO_CLIP + row, toClip.get(row, 0), toClip.get(row, 1), toClip.get(row, 2), toClip.get(row, 3));
        }
        return bindings;
    }

    /** Binds the result of a depth pass over the opaque surfaces. */
    public static void bindOpaqueDepth(Bindings.Builder bindings, Image depth) {
        bindings.texture(OPAQUE_DEPTH.name(), Texture.of(depth));
    }

    private static Vec3 vector(String name) {
        return Vec3.generate(i -> Programs.uniform(name, i));
    }

    private static Bool isPerspective() {
        return Programs.uniform(PERSPECTIVE).greaterThan(0);
    }

    /** Returns the unit vector from a position toward the eye. */
    public static Vec3 toEye(Vec3 position) {
        return isPerspective()
                .select(vector(EYE), vector(BACK))
                .sub(position.mul(Programs.uniform(PERSPECTIVE)))
                .normalize();
    }

    /** Returns how far in front of the eye a position is, along the camera's axis. */
    public static Scalar depth(Vec3 position) {
        return vector(EYE).sub(position).dot(vector(BACK));
    }

    /** Returns the length of the line of sight to a position. */
    public static Scalar distance(Vec3 position) {
        return isPerspective().select(vector(EYE).sub(position).length(), depth(position));
    }

    /** Returns where a position shows, from 0, 0 at the picture's top left corner to 1, 1. */
    public static Vec2 inPicture(Vec3 position) {
        IntFunction<Scalar> clip = row -> vector(TO_CLIP + row).dot(position).add(Programs.uniform(TO_CLIP + row, 3));
        return Vec2.of(clip.apply(0), clip.apply(1).negate())
                .div(clip.apply(3))
                .mul(0.5)
                .add(0.5);
    }

    /**
     * Returns a number from 0 to 1 for a position's pixel, such that any few neighbours spread evenly over that range:
     * interleaved gradient noise (Jimenez 2014).
     */
    public static Scalar dither(Vec3 position) {
        Vec2 pixel = inPicture(position).mul(Vec2.of(Programs.uniform(SIZE, 0), Programs.uniform(SIZE, 1)));
        return pixel.map(at -> at.clamp(0, 1 << 16).floor())
                .dot(Vec2.of(0.06711056, 0.00583715))
                .fract()
                .mul(52.9829189)
                .fract();
    }

    /** Returns the depth of the nearest opaque surface in a position's pixel. */
    public static Scalar opaqueDepth(Vec3 position) {
        Sampler image = Programs.sampler(OPAQUE_DEPTH);
        Scalar stored =
                image.texel(inPicture(position).mul(image.size()), Scalar.ZERO).x();
        Scalar near = Programs.uniform(PLANES, 0);
        return isPerspective()
                .select(near.div(stored.max(1e-20)), Programs.uniform(PLANES, 1).mix(near, stored));
    }
}
