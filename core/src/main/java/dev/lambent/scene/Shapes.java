package dev.lambent.scene;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Simple meshes, centred on the origin, with normals and texture coordinates. In its usual form each is made once and
 * shared. Round shapes turn about Y; on them u runs once around, with 0.5 toward +Z, and v runs upward.
 */
@API(status = API.Status.STABLE)
public final class Shapes {
    /** The usual number of sides of a round shape. A circle drawn with so many is off by 0.05% of its radius. */
    public static final int SEGMENTS = 96;

    /** The usual radius of the tube of a torus. */
    public static final double TUBE = 0.25;

    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);
    private static final Map<Form, Mesh> USUAL = new ConcurrentHashMap<>();

    private enum Form {
        SPHERE,
        BOX,
        PLANE,
        CYLINDER,
        TORUS
    }

    private Shapes() {}

    /** Returns a sphere of radius 1. */
    public static Mesh sphere() {
        return sphere(SEGMENTS);
    }

    /** Returns a sphere with some sides around Y, and half as many from pole to pole. */
    public static Mesh sphere(int segments) {
        require(segments, 3);
        return make(
                Form.SPHERE,
                segments == SEGMENTS,
                shape -> shape.revolve(arc(0, 1, -0.25, 0.5, (segments + 1) / 2), segments));
    }

    /** Returns a cube from -1 to 1. Each face shows the whole texture. */
    public static Mesh box() {
        return box(1);
    }

    /** Returns a cube whose edges are each cut into some parts. */
    public static Mesh box(int segments) {
        require(segments, 1);
        return make(Form.BOX, segments == 1, shape -> {
            for (Vector3 side : List.of(X, Z, X.mul(-1), Z.mul(-1))) {
                shape.square(side, Vector3.UP.cross(side), Vector3.UP, segments);
            }
            shape.square(Vector3.UP, X, Z.mul(-1), segments);
            shape.square(Vector3.UP.mul(-1), X, Z, segments);
        });
    }

    /** Returns a square from -1 to 1 in X and Z that faces +Y. Its u grows toward +X and its v toward -Z. */
    public static Mesh plane() {
        return plane(1);
    }

    /** Returns a square whose edges are each cut into some parts. */
    public static Mesh plane(int segments) {
        require(segments, 1);
        return make(Form.PLANE, segments == 1, shape -> shape.square(Vector3.ZERO, X, Z.mul(-1), segments));
    }

    /** Returns a closed cylinder of radius 1, from y = -1 to 1. */
    public static Mesh cylinder() {
        return cylinder(SEGMENTS);
    }

    /** Returns a cylinder with some sides. */
    public static Mesh cylinder(int segments) {
        require(segments, 3);
        return make(Form.CYLINDER, segments == SEGMENTS, shape -> {
            shape.revolve(List.of(new ShapeBuilder.Ring(1, -1, 1, 0), new ShapeBuilder.Ring(1, 1, 1, 0)), segments);
            shape.cap(1, segments);
            shape.cap(-1, segments);
        });
    }

    /** Returns a ring that lies flat, with an outer radius of 1 and a tube of radius 0.25. */
    public static Mesh torus() {
        return torus(SEGMENTS, TUBE);
    }

    /** Returns a ring of outer radius 1 with some sides around Y, and half as many, but at least 3, around a tube. */
    public static Mesh torus(int segments, double tube) {
        require(segments, 3);
        if (!(tube > 0 && tube <= 0.5)) {
            throw new IllegalArgumentException("the tube's radius must be above 0, and at most 0.5");
        }
        return make(
                Form.TORUS,
                segments == SEGMENTS && tube == TUBE,
                shape -> shape.revolve(arc(1 - tube, tube, -0.5, 1, Math.max(3, (segments + 1) / 2)), segments));
    }

    private static void require(int segments, int least) {
        if (segments < least) {
            throw new IllegalArgumentException("this shape needs " + least + " or more segments, not " + segments);
        }
    }

    private static Mesh make(Form form, boolean usual, Consumer<ShapeBuilder> patches) {
        if (usual) {
            return USUAL.computeIfAbsent(form, key -> make(form, false, patches));
        }
        ShapeBuilder shape = new ShapeBuilder();
        patches.accept(shape);
        return shape.build();
    }

    /** Returns part of a circle whose centre is at a distance from the axis. Angles are in turns from the horizontal. */
    private static List<ShapeBuilder.Ring> arc(double distance, double radius, double start, double sweep, int steps) {
        List<ShapeBuilder.Ring> profile = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double turns = start + sweep * i / steps;
            double outward = ShapeBuilder.cos(turns);
            double upward = ShapeBuilder.sin(turns);
            profile.add(new ShapeBuilder.Ring(distance + radius * outward, radius * upward, outward, upward));
        }
        return profile;
    }
}
