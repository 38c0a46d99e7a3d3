package dev.lambent.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.conformance.Albedo;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Size;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.texture.TextureFilter;
import dev.lambent.texture.TextureSource;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultyPluginsTest {
    private static final Parameter<Scalar> K =
            Parameter.number("k", 1, "A number").atLeast(0);

    private interface Named extends Plugin {
        @Override
        default String name() {
            return "faulty";
        }
    }

    private interface Model extends Named, ReflectionModel {
        @Override
        default List<Parameter<?>> parameters() {
            return List.of(K);
        }

        @Override
        default boolean isPhysical() {
            return true;
        }
    }

    private interface Lamp extends Named, LightSource {}

    private interface Mode extends Named, ShadingMode {}

    private interface Filter extends Named, TextureFilter {}

    private interface Source extends Named, TextureSource {}

    private interface Curve extends Named, ToneMapper {
        @Override
        Vec3 map(Vec3 color);
    }

    private interface Haze extends Named, FogModel {}

    private interface Engine extends Named, Backend {}

    private interface Parser extends Named, ModelReader {
        @Override
        default List<String> extensions() {
            return List.of("bad");
        }
    }

    private interface Decoder extends Named, ImageReader {
        @Override
        default boolean recognizes(byte[] data) {
            return true;
        }
    }

    private interface Encoder extends Named, ImageWriter {
        @Override
        default List<String> extensions() {
            return List.of("bad");
        }
    }

    private static Outcome run(Conformance checks, String name) {
        return checks.checks().stream()
                .filter(check -> check.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .run();
    }

    private static void rejects(String check, String detail, Plugin plugin) {
        Outcome outcome = run(Conformance.of(plugin), check);
        assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
        assertThat(outcome.detail()).contains(detail);
    }

    /** Seen head on, its albedo is the gain. */
    private static Model sharp(double gain) {
        return (surface, at) ->
                Vec3.all(at.rDotV().min(1).pow(5000).mul(at.nDotL()).mul(gain * 5002 / (2 * Math.PI)));
    }

    @Test
    void aParameterThatIsReadMustBeDeclared() {
        Parameter<Scalar> forgotten = Parameter.number("roughness", 0.5, "Also the name of other models' parameters");
        Model model = (surface, at) -> Vec3.all(at.nDotL().mul(surface.get(forgotten)));
        rejects("finite", "\"roughness\", which parameters() does not list", model);
        Haze fog = (values, distance) -> distance.mul(values.get(forgotten)).saturate();
        assertThat(Conformance.of(fog).checks())
                .anyMatch(check -> check.run().detail().contains("does not list"));
    }

    @Test
    void faultyModels() {
        Model divides = (surface, at) -> Vec3.all(at.nDotL().div(surface.get(K)));
        rejects("finite", "k=0", divides);
        assertThat(run(Conformance.of(divides).withValue("k", 4), "finite").status())
                .isEqualTo(Outcome.Status.PASSED);
        rejects("non-negative", "L=", (Model)
                (surface, at) -> Vec3.all(at.nDotL().sub(0.001)));
        rejects("reciprocal", "swapped", (Model)
                (surface, at) -> Vec3.all(at.nDotL().square()));
        rejects("conserves", "albedo is 1.0", sharp(1.03));
    }

    @Test
    void aSharpLobeIntegratesToItsAlbedo() {
        Model model = sharp(1);
        assertThat(Albedo.of(ModelProbe.of(Material.of("faulty"), Plugins.of(List.of(model))), 0)
                        .red())
                .isBetween(0.997, 1.003);
        assertThat(run(Conformance.of(model), "conserves").status()).isEqualTo(Outcome.Status.PASSED);
    }

    @Test
    void faultyPluginsOfTheOtherKinds() {
        rejects("lights a surface", "black surface", (Lamp) (light, receiver) -> Vec3.ONE);
        rejects("finite", "shows -", (Mode)
                shading -> shading.perPixel(shading::light).negate());
        rejects("keeps", "where the image is", (Filter) (texture, area) ->
                texture.interpolate(area.center(), Scalar.ZERO).mul(0.9));
        rejects("finite", "point=", (Source) (map, at) -> Vec4.of(at.point(), Scalar.ONE));
        rejects("greys", "darker", (Curve) color -> color.map(Scalar::fract));
        rejects("stays", "distance", (Haze) (fog, distance) -> distance.mul(0.01));
        rejects("refuses", "IndexOutOfBounds", (Parser)
                (file, context) -> List.<Scene>of().get(Files.readAllBytes(file).length));
        rejects("refuses", "does not name", (Decoder) (data, origin, context) -> {
            throw new LambentException("bad");
        });
        rejects("writes", "closes", (Encoder) (image, out, settings, diagnostics) -> out.close());
    }

    @Test
    void aBackendThatDrawsTheWrongPicture() {
        Engine blank = (settings, diagnostics) -> new Device() {
            @Override
            public Image render(Job job) {
                Size size = job.settings().get(RenderSettings.SIZE);
                return Image.ofSrgb(size.width(), size.height(), new int[size.width() * size.height()]);
            }

            @Override
            public void close() {}
        };
        rejects("follows", "pixel (0, 0)", blank);
        rejects("same picture", "pixels differ", blank);
    }

    @Test
    void aBackendThatCannotOpenIsSkippedUnlessRequired() {
        Conformance checks = Conformance.of((Engine) (settings, diagnostics) -> {
            throw new LambentException("no driver");
        });
        assertThat(run(checks.requiringBackends(false), "follows").status()).isEqualTo(Outcome.Status.SKIPPED);
        assertThat(run(checks.requiringBackends(true), "follows").status()).isEqualTo(Outcome.Status.FAILED);
    }
}
