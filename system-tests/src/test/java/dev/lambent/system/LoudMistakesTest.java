package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.Incident;
import dev.lambent.light.PunctualLight;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoudMistakesTest {
    private static final Parameter<Scalar> K = Parameter.number("k", 0, "A number");
    private static final List<String> WARNINGS = new CopyOnWriteArrayList<>();

    /** The box's face spans -1 to 1, and fills the middle 32 of 40 pixels. */
    private static final String SCENE = """
            render: {size: [40, 40]}
            camera: {type: orthographic, height: 2.5, position: [0, 0, 5], target: [0, 0, 0]}
            background: %s
            lights: [{type: %s}]
            objects: [{shape: box, material: {%s}}]
            """;

    private static final String SUN = "directional, direction: [0, 0, -1]";

    private record Model(String name, BiFunction<Surface, Directions, Scalar> formula) implements ReflectionModel {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(K);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(formula.apply(surface, at).mul(at.nDotL()).mul(0.1));
        }
    }

    private record Lamp(String name) implements PunctualLight {
        @Override
        public Incident incident(Arguments light, Vec3 position) {
            return Incident.from(Vec3.of(0, 0, 1), corner(position).log2().square());
        }
    }

    private record Curve(String name) implements ToneMapper {
        @Override
        public Vec3 map(Vec3 color) {
            return color.map(value -> value.sub(50).sqrt());
        }
    }

    private static final Renderer RENDERER = Renderer.builder()
            .plugins(Plugins.discover()
                    .with(List.of(
                            new Model(
                                    "root",
                                    (surface, at) -> corner(surface.point().position())
                                            .named("corner")
                                            .sqrt()),
                            new Model("guarded", (surface, at) -> {
                                Scalar corner = corner(surface.point().position());
                                return corner.greaterThan(0).select(corner.sqrt(), Scalar.ONE);
                            }),
                            new Model("pole", (surface, at) -> surface.get(K).reciprocal()),
                            new Model(
                                    "impatient",
                                    (surface, at) -> Scalar.of(
                                            surface.get(K).mul(at.nDotV()).evaluate()[0])),
                            new Lamp("logarithm"),
                            new Curve("sunken"))))
            .diagnostics(WARNINGS::add)
            .build();

    @TempDir
    private Path folder;

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    /** Negative where x and y are both above 0.5, which is the columns 28 to 35 and the rows 4 to 11. */
    private static Scalar corner(Vec3 position) {
        return Scalar.of(0.5).sub(position.x().min(position.y()));
    }

    private Image draw(String background, String light, String material, Settings settings) throws IOException {
        WARNINGS.clear();
        Path file = Files.writeString(folder.resolve("scene.yaml"), SCENE.formatted(background, light, material));
        try {
            return RENDERER.render(file, settings).image();
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    private static Settings on(String backend) {
        return backend.equals("raytrace")
                ? Settings.of("backend", backend).with("paths", "4")
                : Settings.of("backend", backend);
    }

    private static void warnsOfTheCorner(String cause) {
        assertThat(WARNINGS).singleElement().asString().contains(cause, "which is NaN");
        Matcher pixel = Pattern.compile("pixel \\((\\d+), (\\d+)\\)").matcher(WARNINGS.get(0));
        assertThat(pixel.find()).isTrue();
        assertThat(Integer.parseInt(pixel.group(1))).isBetween(28, 35);
        assertThat(Integer.parseInt(pixel.group(2))).isBetween(4, 11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aNanNamesItsPluginPixelAndOperation(String backend) throws IOException {
        String root = "the reflection model \"root\" computes sqrt(-0.";
        for (String background : List.of("[0, 0, 1]", "transparent")) {
            Image picture = draw(background, SUN, "model: root", on(backend));
            warnsOfTheCorner(root);
            assertThat(picture.argb()[8 * 40 + 32]).isEqualTo(0xff000000);
        }
        draw("[0, 0, 1]", SUN, "model: root, opacity: 0.5", on(backend));
        warnsOfTheCorner(root);
        draw("[0, 0, 1]", SUN, "model: coat, base: root", on(backend).with("float-pixels", "true"));
        warnsOfTheCorner(root);
        draw("[0, 0, 1]", "logarithm", "model: lambert", on(backend));
        warnsOfTheCorner("the light \"logarithm\" computes log2(-0.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void soDoInfinitiesAndToneMappers(String backend) throws IOException {
        for (String material : List.of("model: pole", "model: pole, k: 0")) {
            draw("[0, 0, 1]", SUN, material, on(backend));
            assertThat(WARNINGS).singleElement().asString().contains("\"pole\" computes 1 / 0, which is Infinity");
        }
        draw("[0, 0, 1]", SUN, "model: lambert", on(backend).with("tonemap", "sunken"));
        assertThat(WARNINGS).singleElement().asString().contains("the tone mapper \"sunken\" computes sqrt(-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aNanThatIsNotChosenIsNoMistake(String backend) throws IOException {
        draw("transparent", SUN, "model: guarded", on(backend));
        assertThat(WARNINGS).isEmpty();
    }

    @OnBothBackends
    void aNanOfAVertexIsTracedToo(String backend) throws IOException {
        draw("[0, 0, 1]", SUN, "model: root, shading: gouraud", on(backend));
        assertThat(WARNINGS).singleElement().asString().contains("\"root\" computes sqrt(-0.5)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aNamedValueShowsAsAPicture(String backend) throws IOException {
        Settings watch = on(backend).with("pass", "watch").with("float-pixels", "true");
        // The centre of column 8 is at x = -1.25 + 8.5 / 16.
        assertThat(draw("transparent", SUN, "model: root", watch.with("output.show", "corner"))
                        .get(8, 10, 1))
                .isCloseTo(0.5f + 1.25f - 8.5f / 16, within(1e-3f));
        assertThat(draw("transparent", SUN, "model: lambert", watch.with("output.toLight", "0,3,4"))
                        .get(8, 10, 1))
                .isCloseTo(0.8f, within(1e-3f));
        draw("transparent", SUN, "model: root", watch.with("output.show", "cornre"));
        assertThat(WARNINGS).anyMatch(warning -> warning.contains("did you mean \"corner\""));
    }

    @Test
    void evaluatingWhatVariesExplainsSelect() {
        assertThatThrownBy(() -> draw("transparent", SUN, "model: impatient, k: 2", Settings.NONE))
                .hasMessageContainingAll("\"impatient\"", "k * nDotV", ".select(a, b)");
    }
}
