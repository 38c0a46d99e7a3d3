package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The values that an object or a side gives to every shader: how each is bound, and how it is read. */
public final class Uniforms {
    private static final String ID = "id";
    private static final String SPHERE = "boundingSphere";
    private static final String TO_WORLD = "toWorld";
    private static final String NORMAL_TO_WORLD = "normalToWorld";
    private static final String HANDEDNESS = "handedness";
    private static final String SIDE = "side";

    private static final Function<float[], Bindings> OF_OBJECT = Bindings.ofUniforms(objectNames());

    private Uniforms() {}

    private static List<String> objectNames() {
        List<String> names = new ArrayList<>(List.of(HANDEDNESS));
        BiConsumer<String, Integer> row =
                (name, length) -> IntStream.range(0, length).forEach(i -> names.add(Bindings.componentName(name, i)));
        row.accept(SPHERE, 4);
        row.accept(ID, 3);
        for (int column = 0; column < 4; column++) {
            row.accept(TO_WORLD + column, 3);
            row.accept(NORMAL_TO_WORLD + column, 3);
        }
        return names;
    }

    /** Returns the bindings of an object, given its box in the world and its number, counted from 1. */
    public static Bindings ofObject(Matrix4 transform, Bounds box, int id) {
        FloatBuffer values = FloatBuffer.allocate(8 + 4 * 6).put(transform.mirrors() ? -1 : 1);
        put(values, box.center()).put((float) box.radius());
        put(values, new Vector3((id >> 16) & 0xff, (id >> 8) & 0xff, id & 0xff));
        Matrix4 normals = transform.forNormals();
        for (int column = 0; column < 4; column++) {
            put(put(values, transform.column(column)), normals.column(column));
        }
        return OF_OBJECT.apply(values.array());
    }

    private static FloatBuffer put(FloatBuffer values, Vector3 vector) {
        return values.put((float) vector.x()).put((float) vector.y()).put((float) vector.z());
    }

    /** Returns the centre and radius of a sphere around the object. */
    static Vec4 sphere() {
        return Vec4.of(Vec3.generate(i -> Programs.uniform(SPHERE, i)), Programs.uniform(SPHERE, 3));
    }

    /** Returns the three bytes of the object's number, highest first. */
    static Vec3 id() {
        return Vec3.generate(i -> Programs.uniform(ID, i));
    }

    static Vec3 pointToWorld(Vec3 point) {
        return directionToWorld(point).add(column(TO_WORLD, 3));
    }

    static Vec3 directionToWorld(Vec3 direction) {
        return times(TO_WORLD, direction);
    }

    static Vec3 normalToWorld(Vec3 normal) {
        return times(NORMAL_TO_WORLD, normal);
    }

    /** Returns -1 for a mirrored object, else 1. */
    static Scalar handedness() {
        return Programs.uniform(HANDEDNESS);
    }

    private static Vec3 times(String matrix, Vec3 v) {
        return column(matrix, 0)
                .mul(v.x())
                .add(column(matrix, 1).mul(v.y()))
                .add(column(matrix, 2).mul(v.z()));
    }

    private static Vec3 column(String matrix, int column) {
        return Vec3.generate(i -> Programs.uniform(matrix + column, i));
    }

    static Bindings withSide(Bindings.Builder bindings, boolean front) {
        return bindings.uniform(SIDE, front ? 1 : -1).build();
    }

    /** Returns 1 on front faces and -1 on back faces. */
    static Scalar side() {
        return Programs.uniform(SIDE);
    }
}
