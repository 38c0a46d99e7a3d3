package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.Triangles.Part;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * All triangles of a scene, arranged for rays. Threads may share it, and it is the same however many built it.
 *
 * <p>A mesh that is placed many times has one tree in object space, and its placements are the leaves of a top tree.
 * All other triangles are merged into one tree in world space, which spares rays the transform and copes with
 * transforms that have no inverse.
 */
public final class Bvh {
    /** A mesh is copied if all its placements together have no more triangles than this. */
    private static final int FEW_TRIANGLES = 4096;

    /** Room around an instance for the rounding of rays into object space, relative to its coordinates. */
    private static final double MARGIN = 0x1p-20;

    final Triangles merged;
    final WideTree top;

    /** In the order of the top tree's leaves. */
    final Instance[] instances;

    // By the index of the placement.
    final boolean[] showsBack;
    final boolean[] opaque;

    /** Whether the stored corners run the other way round than in object space. */
    final boolean[] reversed;

    private final int depth;

    /** A placement of shared triangles, whose owner is 0. */
    record Instance(int index, Triangles triangles, InverseTransform inverse) {}

    /** Equal for meshes that have the very same arrays. */
    private record Shape(Mesh mesh) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && mesh.positions() == shape.mesh.positions()
                    && mesh.indices() == shape.mesh.indices();
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(mesh.positions()) + System.identityHashCode(mesh.indices());
        }
    }

    private Bvh(List<Placement> placements, int fewTriangles) {
        showsBack = new boolean[placements.size()];
        opaque = new boolean[placements.size()];
        reversed = new boolean[placements.size()];
        Map<Shape, Integer> uses = new HashMap<>();
        placements.forEach(placement -> uses.merge(new Shape(placement.mesh()), 1, Integer::sum));
        Map<Shape, ForkJoinTask<Triangles>> shared = new HashMap<>();
        List<Part> copied = new ArrayList<>();
        List<Part> instanced = new ArrayList<>();
        for (int index = 0; index < placements.size(); index++) {
            Placement placement = placements.get(index);
            Mesh mesh = placement.mesh();
            showsBack[index] = placement.showsBack();
            opaque[index] = placement.opaque();
            Part part = new Part(mesh, placement.transform(), index);
            long count = uses.getOrDefault(new Shape(mesh), 1);
            if (count > 1 && count * mesh.triangleCount() > fewTriangles && canInstance(part)) {
                instanced.add(part);
            } else if (mesh.triangleCount() > 0) {
                copied.add(part);
                reversed[index] = placement.transform().mirrors();
            }
        }
        instanced.forEach(part -> shared.computeIfAbsent(new Shape(part.mesh()), Bvh::startBuilding));
        merged = new Triangles(copied);
        float[] boxes = new float[Boxes.SIZE * instanced.size()];
        int[] order = new int[instanced.size()];
        for (int item = 0; item < order.length; item++) {
            order[item] = item;
            System.arraycopy(box(instanced.get(item)), 0, boxes, Boxes.SIZE * item, Boxes.SIZE);
        }
        top = WideTree.build(boxes, order, 1);
        instances = Arrays.stream(order)
                .mapToObj(instanced::get)
                .map(part -> new Instance(
                        part.owner(),
                        Objects.requireNonNull(shared.get(new Shape(part.mesh())))
                                .join(),
                        InverseTransform.of(part.transform())))
                .toArray(Instance[]::new);
        depth = Arrays.stream(instances)
                .mapToInt(instance -> instance.triangles().tree.depth)
                .reduce(merged.tree.depth, Math::max);
    }

    /** Builds the BVH on some threads of its own. */
    public static Bvh build(List<Placement> placements, int threads) {
        return build(placements, threads, FEW_TRIANGLES);
    }

    static Bvh build(List<Placement> placements, int threads, int fewTriangles) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.invoke(ForkJoinTask.adapt(() -> new Bvh(placements, fewTriangles)));
        } finally {
            pool.shutdown();
        }
    }

    /** Returns what one thread needs to trace rays. */
    public Traversal traversal() {
        return new Traversal(this, depth);
    }

    private static ForkJoinTask<Triangles> startBuilding(Shape shape) {
        return ForkJoinTask.adapt(() -> new Triangles(List.of(new Part(shape.mesh(), Matrix4.IDENTITY, 0))))
                .fork();
    }

    private static boolean canInstance(Part part) {
        return InverseTransform.suits(part.transform()) && Double.isFinite(Boxes.area(box(part)));
    }

    private static float[] box(Part part) {
        Bounds bounds = part.mesh().bounds().transform(part.transform());
        Vector3 min = bounds.min();
        Vector3 max = bounds.max();
        double margin = MARGIN
                * (min.length() + max.length() + part.transform().column(3).length());
        return new float[] {
            (float) (min.x() - margin), (float) (min.y() - margin), (float) (min.z() - margin),
            (float) (max.x() + margin), (float) (max.y() + margin), (float) (max.z() + margin)
        };
    }
}
