package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.unwrap.AtlasLayout;
import dev.lambent.backend.raytrace.unwrap.TexelCoverage;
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
 * @param first the number of its first texel among those of all atlases
 */
record AtlasSide(
        int object,
        boolean back,
        AtlasLayout layout,
        TexelCoverage coverage,
        List<AtlasLayout.Stitch> stitches,
        int first) {
    /** Returns the place, among all atlases, of the side that a point is on. */
    static int index(MeshPoint meshPoint) {
        return 2 * meshPoint.object() + (meshPoint.isBack() ? 1 : 0);
    }

    /** Returns the front and then the back of each object. */
    static List<AtlasSide> of(List<AtlasLayout> layouts) {
        List<AtlasSide> atlases = new ArrayList<>();
        long first = 0;
        for (int object = 0; object < layouts.size(); object++) {
            AtlasLayout layout = layouts.get(object);
            int size = layout.width() * layout.height();
            if (3 * (first + 2L * size) >= Integer.MAX_VALUE) {
                throw new LambentException("the light maps are too large; lower " + Radiosity.TEXELS.name());
            }
            TexelCoverage coverage = new TexelCoverage(layout);
            List<AtlasLayout.Stitch> stitches = layout.stitches();
            atlases.add(new AtlasSide(object, false, layout, coverage, stitches, (int) first));
            atlases.add(new AtlasSide(object, true, layout, coverage, stitches, (int) first + size));
            first += 2L * size;
        }
        return atlases;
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
