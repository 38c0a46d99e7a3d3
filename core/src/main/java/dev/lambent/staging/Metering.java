package dev.lambent.staging;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Derivations;
import dev.lambent.assembly.IncidentLight;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.step.StepContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Chooses the exposure of metered lights where the settings give none. It goes into their intensity, so that the studio and
 * glowing surfaces, which are not in the lamps' units, still show.
 */
final class Metering extends SettingsStep {
    /** Lamps that show a white surface brighter than this are dimmed, until they show it as {@link #WANTED}. */
    private static final double BURNT = 3;

    private static final double WANTED = 0.7;

    /** The share of the lit points that lie below the reading. The rest may be hot spots beside a bulb. */
    private static final double QUANTILE = 0.75;

    private static final int POINTS = 256;
    private static final double GOLDEN = 0.6180339887498949;

    Metering() {
        super("metering", Phase.LIGHTING);
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        String tooLate = "light." + CommonParameters.METERED.name();
        if (context.settings().names().contains(tooLate)) {
            throw context.settings()
                    .origin(tooLate)
                    .error(tooLate + " cannot be set here; an exposure, such as 0, turns metering off");
        }
        return dimmed(scene, gain(scene, context));
    }

    /** Returns the factor that a scene's metered lights need. */
    static double gain(Scene scene, StepContext context) {
        List<Light> lamps = scene.lights().orElse(List.of()).stream()
                .filter(Metering::isMetered)
                .toList();
        if (lamps.isEmpty() || context.settings().has(RenderSettings.EXPOSURE)) {
            return 1;
        }
        double reading = context.derive(new Reading(scene.objects(), lamps, context.plugins()));
        return reading > BURNT ? WANTED / reading : 1;
    }

    /** Returns a scene whose metered lights are multiplied by a factor, and are metered no more. */
    static Scene dimmed(Scene scene, double gain) {
        List<Light> lights = scene.lights().orElse(List.of());
        if (lights.stream().noneMatch(Metering::isMetered)) {
            return scene;
        }
        return scene.toBuilder()
                .lights(lights.stream()
                        .map(light -> isMetered(light) ? dimmed(light, gain) : light)
                        .toList())
                .build();
    }

    private static Light dimmed(Light light, double gain) {
        double intensity = new PlainArguments(light.values()).number(CommonParameters.INTENSITY);
        return light.withValues(light.values().without(CommonParameters.METERED.name()))
                .with(CommonParameters.INTENSITY.name(), gain * intensity);
    }

    private static boolean isMetered(Light light) {
        return CommonParameters.METERED.valueIn(light.values()).equals(new Value.Flag(true));
    }

    /** A place on an object, with its unit normal, or zero on a point or a line. */
    private record Site(Vector3 position, Vector3 normal, boolean bothSides) {}

    /** How bright lamps show a white matte surface, shadows aside. Faces count alike, so a wide floor counts for little. */
    private record Reading(List<SceneObject> objects, List<Light> lamps, Plugins plugins)
            implements Derivation<Double> {
        @Override
        public Double compute() {
            List<Site> sites = sites();
            double[] levels = new double[sites.size()];
            CompileContext context = new CompileContext(plugins, new Derivations(), message -> {});
            for (Light lamp : lamps) {
                Evaluator incident = new Evaluator(IncidentLight.of(lamp, context));
                for (int i = 0; i < levels.length; i++) {
                    Site site = sites.get(i);
                    double[] at = {site.position.x(), site.position.y(), site.position.z()};
                    float[] light = incident.evaluate(input -> at[input.component()]);
                    double cosine =
                            site.normal.length() == 0 ? 1 : site.normal.dot(new Vector3(light[0], light[1], light[2]));
                    levels[i] += light[3] * (site.bothSides ? Math.abs(cosine) : Math.max(0, cosine));
                }
            }
            double[] lit = Arrays.stream(levels)
                    .filter(level -> level > 0 && Double.isFinite(level))
                    .sorted()
                    .toArray();
            return lit.length == 0 ? 0 : lit[(int) (QUANTILE * lit.length)];
        }

        private List<Site> sites() {
            long total = objects.stream().mapToLong(Reading::faces).sum();
            List<Site> sites = new ArrayList<>();
            long before = 0;
            for (SceneObject object : objects) {
                while (sites.size() < POINTS) {
                    double jitter = (sites.size() + 1) * GOLDEN % 1;
                    long face = (long) ((sites.size() + jitter) / POINTS * total) - before;
                    if (face >= faces(object)) {
                        break;
                    }
                    sites.add(site(object, (int) face));
                }
                before += faces(object);
            }
            return sites;
        }

        private static int faces(SceneObject object) {
            return object.mesh().indices().length / object.mesh().topology().corners();
        }

        private static Site site(SceneObject object, int face) {
            Mesh mesh = object.mesh();
            int corners = mesh.topology().corners();
            IntFunction<Vector3> corner =
                    i -> object.transform().point(mesh.position(mesh.indices()[corners * face + i % corners]));
            Vector3 one = corner.apply(1).sub(corner.apply(0));
            Vector3 other = corner.apply(2).sub(corner.apply(0));
            return new Site(
                    corner.apply(0).add(one.add(other).mul(1.0 / 3)),
                    one.cross(other).normalize().mul(object.transform().mirrors() ? -1 : 1),
                    ShowingSide.showsBack(object));
        }
    }
}
