package dev.lambent.shading.effect;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.settings.RenderSettings;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.List;
import java.util.stream.Stream;

/** Gives {@link EyeDome} to a scene that has no lights and is mostly points without normals, which no light can model. */
public final class CloudShading implements SceneStep {
    /** The strength under a field of view whose height is its distance. */
    private static final double STRENGTH = 1.2;

    @Override
    public String name() {
        return "cloud-shading";
    }

    @Override
    public String description() {
        return "Shows the shape of a point cloud without normals";
    }

    @Override
    public Phase phase() {
        return Phase.LIGHTING;
    }

    @Override
    public List<String> before() {
        return List.of("studio");
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        if (scene.lights().isPresent()
                || !isCloud(scene)
                || scene.effects().stream().anyMatch(effect -> effect.type().equals(EyeDome.NAME))) {
            return scene;
        }
        Camera camera = scene.camera().orElseThrow();
        double spread = camera.orthographicHeight().isPresent()
                ? camera.orthographicHeight().getAsDouble()
                        / camera.target().sub(camera.position()).length()
                : 2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2));
        Effect dome = Effect.of(EyeDome.NAME)
                .with(EyeDome.STRENGTH.name(), STRENGTH / spread)
                .with(
                        EyeDome.RADIUS.name(),
                        Math.max(
                                EyeDome.RADIUS.min(),
                                Math.min(
                                        EyeDome.RADIUS.max(), context.settings().get(RenderSettings.POINT_SIZE))));
        return scene.toBuilder()
                .effects(
                        Stream.concat(Stream.of(dome), scene.effects().stream()).toList())
                .build();
    }

    private static boolean isCloud(Scene scene) {
        long lead = 0;
        for (SceneObject object : scene.objects()) {
            Mesh mesh = object.mesh();
            boolean bare =
                    mesh.topology() == Topology.POINTS && !mesh.attributes().contains(Attribute.NORMAL);
            lead += (bare ? 1L : -1L) * (mesh.indices().length / mesh.topology().corners());
        }
        return lead > 0;
    }
}
