package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The point of a surface that a trail is on. */
final class Hit {
    int triangle;
    float u;
    float v;
    boolean back;

    /** How far off the surface a ray must start to be clear of rounding. */
    float gap;

    /** Whether the trail's fields hold the point's coordinates, tangents and slopes yet. */
    boolean detailed;

    private @Nullable Body body;
    private @Nullable Finish finish;

    void moveTo(Body on, int onTriangle, float second, float third, boolean onBack) {
        body = on;
        triangle = onTriangle;
        u = second;
        v = third;
        back = onBack;
        detailed = false;
        finish = on.finish(onBack);
    }

    void coverWith(Finish other) {
        finish = other;
    }

    Body body() {
        return requireNonNull(body);
    }

    Finish finish() {
        return requireNonNull(finish);
    }
}
