package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Features work together on every backend, or are refused. It tries a sample, or all with {@code -Dcombinations=all}. */
class CombinationsTest {
    private static final boolean ALL = "all".equals(System.getProperty("combinations"));
    private static final Renderer RENDERER = Renderer.create();
    private static final Settings SMALL =
            Settings.of("size", "48x36").with("samples", "1").with("float-pixels", "true");

    private static final List<String> DELICATE = List.of("HALO with WIREFRAME", "SHADOWS with MULTISAMPLING");

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    private static List<String> names(Kind<?> kind) {
        return RENDERER.plugins().all(kind).stream().map(Plugin::name).toList();
    }

    @TestFactory
    Stream<DynamicTest> modelsWithShadingModesAndLights() {
        List<DynamicTest> tests = new ArrayList<>();
        List<String> modes = names(ShadingMode.KIND);
        List<String> models = names(ReflectionModel.KIND);
        List<String> lights = names(LightSource.KIND);
        for (String model : models) {
            for (String light : lights) {
                for (String mode : modes) {
                    int sum = models.indexOf(model) + lights.indexOf(light) + modes.indexOf(mode);
                    if (ALL || sum % 8 == 0) {
                        Feature.Setup setup = Feature.Setup.of(model, Feature.light(light))
                                .material(material -> withData(material).with("shading", mode));
                        tests.add(dynamicTest(model + ", " + mode + ", " + light, () -> check(setup)));
                    }
                }
            }
        }
        return tests.stream();
    }

    /** The data is a MERL file of one bin, which is a matte surface. */
    private static Material withData(Material material) {
        ByteBuffer merl = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        merl.putInt(1).putInt(1).putInt(1).putDouble(400).putDouble(250).putDouble(100);
        return material.type().equals("measured")
                ? material.with("file", DataFile.of("matte", merl.array()))
                : material;
    }

    @TestFactory
    Stream<DynamicTest> pairsOfFeatures() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Feature first : Feature.values()) {
            for (Feature second : Feature.values()) {
                if (first.compareTo(second) < 0) {
                    Feature.Setup plain = Feature.Setup.of(
                            "pbr", Feature.light("point"), Light.of("ambient").with("intensity", 0.2));
                    tests.add(dynamicTest(first + " with " + second, () -> check(second.addTo(first.addTo(plain)))));
                }
            }
        }
        Collections.shuffle(tests, new Random(1));
        return tests.stream()
                .filter(test -> ALL || tests.indexOf(test) < 24 || DELICATE.contains(test.getDisplayName()));
    }

    private static void check(Feature.Setup setup) {
        Scene scene = setup.scene();
        Settings settings = SMALL.overriddenBy(setup.settings());
        Optional<Image> software = draw(scene, settings.with("backend", "software"));
        Optional<Image> opengl = draw(scene, settings.with("backend", "opengl"));
        draw(scene, settings.with("backend", "raytrace").with("paths", "4").with("bounces", "3"));
        assertThat(opengl.isPresent())
                .as("OpenGL draws what the software backend draws")
                .isEqualTo(software.isPresent());
        if (software.isPresent()) {
            int[] ours = software.get().toSrgb().argb();
            int[] theirs = opengl.get().toSrgb().argb();
            assertThat(IntStream.range(0, ours.length)
                            .filter(i -> AgreementTest.difference(ours[i], theirs[i]) > 3)
                            .count())
                    .as("pixels that differ between the rasterisers")
                    .isLessThan(ours.length / 50);
        }
    }

    /** Returns a picture that is finite and shows something, or nothing if it was refused with a reason. */
    private static Optional<Image> draw(Scene scene, Settings settings) {
        String backend = settings.text("backend").orElseThrow();
        Image image;
        try {
            image = RENDERER.render(scene, settings).image();
        } catch (LambentException refused) {
            Studio.skipIfOpenGlIsAbsent(refused);
            assertThat(refused).as(backend).hasNoCause().hasMessageMatching(Feature.REFUSALS);
            return Optional.empty();
        }
        float[] values = image.floats();
        assertThat(IntStream.range(0, values.length)
                        .filter(i -> !Float.isFinite(values[i]))
                        .count())
                .as("values on %s that are not finite", backend)
                .isZero();
        int[] pixels = image.toSrgb().argb();
        assertThat(IntStream.of(pixels).filter(pixel -> pixel != pixels[0]).count())
                .as("pixels on %s unlike the corner", backend)
                .isGreaterThan(20);
        return Optional.of(image);
    }
}
