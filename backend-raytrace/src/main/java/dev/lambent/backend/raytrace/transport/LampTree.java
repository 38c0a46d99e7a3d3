package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.raytrace.sampling.LightTree;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lights of a world, divided into the few that every surface samples and the many of which it picks some. */
final class LampTree {
    /** Up to this many, sampling all costs little and gives the least noise. */
    private static final int FEW = 12;

    /** Falloff need not be quadratic, so a light is measured at these shares of the scene's size. */
    private static final double[] DISTANCES = {1 / 256.0, 1 / 32.0, 1 / 8.0};

    /** Both ways along each axis of the world, and then the light's own. */
    private static final int DIRECTIONS = 7;

    final List<TracedLight> few;

    /** In the tree's numbering. */
    final List<TracedLight> many;

    /** Absent if there are not many. */
    final @Nullable LightTree tree;

    /** Whether rays can meet any of the many. */
    final boolean hasPanels;

    LampTree(List<TracedLight> lamps) {
        Map<Boolean, List<TracedLight>> placed = lamps.stream()
                .collect(Collectors.partitioningBy(
                        lamp -> lamps.size() > FEW && lamp.place().isPresent()));
        few = requireNonNull(placed.get(false));
        many = requireNonNull(placed.get(true));
        hasPanels = many.stream().anyMatch(lamp -> lamp.along().isPresent());
        tree = many.isEmpty() ? null : tree(many);
    }

    private static LightTree tree(List<TracedLight> lamps) {
        LaneBatch batch = new LaneBatch();
        PathState[] probes = Stream.generate(PathState::probe)
                .limit((long) DIRECTIONS * DISTANCES.length)
                .toArray(PathState[]::new);
        List<Bounds> boxes = new ArrayList<>();
        List<Vector3> axes = new ArrayList<>();
        for (TracedLight lamp : lamps) {
            lamp.place().orElseThrow().run(batch, probes, 0, 1);
            Vector3 center = probes[0].vector(Field.POSITION);
            Vector3 half = probes[0].vector(Field.FROM);
            boxes.add(new Bounds(center.sub(half), center.add(half)));
            axes.add(probes[0].vector(Field.NORMAL));
        }
        double size = 2 * boxes.stream().reduce(Bounds.EMPTY, Bounds::union).radius();
        double[] powers = new double[lamps.size()];
        for (int light = 0; light < powers.length; light++) {
            powers[light] =
                    intensity(lamps.get(light), boxes.get(light), axes.get(light), size > 0 ? size : 1, probes, batch);
        }
        // A beam may have missed every probe.
        double least = 0.01 * Arrays.stream(powers).average().orElseThrow() + Double.MIN_NORMAL;
        return new LightTree(
                boxes, Arrays.stream(powers).map(power -> power + least).toArray());
    }

    /** Returns the most irradiance times squared distance that some points around a light get, its axis among them. */
    private static double intensity(
            TracedLight lamp, Bounds box, Vector3 axis, double size, PathState[] probes, LaneBatch batch) {
        IntToDoubleFunction distance = probe -> size * DISTANCES[probe / DIRECTIONS] + 2 * box.radius();
        for (int i = 0; i < probes.length; i++) {
            int way = i % DIRECTIONS;
            Vector3 direction = way == DIRECTIONS - 1
                    ? axis.normalize()
                    : Matrix4.IDENTITY.column(way / 2).mul(way % 2 == 0 ? 1 : -1);
            Vector3 point = box.center().add(direction.mul(distance.applyAsDouble(i)));
            probes[i].set(Field.POSITION, (float) point.x(), (float) point.y(), (float) point.z());
            probes[i].set(Field.RANDOM, 0.5f, 0.5f, 0.5f);
        }
        lamp.sample().run(batch, probes, 0, probes.length);
        double most = 0;
        for (int i = 0; i < probes.length; i++) {
            float density = probes[i].get(Field.LAMP_DENSITY, 0);
            double found = probes[i].greatest(Field.LAMP_RADIANCE)
                    / (density > 0 ? density : 1)
                    * distance.applyAsDouble(i)
                    * distance.applyAsDouble(i);
            most = Double.isFinite(found) ? Math.max(most, found) : most;
        }
        return most;
    }
}
