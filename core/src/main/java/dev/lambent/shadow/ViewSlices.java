package dev.lambent.shadow;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.view.Frustum;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Divides what a view sees into ranges of depth, so that the nearer ones can get finer maps. */
final class ViewSlices {
    static final int MOST = 4;

    /** Each slice but the last reaches this many times as deep as the one before. */
    private static final double DEPTH_RATIO = 3.5;

    /** Past this many objects, all but the widest are taken as one. */
    private static final int MOST_BOXES = 128;

    private static final int WIDEST = 8;

    private ViewSlices() {}

    /** Returns a few boxes that hold all of a view's objects. */
    static List<Bounds> boxes(View view) {
        if (view.boxes().size() <= MOST_BOXES) {
            return view.boxes();
        }
        List<Bounds> sorted = view.boxes().stream()
                .sorted(Comparator.comparingDouble(box -> -box.radius()))
                .toList();
        List<Bounds> few = new ArrayList<>(sorted.subList(0, WIDEST));
        few.add(sorted.stream().skip(WIDEST).reduce(Bounds.EMPTY, Bounds::union));
        return few;
    }

    /** Returns, for each range of depth, the corners of what the view sees there. */
    static List<List<Vector3>> of(View view, List<Bounds> boxes) {
        List<Vector3> all = seen(view, boxes, view.near(), view.far());
        if (all.isEmpty() || view.isOrthographic()) {
            return List.of(all.isEmpty() ? boxes.get(0).corners() : all);
        }
        double nearest = all.stream().mapToDouble(view::depth).min().orElseThrow();
        double farthest = all.stream().mapToDouble(view::depth).max().orElseThrow();
        List<List<Vector3>> slices = new ArrayList<>();
        double to = Math.max(nearest, Math.min(view.targetDepth(), farthest) / 2);
        for (double from = view.near(); from < farthest; from = to) {
            to = slices.size() == MOST - 1 ? view.far() : to * DEPTH_RATIO;
            List<Vector3> slice = seen(view, boxes, from, to);
            if (!slice.isEmpty()) {
                slices.add(slice);
            }
        }
        return slices.isEmpty() ? List.of(all) : slices;
    }

    private static List<Vector3> seen(View view, List<Bounds> boxes, double from, double to) {
        Frustum frustum = new Frustum(view, from, to);
        return boxes.stream().flatMap(box -> frustum.intersect(box).stream()).toList();
    }
}
