package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.SahBuilder.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** A node of a tree under construction. Its shape depends on the boxes alone, not on the threads that grow it. */
final class BuildNode {
    /** Fewer items than this are not worth a task. */
    private static final int TASK_SIZE = 2048;

    final Run run;

    /** None for a leaf. */
    List<BuildNode> children = List.of();

    /** Takes the place of the children once a small branch is done, since objects need several times the memory. */
    @Nullable
    WideTree packed;

    /** The number of inner nodes, this one included. */
    int size;

    /** The number of inner nodes on the longest way down. */
    int depth;

    private final int middle;

    BuildNode(Run run, SahBuilder builder) {
        this.run = run;
        middle = builder.split(run);
    }

    boolean isLeaf() {
        return middle == run.end;
    }

    /** Builds all that lies below. Call it in a fork-join pool. */
    void grow(SahBuilder builder) {
        if (isLeaf()) {
            return;
        }
        children = new ArrayList<>(WideTree.WIDTH);
        for (BuildNode next = this; next != null; next = children.size() < WideTree.WIDTH ? takeLargest() : null) {
            children.add(new BuildNode(builder.run(next.run.start, next.middle), builder));
            children.add(new BuildNode(builder.run(next.middle, next.run.end), builder));
        }
        if (run.count() >= TASK_SIZE) {
            ForkJoinTask.invokeAll(children.stream()
                    .map(child -> ForkJoinTask.adapt(() -> child.growApart(builder.copy())))
                    .toList());
        } else {
            for (BuildNode child : children) {
                child.grow(builder);
            }
        }
        size = 1;
        for (BuildNode child : children) {
            size += child.size;
            depth = Math.max(depth, child.depth + 1);
        }
    }

    private void growApart(SahBuilder builder) {
        grow(builder);
        if (!isLeaf() && run.count() < TASK_SIZE) {
            packed = new WideTree(this);
            children = List.of();
        }
    }

    /** Removes the divisible child that rays are likeliest to meet. */
    private @Nullable BuildNode takeLargest() {
        int best = -1;
        double largest = -1;
        for (int i = 0; i < children.size(); i++) {
            double area = Boxes.area(children.get(i).run.box);
            if (!children.get(i).isLeaf() && area > largest) {
                largest = area;
                best = i;
            }
        }
        return best < 0 ? null : children.remove(best);
    }
}
