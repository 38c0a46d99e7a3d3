package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.Triangles.Part;
import dev.lambent.kernels.SlabTest;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * All triangles of a scene, arranged for rays. Threads may share it, and it is the same however many built it.
 *
 * <p>Each mesh has one tree in object space, and its placements are the leaves of a top tree, so moving an object rebuilds
 * only the top level. That level also holds, in world space, the triangles of a few tiny meshes such as walls, which
 * spares rays the transform, and of placements whose transform has no usable inverse.
 *
 * <p>Where objects overlap, as all the legs and all the seats of a room's chairs do, a ray searches many trees. A long job
 * therefore asks for a {@linkplain #flat flat} one.
 */
public final class Bvh {
    /** Tiny meshes are copied into the top level if they have no more triangles than this together. */
    private static final int FEW_TRIANGLES = 512;

    /** A mesh is tiny if this many like it are still few. */
    private static final int TINY_MESHES = 16;

    /** In place of a number of few triangles: all are copied, and split early. */
    private static final int FLAT = Integer.MAX_VALUE;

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

    private final List<Placement> placements;
    private final int treesBuilt;

    /** A placement of shared triangles, whose owner is 0. */
    record Instance(int index, Triangles triangles, InverseTransform inverse) {}

    private Bvh(List<Placement> placements, int fewTriangles, MeshTrees trees) {
        this.placements = placements;
        showsBack = new boolean[placements.size()];
        opaque = new boolean[placements.size()];
        reversed = new boolean[placements.size()];
        int tiny = fewTriangles / TINY_MESHES;
        boolean copiesTiny = placements.stream()
                        .mapToLong(placement -> placement.mesh().triangleCount())
                        .filter(count -> count <= tiny)
                        .sum()
                <= fewTriangles;
        List<Part> copied = new ArrayList<>();
        List<Part> instanced = new ArrayList<>();
        for (int index = 0; index < placements.size(); index++) {
            Placement placement = placements.get(index);
            Mesh mesh = placement.mesh();
            showsBack[index] = placement.showsBack();
            opaque[index] = placement.opaque();
            Part part = new Part(mesh, placement.transform(), index);
            if (mesh.triangleCount() > (copiesTiny ? tiny : 0) && canInstance(part)) {
                instanced.add(part);
            } else if (mesh.triangleCount() > 0) {
                copied.add(part);
                reversed[index] = placement.transform().mirrors();
            }
        }
        treesBuilt = 1 + trees.update(instanced.stream().map(Part::mesh).toList());
        merged = fewTriangles == FLAT ? Triangles.withEarlySplits(copied) : new Triangles(copied);
        float[] boxes = new float[Boxes.SIZE * instanced.size()];
        int[] order = new int[instanced.size()];
        for (int item = 0; item < order.length; item++) {
            order[item] = item;
            System.arraycopy(box(instanced.get(item)), 0, boxes, Boxes.SIZE * item, Boxes.SIZE);
        }
        top = WideTree.build(boxes, order, 1);
        instances = Arrays.stream(order)
                .mapToObj(instanced::get)
                .map(part -> new Instance(part.owner(), trees.of(part.mesh()), InverseTransform.of(part.transform())))
                .toArray(Instance[]::new);
    }

    /** Builds a BVH on some threads of its own, with the trees that earlier ones left. */
    public static Bvh build(List<Placement> placements, int threads, MeshTrees trees) {
        return build(placements, threads, FEW_TRIANGLES, trees);
    }

    /** Builds a BVH with all triangles in one tree, in world space. */
    public static Bvh flat(List<Placement> placements, int threads) {
        return build(placements, threads, FLAT);
    }

    static Bvh build(List<Placement> placements, int threads, int fewTriangles) {
        return build(placements, threads, fewTriangles, new MeshTrees());
    }

    private static Bvh build(List<Placement> placements, int threads, int fewTriangles, MeshTrees trees) {
        // By default a pool adds a thread for each that waits in a join.
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                0,
                threads,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
        try {
            return pool.submit(() -> new Bvh(placements, fewTriangles, trees)).join();
        } finally {
            pool.shutdown();
        }
    }

    /** Returns whether it was built from equal placements. */
    public boolean holds(List<Placement> others) {
        return placements.equals(others);
    }

    /** Returns how many trees were built for it: the top level, and one for each mesh that had none. */
    public int treesBuilt() {
        return treesBuilt;
    }

    /** Returns what one thread needs to trace rays. */
    public Traversal traversal(Supplier<SlabTest> tests) {
        return new Traversal(this, tests);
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
