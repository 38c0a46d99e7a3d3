package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.MaterialPoint;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.unwrap.TexelCoverage;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.surface.Environment;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What baking needs to know of materials and ambient lights, found by running their programs. */
final class MaterialQueries {
    private static final Vec3 UP = Vec3.of(Scalar.ZERO, Scalar.ONE, Scalar.ZERO);

    private final Stage stage;
    private final Map<Material, Boolean> lit = new HashMap<>();
    private final Map<Material, Double> shares = new HashMap<>();
    private final Map<Material, BoundProgram> ambients = new HashMap<>();

    MaterialQueries(Stage stage) {
        this.stage = stage;
    }

    private static MaterialPoint at(Assembly assembly, Material material, Vec3 position) {
        return assembly.material(material, SurfacePoint.of(position, UP, UP), false);
    }

    boolean isLit(Material material) {
        return lit.computeIfAbsent(
                material, key -> at(stage.assemble(), key, Vec3.ZERO).isLit());
    }

    /** Returns the factor on a material's light map: 1, but less for glass, whose colour is mostly a tint. */
    double matteShare(Material material) {
        return shares.computeIfAbsent(material, key -> {
            Assembly assembly = stage.assemble();
            MaterialPoint point = at(assembly, key, Vec3.ZERO);
            if (point.transmission().isEmpty()) {
                return 1.0;
            }
            Scalar matte =
                    point.reflectEnvironment(new MatteSky()).orElse(Vec3.ZERO).luminance();
            Scalar share =
                    matte.div(point.surface().color().luminance().max(1e-6)).saturate();
            return (double) new Evaluator(assembly.finish(List.of(share))).evaluate(new float[0])[0];
        });
    }

    /** Returns the ambient light on an object, if there is any: one texel where it is the same everywhere. */
    Optional<Image> ambient(SceneObject object, AtlasSide atlas) {
        Material material = isLit(object.material())
                ? object.material()
                : object.backMaterial().orElseThrow();
        BoundProgram program = ambients.computeIfAbsent(white(material), this::assembleAmbient);
        Evaluator evaluator = new Evaluator(program);
        List<Input> inputs = program.program().inputs();
        if (inputs.isEmpty()) {
            float[] light = evaluator.evaluate(new float[0]);
            return light[0] + light[1] + light[2] > 0
                    ? Optional.of(Image.ofLinear(1, 1, new float[] {light[0], light[1], light[2], 1}))
                    : Optional.empty();
        }
        TexelLight texels = new TexelLight(atlas);
        TexelCoverage.Patch patch = atlas.coverage().patch();
        float[] position = new float[inputs.size()];
        for (int texel : atlas.coverage().texels()) {
            Vector3 point = position(object, patch.moveTo(texel).meshPoint(atlas.object(), 0.5, 0.5));
            double[] axes = {point.x(), point.y(), point.z()};
            for (int i = 0; i < position.length; i++) {
                position[i] = (float) axes[inputs.get(i).component()];
            }
            System.arraycopy(evaluator.evaluate(position), 0, texels.light, 3 * texel, 3);
        }
        return Optional.of(texels.finish()).filter(field -> !field.isDark()).map(field -> field.image(1));
    }

    /** Returns a material's model with a white ambient colour, and only the values that it cannot do without. */
    private Material white(Material material) {
        Material white = Material.of(material.type()).with(CommonParameters.AMBIENT.name(), 1);
        for (Parameter<?> parameter : stage.plugins()
                .get(ReflectionModel.KIND, material.type(), Origin.NONE)
                .parameters()) {
            if (parameter.isRequired()) {
                white = white.with(parameter.name(), parameter.valueIn(material.values()));
            }
        }
        return white;
    }

    private BoundProgram assembleAmbient(Material white) {
        Assembly assembly = stage.assemble();

        Vec3 position = Vec3.generate(axis -> Programs.input("worldPosition", axis));
        return assembly.finish(at(assembly, white, position).fill().components());
    }

    private static Vector3 position(SceneObject object, MeshPoint meshPoint) {
        Mesh mesh = object.mesh();
        int first = 3 * meshPoint.triangle();
        return object.transform()
                .point(mesh.position(mesh.indices()[first])
                        .mul(1 - meshPoint.u() - meshPoint.v())
                        .add(mesh.position(mesh.indices()[first + 1]).mul(meshPoint.u()))
                        .add(mesh.position(mesh.indices()[first + 2]).mul(meshPoint.v())));
    }

    /** A white sky that only the diffuse term sees. */
    private record MatteSky() implements Environment {
        @Override
        public Vec3 diffuse(Vec3 normal) {
            return Vec3.ONE;
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            return Vec3.ZERO;
        }
    }
}
