package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The point of a surface that a path is on. */
final class Hit {
    int triangle;
    float u;
    float v;
    boolean back;

    /** How far off the surface a ray must start to be clear of rounding. */
    float gap;

    /** The solid that ends where this one begins, or -1. */
    int touching;

    /** Whether the path's fields hold the point's coordinates, tangents and slopes yet. */
    boolean detailed;

    private @Nullable TracedObject shape;
    private @Nullable TracedMaterial material;

    void moveTo(TracedObject on, int onTriangle, float second, float third, boolean onBack) {
        shape = on;
        triangle = onTriangle;
        u = second;
        v = third;
        back = onBack;
        touching = -1;
        detailed = false;
        material = on.material(onBack);
    }

    void setMaterial(TracedMaterial other) {
        material = other;
    }

    TracedObject shape() {
        return requireNonNull(shape);
    }

    TracedMaterial material() {
        return requireNonNull(material);
    }
}
