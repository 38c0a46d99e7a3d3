package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.Job;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Stores the radiosity solution in the materials of a scene, as light maps. */
public final class Baker {
    private static final String LIGHT_MAP = "lightMap";
    private static final String INTENSITY = "lightMapIntensity";
    private static final String AMBIENT_MAP = "ambientLightMap";
    private static final Image BLACK = Image.ofLinear(1, 1, new float[] {0, 0, 0, 1});

    private final MaterialQueries facts;
    private final Diagnostics diagnostics;

    private Baker(Stage stage, Diagnostics diagnostics) {
        facts = new MaterialQueries(stage);
        this.diagnostics = diagnostics;
    }

    /** Returns a job's scene with light maps instead of lights. The world is that of the job's stage. */
    public static Scene bake(Job job, World world, Diagnostics diagnostics) {
        Baker baker = new Baker(job.stage(), diagnostics);
        List<IrradianceMap> fields = RadiositySolver.solve(world, job.monitor());
        Matrix4 home = Matrix4.translation(job.stage().origin());
        List<SceneObject> objects = new ArrayList<>();
        for (int i = 0; i < world.objects().size(); i++) {
            objects.add(baker.bake(world.objects().get(i), fields.get(2 * i), fields.get(2 * i + 1))
                    .transformed(home));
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

    private Material bake(Material original, Mesh mesh, IrradianceMap field, Optional<Image> ambient) {
        Material material = original;
        for (String key : List.of(LIGHT_MAP, AMBIENT_MAP)) {
            if (!layers(material, key).isEmpty()) {
                material = material.with(key, SecondUvs.byDefault(layers(material, key)));
            }
        }
        if (!field.atlas().layout().isGiven()) {
            material = new SecondUvs(mesh, diagnostics).vacate(material);
        }
        if (!facts.isLit(original)) {
            return material;
        }
        // A light map that the material has already stays, with its factor.
        double intensity = material.values().get(INTENSITY).orElse(null) instanceof Value.Row row
                ? row.values().get(0)
                : 1;
        if (intensity == 0) {
            material = material.withValues(material.values().without(LIGHT_MAP).without(INTENSITY));
            intensity = 1;
        }
        material = adding(
                material, LIGHT_MAP, field.isDark() ? BLACK : field.image(facts.matteShare(original) / intensity));
        return ambient.isPresent() ? adding(material, AMBIENT_MAP, ambient.get()) : material;
    }

    private static List<TextureMap> layers(Material material, String key) {
        return material.values().get(key).orElse(null) instanceof Value.Maps maps ? maps.layers() : List.of();
    }

    /** Smaller levels of a mipmap would mix the charts. */
    private static Material adding(Material material, String key, Image image) {
        List<TextureMap> layers = new ArrayList<>(layers(material, key));
        TextureMap map = TextureMap.of(image).with("filter", "bilinear").with("wrap", "clamp");
        layers.add(layers.isEmpty() ? map : map.with(CommonParameters.MODE.name(), "add"));
        return material.with(key, new Value.Maps(layers));
    }
}
