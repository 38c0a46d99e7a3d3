package dev.lambent.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.display.ToneMapper;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.output.Output;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.ShapeBuilder;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Setting;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FaultyPipelinePluginsTest {
    private static final Parameter<Scalar> K =
            Parameter.number("k", 1, "A number").between(0, 4);
    private static final Setting<Boolean> ON = Setting.flag("faulty", "Turns it on");
    private static final Vector3 X = new Vector3(1, 0, 0);

    private interface Named extends Plugin {
        @Override
        default String name() {
            return "faulty";
        }

        @Override
        default List<Parameter<?>> parameters() {
            return this instanceof SceneStep ? List.of() : List.of(K);
        }
    }

    private interface Curve extends Named, ToneMapper {
        @Override
        Vec3 map(Arguments mapper, Vec3 color);
    }

    private interface Filter extends Named, ImageEffect {}

    private interface Solid extends Named, ShapeSource {}

    private interface Lens extends Named, CameraModel {}

    private interface MisdescribedLens extends Lens {
        @Override
        default Optional<Camera> asPlain(PlainArguments camera, Camera placed) {
            return Optional.of(placed.withFov(89));
        }
    }

    private interface Channel extends Named, Output {
        @Override
        default Encoding encoding() {
            return Encoding.UNIT;
        }
    }

    private interface Step extends Named, SceneStep {
        Scene change(Scene scene);

        @Override
        default List<Setting<?>> settings() {
            return List.of(ON);
        }

        @Override
        default boolean isRepeatable() {
            return true;
        }

        @Override
        default Scene apply(Scene scene, StepContext context) {
            return context.settings().get(ON) ? change(scene) : scene;
        }
    }

    private static void rejects(String check, String detail, Plugin plugin) {
        Outcome outcome = Conformance.of(plugin).checks().stream()
                .filter(each -> each.name().startsWith(check))
                .findFirst()
                .orElseThrow()
                .run();
        assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.detail()).contains(detail);
    }

    @Test
    void toneMappersAreTriedAcrossTheirParameters() {
        rejects("finite", "k=0", (Curve) (mapper, color) -> color.div(mapper.get(K)));
        rejects("greys rise", "darker", (Curve) (mapper, color) ->
                color.map(x -> x.mul(x.mul(mapper.get(K).sub(1).max(0)).oneMinus())));
    }

    @Test
    void faultyEffects() {
        rejects("finite", "a black picture", (Filter) (effect, in) -> in.here()
                .withColor(in.here()
                        .color()
                        .div(in.here().color().luminance().add(in.here().alpha().oneMinus()))));
        rejects("finite", "k=0", (Filter)
                (effect, in) -> in.here().withColor(in.here().color().div(effect.get(K))));
        // Each backend is then given another program than the evaluator.
        int[] calls = {0};
        rejects("same picture", "evaluator", (Filter) (effect, in) -> Pixel.plain(Vec3.ONE.mul(1.0 / ++calls[0])));
    }

    @Test
    void faultyOutputs() {
        rejects("values suit", "UNIT cannot hold", (Channel) (output, at) -> Vec3.all(at.depth()));
        int[] calls = {0};
        rejects("same values", "evaluator", (Channel)
                (output, at) -> Vec3.all(at.depth().add(++calls[0])));
    }

    private static Mesh triangle(ShapeArguments shape, Vector3 normal, double size) {
        ShapeBuilder mesh = shape.builder();
        mesh.triangle(
                mesh.vertex(Vector3.ZERO, normal, 0, 0),
                mesh.vertex(X.mul(size), normal, 1, 0),
                mesh.vertex(Vector3.UP, normal, 0, 1));
        return mesh.build();
    }

    @Test
    void faultyShapes() {
        Vector3 front = X.cross(Vector3.UP);
        rejects("finite", "k=0", (Solid) shape -> triangle(shape, front, 1 / shape.number(K)));
        rejects("finite", "empty", (Solid) shape -> shape.builder().build());
        rejects("normals", "counter-clockwise", (Solid) shape -> triangle(shape, front.mul(-1), 1));
        int[] calls = {0};
        rejects("same mesh", "different", (Solid) shape -> triangle(shape, front, ++calls[0]));
    }

    @Test
    void faultyCameras() {
        rejects("rays", "a ray goes", (Lens) (camera, point, aspect) ->
                CameraRay.toward(Vec3.of(point.x(), point.y(), Scalar.ONE).div(point.length())));
        rejects("rays", "no two", (Lens) (camera, point, aspect) -> CameraRay.toward(Vec3.of(0, 0, -1)));
        rejects("its plain form", "other rays", (MisdescribedLens)
                (camera, point, aspect) -> CameraRay.toward(Vec3.of(point.x().mul(aspect), point.y(), Scalar.of(-1))));
        int[] calls = {0};
        rejects("same picture", "evaluator", (Lens)
                (camera, point, aspect) -> CameraRay.toward(Vec3.of(point.x(), point.y(), Scalar.of(- ++calls[0]))));
    }

    @Test
    void faultySteps() {
        rejects("leaves a completed", "faulty=true", (Step)
                scene -> scene.toBuilder().add(Light.of("ambient")).build());
        rejects("keeps its meshes", "derive", (Step) scene -> scene.toBuilder()
                .add(SceneObject.of(Shapes.sphere(5), Material.DEFAULT))
                .build());
        int[] calls = {0};
        rejects("same picture", "differ", (Step) scene -> scene.toBuilder()
                .lights(List.of(Light.of("ambient").with("intensity", 1.0 / ++calls[0])))
                .build());
    }
}
