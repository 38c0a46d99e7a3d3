package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.AimedLight;
import dev.lambent.backend.Assembly;
import dev.lambent.backend.MaterialPoint;
import dev.lambent.backend.Stage;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.light.Arrival;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import dev.lambent.surface.Lobe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives highlights the {@code specular} colour of lights that have one of their own. Such a light is traced in its diffuse
 * colour; this adds the difference on the surfaces that are seen directly or in mirrors. Thread-safe.
 */
final class SpecularColors {
    private final Stage stage;
    private final Kernels kernels;
    private final boolean global;
    private final List<Light> lights;

    /** One kernel for each light. A material's are assembled when it is first seen. */
    private final Map<TracedMaterial, List<PathKernel>> byMaterial = new ConcurrentHashMap<>();

    /** Takes whether light bounces off matte surfaces, so that shadows are the default and no surface may gain light. */
    SpecularColors(Stage stage, Kernels kernels, boolean global) {
        this.stage = stage;
        this.kernels = kernels;
        this.global = global;
        lights = stage.lights().stream()
                .filter(light -> light.values().names().contains(CommonParameters.LIGHT_DIFFUSE.name())
                        || light.values().names().contains(CommonParameters.LIGHT_SPECULAR.name()))
                .filter(light -> stage.assemble().light(light).isPresent())
                .toList();
    }

    /** Takes a wave whose paths are about to be lit. */
    void correct(TracedWave wave, int materials) {
        if (lights.isEmpty()) {
            return;
        }
        PathQueue landed = wave.select(false);
        PathQueue seen = new PathQueue();
        for (int i = 0; i < landed.size; i++) {
            PathState path = landed.items[i];
            path.setProbe(0, 1, 0, 0);
            if (path.fromCamera && path.diffuseBounces == 0) {
                prepare(path.hit);
                seen.add(path);
            }
        }
        for (int light = 0; light < lights.size(); light++) {
            int number = light;
            for (int i = 0; i < seen.size; i++) {
                seen.items[i].drawPair(PathSampler.FOR_LIGHT);
                seen.items[i].values[Field.RANDOM.at() + 2] = seen.items[i].draw(PathSampler.FOR_LOBE_CHOICE);
            }
            seen.run(
                    wave.batch,
                    materials,
                    material -> requireNonNull(byMaterial.get(material)).get(number));
            for (int i = 0; i < seen.size; i++) {
                PathState path = seen.items[i];
                boolean shines = Math.abs(path.bsdf(0)) + Math.abs(path.bsdf(1)) + Math.abs(path.bsdf(2)) > 0;
                path.setProbe(
                        path.probeDirection(0),
                        path.probeDirection(1),
                        path.probeDirection(2),
                        shines ? path.get(Field.LAMP_DISTANCE, 0) : 0);
            }
            wave.traceProbes();
            for (int i = 0; i < seen.size; i++) {
                PathState path = seen.items[i];
                path.add(
                        path.bsdf(0) * path.transmittance(0),
                        path.bsdf(1) * path.transmittance(1),
                        path.bsdf(2) * path.transmittance(2));
            }
        }
    }

    private void prepare(Hit hit) {
        if (!byMaterial.containsKey(hit.material())) {
            SceneObject object = hit.shape().object;
            Material material = hit.back ? object.backMaterial().orElse(object.material()) : object.material();
            boolean colored = object.mesh().attributes().contains(Attribute.COLOR);
            // A stage assembles for one thread at a time.
            synchronized (this) {
                byMaterial.computeIfAbsent(
                        hit.material(),
                        unused -> lights.stream()
                                .map(light -> assemble(material, colored, light))
                                .toList());
            }
        }
    }

    /** The direction toward a light of some size comes from the light or from the lobe, by the balance heuristic. */
    private PathKernel assemble(Material material, boolean colored, Light light) {
        Assembly assembly = stage.assemble();
        MaterialPoint at = assembly.material(material, MaterialPrograms.point(colored), colored);
        AimedLight excess =
                assembly.light(light).flatMap(AimedLight::specularExcess).orElseThrow();
        Vec3 position = Field.POSITION.vector();
        Vec3 direction = excess.sample(position, Field.RANDOM.pair());
        Lobe lobe = at.lobe().orElseGet(() -> Lobe.cosine(at.point().normal()));
        if (!excess.isPunctual()) {
            direction = Field.RANDOM.component(2).lessThan(0.5).select(direction, lobe.sample(Field.RANDOM.pair()));
        }
        Arrival arrival = excess.along(position, direction);
        Scalar density = excess.isPunctual()
                ? Scalar.ONE
                : arrival.density().add(lobe.density(direction)).div(2).max(1e-20);
        boolean shadows = excess.arguments().has(CommonParameters.SHADOWS)
                ? excess.arguments().get(CommonParameters.SHADOWS)
                : global || (!excess.isPunctual() && arrival.distance().equals(Arrival.FAR));
        Scalar limit = global ? Reflectance.limit(Reflectance.total(at)) : Scalar.ONE;
        return new KernelBuilder(assembly)
                .put(Field.TO_LIGHT, direction)
                .put(Field.LAMP_DISTANCE, shadows ? arrival.distance() : Scalar.ZERO)
                .put(
                        Field.REFLECTED,
                        at.specular(direction).mul(arrival.radiance()).mul(limit.div(density)))
                .finish(kernels);
    }
}
