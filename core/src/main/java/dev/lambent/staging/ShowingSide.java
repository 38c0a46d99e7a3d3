package dev.lambent.staging;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** Turns the automatic view to another side where the usual one would show a flat model from behind or edge on. */
final class ShowingSide {
    /** The usual side is kept while it shows this share of the area that the best one does. */
    private static final double ENOUGH = 0.25;

    /** About how many triangles are looked at. */
    private static final int SAMPLES = 20_000;

    private ShowingSide() {}

    /** Returns some settings with the angles that they leave open, if the usual ones will not do. */
    static Settings of(List<SceneObject> objects, Settings given) {
        if (given.has(RenderSettings.VIEW) || given.has(RenderSettings.EYE)) {
            return given;
        }
        double azimuth = given.get(RenderSettings.AZIMUTH);
        double elevation = given.get(RenderSettings.ELEVATION);
        List<Settings> sides = new ArrayList<>();
        for (double up : List.of(elevation, -elevation)) {
            for (double round : List.of(azimuth, -azimuth, azimuth - 180, 180 - azimuth)) {
                sides.add(Settings.of(RenderSettings.AZIMUTH.name(), Numbers.format(round))
                        .with(RenderSettings.ELEVATION.name(), Numbers.format(up))
                        .overriddenBy(given));
            }
        }
        double[] areas = areas(
                objects,
                sides.stream().map(side -> Viewpoint.basis(side).back()).toList());
        int best = 0;
        for (int side = 1; side < areas.length; side++) {
            // Of sides that are about as good, the first is from above.
            best = areas[side] > 1.05 * areas[best] ? side : best;
        }
        return areas[0] >= ENOUGH * areas[best] ? given : sides.get(best);
    }

    /** Returns the projected area of the faces that are drawn from each of some directions. */
    private static double[] areas(List<SceneObject> objects, List<Vector3> toEyes) {
        double[] areas = new double[toEyes.size()];
        for (SceneObject object : objects) {
            Mesh mesh = object.mesh();
            Matrix4 place = object.transform();
            boolean bothSides = showsBack(object);
            // An odd step does not always meet the same half of each quad.
            int step = (mesh.triangleCount() / (12 + SAMPLES / objects.size())) | 1;
            int weight = place.mirrors() ? -step : step;
            int[] corners = mesh.indices();
            for (int face = 0; face < mesh.triangleCount(); face += step) {
                Vector3 first = mesh.position(corners[3 * face]);
                Vector3 normal = place.direction(
                                mesh.position(corners[3 * face + 1]).sub(first))
                        .cross(place.direction(
                                mesh.position(corners[3 * face + 2]).sub(first)))
                        .mul(weight);
                for (int side = 0; side < areas.length; side++) {
                    double facing = normal.dot(toEyes.get(side));
                    areas[side] += bothSides ? Math.abs(facing) : Math.max(0, facing);
                }
            }
        }
        return areas;
    }

    static boolean showsBack(SceneObject object) {
        return object.backMaterial().isPresent()
                || CommonParameters.DOUBLE_SIDED
                        .valueIn(object.material().values())
                        .equals(new Value.Flag(true));
    }
}
