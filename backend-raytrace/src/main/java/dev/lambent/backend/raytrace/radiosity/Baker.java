package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.Job;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.BakedLight;
import dev.lambent.surface.SurfaceEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Stores the radiosity solution in the materials of a scene, as light maps. */
public final class Baker {

    private static final Image BLACK = Image.ofLinear(1, 1, new float[] {0, 0, 0, 1});

    private final MaterialQueries facts;
    private final Plugins plugins;
    private final BakedLight storage;
    private final Diagnostics diagnostics;

    private Baker(Stage stage, Diagnostics diagnostics) {
        facts = new MaterialQueries(stage);
        this.diagnostics = diagnostics;
        plugins = stage.plugins();
        storage = plugins.all(SurfaceEffect.KIND).stream()
                .filter(BakedLight.class::isInstance)
                .map(BakedLight.class::cast)
                .findFirst()
                .orElseThrow(() -> new LambentException("no plugin can show baked light; add lambent-texturing"));
    }

    /** Returns a job's scene with light maps instead of lights. The world is that of the job's stage. */
    public static Scene bake(Job job, World world, Diagnostics diagnostics) {
        Baker baker = new Baker(job.stage(), diagnostics);
        List<IrradianceMap> fields = RadiositySolver.solve(
                world, job.settings().get(RenderSettings.DENOISE).equals("on"), job.monitor());
        Matrix4 home = Matrix4.translation(job.stage().origin());
        List<SceneObject> objects = new ArrayList<>();
        for (int i = 0; i < world.objects().size(); i++) {
            SceneObject given = job.stage().objects().get(i);
            SceneObject traced = world.objects().get(i);
            SceneObject baked = given.mesh().topology() == Topology.TRIANGLES
                    ? baker.bake(traced, fields.get(2 * i), fields.get(2 * i + 1))
                    : baker.bakeEvenly(given, traced, fields.get(2 * i));
            objects.add(baked.transformed(home));
        }
        return job.scene().toBuilder().objects(objects).lights(List.of()).build();
    }

    private SceneObject bake(SceneObject object, IrradianceMap front, IrradianceMap back) {
        Material inner = object.backMaterial().orElse(object.material());
        if (!facts.isLit(object.material()) && !facts.isLit(inner)) {
            return object;
        }
        Optional<Image> ambient = facts.ambient(object, front.atlas());
        SceneObject baked = object.withMesh(front.atlas().layout().mesh())
                .withMaterial(bake(object.material(), object.mesh(), front, ambient));
        return back.atlas().shows(object) ? baked.withBackMaterial(bake(inner, object.mesh(), back, ambient)) : baked;
    }

    /** Points and lines get one light all over: the mean of that on the small solids which stood in for them. */
    private SceneObject bakeEvenly(SceneObject thin, SceneObject probes, IrradianceMap light) {
        if (!facts.isLit(thin.material())) {
            return thin;
        }
        Material material = storage.withLight(
                storage.withExplicitMappings(thin.material()),
                factor -> light.isDark() ? BLACK : mean(light.image(factor)),
                facts.ambient(probes, light.atlas()).map(Baker::mean));
        return thin.withMaterial(material);
    }

    private static Image mean(Image map) {
        float[] values = map.floats();
        float[] mean = new float[4];
        for (int i = 0; i < values.length; i++) {
            mean[i % 4] += 4 * values[i] / values.length;
        }
        return Image.ofLinear(1, 1, mean);
    }

    private Material bake(Material original, Mesh mesh, IrradianceMap field, Optional<Image> ambient) {
        Material material = storage.withExplicitMappings(original);
        if (!field.atlas().layout().isGiven()) {
            material = new SecondUvs(mesh, plugins, diagnostics).vacate(material);
        }
        if (!facts.isLit(original)) {
            return material;
        }
        return storage.withLight(
                material, factor -> field.isDark() ? BLACK : field.image(facts.matteShare(original) * factor), ambient);
    }
}
