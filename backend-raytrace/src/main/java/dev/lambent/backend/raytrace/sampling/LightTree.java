package dev.lambent.backend.raytrace.sampling;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks one of many lights by its power and nearness, in a time that grows with the logarithm of their number (Conty
 * Estevez and Kulla 2018, "Importance sampling of many lights with adaptive tree splitting"). Thread-safe.
 */
public final class LightTree {
    /** A node is the centre and the half sides of a box, its radius, and the power in it. */
    private static final int STRIDE = 8;

    private static final int HALF = 3;
    private static final int RADIUS = 6;
    private static final int POWER = 7;

    /** Relief, or a model that wraps, may show light from below the horizon. */
    private static final float LEAST_COSINE = 0.05f;

    /** The children of node n are 2n and 2n + 1. Each halves its parent's run of lights. */
    private final float[] nodes;

    private final int[] order;

    /** By light, its place in the order. */
    private final int[] places;

    /** A point that is to be lit, and the light that was last picked for it. */
    public static final class Query {
        public float x;
        public float y;
        public float z;

        /** With the next two, the surface's unit normal, or zero if it takes light from all sides. */
        public float normalX;

        public float normalY;
        public float normalZ;

        /** How likely the pick was. */
        public float chance;
    }

    /** Takes a box and a power above 0 for each of at least one light. */
    public LightTree(List<Bounds> boxes, double[] powers) {
        Integer[] lights = IntStream.range(0, powers.length).boxed().toArray(Integer[]::new);
        nodes = new float[STRIDE * 4 * Integer.highestOneBit(powers.length)];
        double total = Arrays.stream(powers).sum();
        build(1, Arrays.asList(lights), boxes, light -> powers[light] / total);
        order = Stream.of(lights).mapToInt(Integer::intValue).toArray();
        places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
    }

    private void build(int node, List<Integer> lights, List<Bounds> boxes, ToDoubleFunction<Integer> power) {
        Bounds box = lights.stream().map(boxes::get).reduce(Bounds.EMPTY, Bounds::union);
        double[] center = axes(box.center());
        double[] half = axes(box.max().sub(box.center()));
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            nodes[STRIDE * node + axis] = (float) center[axis];
            nodes[STRIDE * node + HALF + axis] = (float) (half[axis] + 1e-5 * (Math.abs(center[axis]) + box.radius()));
            longest = half[axis] > half[longest] ? axis : longest;
        }
        nodes[STRIDE * node + RADIUS] = (float) box.radius();
        nodes[STRIDE * node + POWER] =
                (float) lights.stream().mapToDouble(power).sum();
        if (lights.size() > 1) {
            int axis = longest;
            lights.sort(
                    Comparator.comparingDouble(light -> axes(boxes.get(light).center())[axis]));
            build(2 * node, lights.subList(0, lights.size() / 2), boxes, power);
            build(2 * node + 1, lights.subList(lights.size() / 2, lights.size()), boxes, power);
        }
    }

    private static double[] axes(Vector3 vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    /** Returns a light for a number from 0 to below 1, and leaves its chance in the query. */
    public int pick(Query at, float random) {
        double rest = random;
        at.chance = 1;
        int first = 0;
        for (int node = 1, count = order.length; count > 1; ) {
            float lower = lowerShare(node, at);
            boolean upper = rest >= lower;
            float share = upper ? 1 - lower : lower;
            rest = (upper ? rest - lower : rest) / share;
            at.chance *= share;
            first += upper ? count / 2 : 0;
            count = upper ? count - count / 2 : count / 2;
            node = 2 * node + (upper ? 1 : 0);
        }
        return order[first];
    }

    /** Returns how likely a light is to be picked. */
    public float chance(Query at, int light) {
        float chance = 1;
        for (int node = 1, count = order.length, place = places[light]; count > 1; ) {
            float lower = lowerShare(node, at);
            boolean upper = place >= count / 2;
            chance *= upper ? 1 - lower : lower;
            place -= upper ? count / 2 : 0;
            count = upper ? count - count / 2 : count / 2;
            node = 2 * node + (upper ? 1 : 0);
        }
        return chance;
    }

    /** Neither child is ever ruled out, since powers and boxes are only estimates. */
    private float lowerShare(int node, Query at) {
        float lower = importance(STRIDE * 2 * node, at);
        float share = lower / (lower + importance(STRIDE * (2 * node + 1), at));
        return share > 1e-3f ? (share < 0.999f ? share : 0.999f) : Float.isNaN(share) ? 0.5f : 1e-3f;
    }

    private float importance(int node, Query at) {
        float x = nodes[node] - at.x;
        float y = nodes[node + 1] - at.y;
        float z = nodes[node + 2] - at.z;
        float radius = nodes[node + RADIUS];
        float nearness = 1 / (x * x + y * y + z * z + 0.25f * radius * radius);
        if (at.normalX == 0 && at.normalY == 0 && at.normalZ == 0) {
            return nodes[node + POWER] * nearness;
        }
        float highest = x * at.normalX + y * at.normalY + z * at.normalZ + reach(node, at);
        float cosine = highest * (float) Math.sqrt(nearness);
        return nodes[node + POWER] * nearness * (cosine < 1 ? (cosine > LEAST_COSINE ? cosine : LEAST_COSINE) : 1);
    }

    /** Returns how far a box reaches from its centre along the normal. */
    private float reach(int node, Query at) {
        return nodes[node + HALF] * Math.abs(at.normalX)
                + nodes[node + HALF + 1] * Math.abs(at.normalY)
                + nodes[node + HALF + 2] * Math.abs(at.normalZ);
    }

    /** Names each light whose box lies on the line ahead of a ray's origin. */
    public void along(Ray ray, IntConsumer lights) {
        along(ray, 1, 0, order.length, lights);
    }

    private void along(Ray ray, int node, int first, int count, IntConsumer lights) {
        float enter = 0;
        float leave = Float.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            float inverse = 1 / (axis == 0 ? ray.directionX : axis == 1 ? ray.directionY : ray.directionZ);
            float offset =
                    nodes[STRIDE * node + axis] - (axis == 0 ? ray.originX : axis == 1 ? ray.originY : ray.originZ);
            float half = Math.copySign(nodes[STRIDE * node + HALF + axis], inverse);
            float near = (offset - half) * inverse;
            float far = (offset + half) * inverse;
            enter = near > enter ? near : enter;
            leave = far < leave ? far : leave;
        }
        if (enter > leave) {
            return;
        }
        if (count == 1) {
            lights.accept(order[first]);
        } else {
            along(ray, 2 * node, first, count / 2, lights);
            along(ray, 2 * node + 1, first + count / 2, count - count / 2, lights);
        }
    }
}
