package dev.lambent.backend.opengl;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Puts near surfaces before far ones, so that the depth test spares the shading of what they hide. Only a tie in depth
 * could tell the order, so sides whose boxes touch keep theirs.
 */
final class DrawOrder {
    /** Every pair within a group is compared, so groups bound the work. */
    private static final int GROUP = 128;

    /** Boxes count as touching across a gap of this share of their distance, which a float's depth may not resolve. */
    private static final double MARGIN = 1e-5;

    private record Placed(SidedDraw side, Bounds box, double depth) {}

    private DrawOrder() {}

    static List<SidedDraw> nearestFirst(List<SidedDraw> sides, Matrix4 worldToClip) {
        List<SidedDraw> ordered = new ArrayList<>();
        for (int start = 0; start < sides.size(); start += GROUP) {
            List<Placed> group = new ArrayList<>();
            for (SidedDraw side : sides.subList(start, Math.min(start + GROUP, sides.size()))) {
                group.add(place(side, group, worldToClip));
            }
            // The sort is stable, and depth falls with distance.
            group.sort(Comparator.comparingDouble(placed -> -placed.depth()));
            group.forEach(placed -> ordered.add(placed.side()));
        }
        return ordered;
    }

    /** A side counts as deep as its box's farthest corner, or as an earlier side that it touches. */
    private static Placed place(SidedDraw side, List<Placed> earlier, Matrix4 worldToClip) {
        Bounds box = side.draw().mesh().bounds().transform(side.draw().transform());
        Vector3 towardW = new Vector3(worldToClip.get(3, 0), worldToClip.get(3, 1), worldToClip.get(3, 2));
        double depth = 1;
        double distance = 0;
        for (Vector3 corner : box.corners()) {
            double w = towardW.dot(corner) + worldToClip.get(3, 3);
            if (w > 0) {
                depth = Math.min(depth, worldToClip.point(corner).z() / w);
                distance = Math.max(distance, w);
            }
        }
        double gap = MARGIN * (distance + box.radius());
        Vector3 margin = new Vector3(gap, gap, gap);
        Bounds grown = new Bounds(box.min().sub(margin), box.max().add(margin));
        for (Placed other : earlier) {
            if (other.depth() < depth && reaches(grown, other.box()) && reaches(other.box(), grown)) {
                depth = other.depth();
            }
        }
        return new Placed(side, grown, depth);
    }

    private static boolean reaches(Bounds one, Bounds other) {
        return one.max().x() >= other.min().x()
                && one.max().y() >= other.min().y()
                && one.max().z() >= other.min().z();
    }
}
