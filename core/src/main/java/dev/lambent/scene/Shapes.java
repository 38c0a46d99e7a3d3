package dev.lambent.scene;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Simple meshes, centred on the origin, with normals and texture coordinates. Each is made once and shared. Round
 * shapes turn about Y; on them u runs once around, with 0.5 toward +Z, and v runs upward.
 */
public final class Shapes {
    private static final int RINGS = 48;
    private static final double TUBE_RADIUS = 0.25;
    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);
    private static final Map<String, Mesh> MADE = new ConcurrentHashMap<>();

    private Shapes() {}

    /** Returns a sphere of radius 1. */
    public static Mesh sphere() {
        return shared("sphere", shape -> shape.revolve(arc(0, 1, -0.25, 0.5)));
    }

    /** Returns a cube from -1 to 1. Each face shows the whole texture. */
    public static Mesh box() {
        return shared("box", shape -> {
            for (Vector3 side : List.of(X, Z, X.mul(-1), Z.mul(-1))) {
                shape.square(side, Vector3.UP.cross(side), Vector3.UP);
            }
            shape.square(Vector3.UP, X, Z.mul(-1));
            shape.square(Vector3.UP.mul(-1), X, Z);
        });
    }

    /** Returns a square from -1 to 1 in X and Z that faces +Y. Its u grows toward +X and its v toward -Z. */
    public static Mesh plane() {
        return shared("plane", shape -> shape.square(Vector3.ZERO, X, Z.mul(-1)));
    }

    /** Returns a closed cylinder of radius 1, from y = -1 to 1. */
    public static Mesh cylinder() {
        return shared("cylinder", shape -> {
            shape.revolve(List.of(new ShapeBuilder.Ring(1, -1, 1, 0), new ShapeBuilder.Ring(1, 1, 1, 0)));
            shape.cap(1);
            shape.cap(-1);
        });
    }

    /** Returns a ring that lies flat, with an outer radius of 1 and a tube of radius 0.25. */
    public static Mesh torus() {
        return shared("torus", shape -> shape.revolve(arc(1 - TUBE_RADIUS, TUBE_RADIUS, -0.5, 1)));
    }

    private static Mesh shared(String name, Consumer<ShapeBuilder> recipe) {
        return MADE.computeIfAbsent(name, key -> {
            ShapeBuilder shape = new ShapeBuilder();
            recipe.accept(shape);
            return shape.build();
        });
    }

    /** Returns part of a circle whose centre is at a distance from the axis. Angles are in turns from the horizontal. */
    private static List<ShapeBuilder.Ring> arc(double distance, double radius, double start, double sweep) {
        List<ShapeBuilder.Ring> profile = new ArrayList<>();
        for (int i = 0; i <= RINGS; i++) {
            double turns = start + sweep * i / RINGS;
            double outward = ShapeBuilder.cos(turns);
            double upward = ShapeBuilder.sin(turns);
            profile.add(new ShapeBuilder.Ring(distance + radius * outward, radius * upward, outward, upward));
        }
        return profile;
    }
}
