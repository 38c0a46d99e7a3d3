package dev.lambent.lighting.environment;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Resources;
import java.util.List;

/** Six square images, +X, -X, +Y, -Y, +Z and -Z, oriented as in table 3.19 of the OpenGL 3.3 specification. */
public record CubeMap(List<Image> images) implements Panorama {
    /** How many images it takes. */
    public static final int FACES = 6;

    /** Lighting resolves nothing finer than an equirectangular image of this width. */
    private static final int WIDEST = 1024;

    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);
    private static final Vector3 DOWN = new Vector3(0, -1, 0);
    private static final List<Face> AXES = List.of(
            new Face(X, DOWN),
            new Face(X.mul(-1), DOWN),
            new Face(Vector3.UP, Z),
            new Face(DOWN, Z.mul(-1)),
            new Face(Z, DOWN),
            new Face(Z.mul(-1), DOWN));

    private record Face(Vector3 forward, Vector3 down) {
        Vector3 right() {
            return forward.cross(down);
        }
    }

    @Override
    public Image unrolled() {
        int wanted = 4 * images.get(0).width();
        return LatLong.paint(Math.min(2 * wanted, WIDEST), (wanted + WIDEST - 1) / WIDEST, this::add);
    }

    @Override
    public Vec3 sample(Resources resources, Vec3 direction) {
        Scalar depth = direction.map(Scalar::abs).reduce(Scalar::max);
        Vec3 radiance = Vec3.ZERO;
        for (int i = 0; i < FACES; i++) {
            Face face = AXES.get(i);
            Vec2 place = Vec2.of(along(direction, face.right()), along(direction, face.down))
                    .div(depth.mul(2))
                    .add(0.5);
            Sampler sampler =
                    resources.sampler(resources.derive(new PlainTexture(images.get(i))), Wrap.CLAMP, Wrap.CLAMP);
            radiance = along(direction, face.forward)
                    .atLeast(depth)
                    .select(sampler.interpolate(place, Scalar.ZERO).xyz(), radiance);
        }
        return radiance;
    }

    private void add(Vector3 direction, double[] rgb) {
        int nearest = 0;
        for (int i = 1; i < FACES; i++) {
            if (direction.dot(AXES.get(i).forward) > direction.dot(AXES.get(nearest).forward)) {
                nearest = i;
            }
        }
        Face face = AXES.get(nearest);
        Vector3 onFace = direction.mul(0.5 / direction.dot(face.forward));
        Texels.addBlend(
                images.get(nearest), 0.5 + onFace.dot(face.right()), 0.5 + onFace.dot(face.down), Wrap.CLAMP, rgb);
    }

    private static Scalar along(Vec3 direction, Vector3 axis) {
        return direction.dot(Vec3.of(axis.x(), axis.y(), axis.z()));
    }
}
