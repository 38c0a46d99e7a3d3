package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.Splitter.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** A node of a tree under construction. Its shape depends on the boxes alone, not on the threads that grow it. */
final class Branch {
    /** Fewer items than this are not worth a task. */
    private static final int TASK_SIZE = 2048;

    final Run run;

    /** None for a leaf. */
    List<Branch> children = List.of();

    /** Takes the place of the children once a small branch is done, since objects need several times the memory. */
    @Nullable
    Tree packed;

    /** The number of inner nodes, this one included. */
    int size;

    /** The number of inner nodes on the longest way down. */
    int depth;

    private final int middle;

    Branch(Run run, Splitter splitter) {
        this.run = run;
        middle = splitter.split(run);
    }

    boolean isLeaf() {
        return middle == run.end;
    }

    /** Builds all that lies below. Call it in a fork-join pool. */
    void grow(Splitter splitter) {
        if (isLeaf()) {
            return;
        }
        children = new ArrayList<>(Tree.WIDTH);
        for (Branch next = this; next != null; next = children.size() < Tree.WIDTH ? takeLargest() : null) {
            children.add(new Branch(splitter.run(next.run.start, next.middle), splitter));
            children.add(new Branch(splitter.run(next.middle, next.run.end), splitter));
        }
        if (run.count() >= TASK_SIZE) {
            ForkJoinTask.invokeAll(children.stream()
                    .map(child -> ForkJoinTask.adapt(() -> child.growApart(splitter.copy())))
                    .toList());
        } else {
            for (Branch child : children) {
                child.grow(splitter);
            }
        }
        size = 1;
        for (Branch child : children) {
            size += child.size;
            depth = Math.max(depth, child.depth + 1);
        }
    }

    private void growApart(Splitter splitter) {
        grow(splitter);
        if (!isLeaf() && run.count() < TASK_SIZE) {
            packed = new Tree(this);
            children = List.of();
        }
    }

    /** Removes the divisible child that rays are likeliest to meet. */
    private @Nullable Branch takeLargest() {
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
