package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.lighting.environment.Panorama;
import dev.lambent.lighting.measured.Photometry;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.function.UnaryOperator;

/** How a point light's strength varies with direction. */
final class Profile {
    static final Parameter<Vec3> DIRECTION =
            Parameter.direction("direction", new Vector3(0, -1, 0), "The axis of the profile");
    static final Parameter<List<Double>> TABLE = Parameter.table(
                    "profile", "Factors at even steps from 0 to 180 degrees off the axis")
            .atLeast(0);
    static final Parameter<List<Image>> FILE =
            Parameter.file("An equirectangular image of factors, whose top row is the axis");

    static final Parameter<Photometry> IES = Parameter.data(
            "ies", Photometry::new, "A luminaire's IES LM-63 file, whose candela multiply the intensity");
    static final Parameter<Scalar> ROTATION = Parameter.number(
            "rotation", 0, "Turns the IES file or image about the axis, counter-clockwise from behind, in degrees");

    private Profile() {}

    /** Returns the factor for light that leaves along a unit direction. */
    static Vec3 toward(Arguments light, Vec3 direction) {
        return fromImage(light, direction).mul(fromTable(light, direction).mul(fromIes(light, DIRECTION, direction)));
    }

    /** A strength of 1 gives an irradiance of pi at a distance of 1, so candela are divided by pi, as glTF's are. */
    static Scalar fromIes(Arguments light, Parameter<Vec3> axis, Vec3 direction) {
        return light.has(IES)
                ? light.get(IES)
                        .toward(local(light, light.get(axis), direction), light.resources()::table)
                        .div(Math.PI)
                : Scalar.ONE;
    }

    /** Returns a direction in the light's frame, whose z is against the axis. Unturned, its x is nearest to +X, or to +Z. */
    private static Vec3 local(Arguments light, Vec3 axis, Vec3 direction) {
        Vec3 middle = axis.x().abs().lessThan(0.999).select(Vec3.of(1, 0, 0), Vec3.of(0, 0, 1));
        Vec3 side = middle.cross(axis).normalize();
        Scalar angle = light.get(ROTATION).toRadians();
        Vec3 front = axis.cross(side).mul(angle.cos()).add(side.mul(angle.sin()));
        return Vec3.of(
                direction.dot(front),
                direction.dot(front.cross(axis)),
                direction.dot(axis).negate());
    }

    private static Scalar fromTable(Arguments light, Vec3 direction) {
        List<Double> factors = light.get(TABLE);
        if (factors.isEmpty()) {
            return Scalar.ONE;
        }
        float[] values = new float[factors.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = factors.get(i).floatValue();
        }
        UnaryOperator<Scalar> table = light.resources().table(values);
        Scalar index = direction.dot(light.get(DIRECTION)).acos().mul((values.length - 1) / Math.PI);
        return table.apply(index).mix(table.apply(index.floor().add(1)), index.fract());
    }

    private static Vec3 fromImage(Arguments light, Vec3 direction) {
        List<Image> images = light.get(FILE);
        if (images.isEmpty()) {
            return Vec3.ONE;
        }
        if (images.size() > 1) {
            throw light.origin(FILE).error("a point light's file must be one image, not " + images.size());
        }
        Vec3 local = local(light, light.get(DIRECTION), direction);
        return new Panorama.Equirectangular(images.get(0))
                .sample(light.resources(), Vec3.of(local.x(), local.z().negate(), local.y()));
    }
}
