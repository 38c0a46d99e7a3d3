package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.Spot;
import dev.lambent.backend.raytrace.unwrap.Coverage;
import dev.lambent.backend.raytrace.unwrap.Layout;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * One side of one object.
 *
 * @param object its index in the world
 * @param back whether it is the back
 * @param layout where its texels lie
 * @param coverage which of them lie on the surface
 * @param stitches where its surface was cut
 * @param first the number of its first texel among those of all sheets
 */
record Sheet(int object, boolean back, Layout layout, Coverage coverage, List<Layout.Stitch> stitches, int first) {
    /** Returns the place, among all sheets, of the side that a point is on. */
    static int index(Spot spot) {
        return 2 * spot.object() + (spot.isBack() ? 1 : 0);
    }

    /** Returns the front and then the back of each object. */
    static List<Sheet> of(List<Layout> layouts) {
        List<Sheet> sheets = new ArrayList<>();
        long first = 0;
        for (int object = 0; object < layouts.size(); object++) {
            Layout layout = layouts.get(object);
            int size = layout.width() * layout.height();
            if (3 * (first + 2L * size) >= Integer.MAX_VALUE) {
                throw new LambentException("the light maps are too large; lower " + Radiosity.TEXELS.name());
            }
            Coverage coverage = new Coverage(layout);
            List<Layout.Stitch> stitches = layout.stitches();
            sheets.add(new Sheet(object, false, layout, coverage, stitches, (int) first));
            sheets.add(new Sheet(object, true, layout, coverage, stitches, (int) first + size));
            first += 2L * size;
        }
        return sheets;
    }

    int index() {
        return 2 * object + (back ? 1 : 0);
    }

    int size() {
        return layout.width() * layout.height();
    }

    /** Returns whether this side of the object is drawn. */
    boolean shows(SceneObject shape) {
        return !back
                || shape.backMaterial().isPresent()
                || CommonParameters.DOUBLE_SIDED
                        .valueIn(shape.material().values())
                        .equals(new Value.Flag(true));
    }
}
