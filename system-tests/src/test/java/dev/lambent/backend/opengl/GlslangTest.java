package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.conformance.Check;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Khronos's reference compiler accepts what the backend writes, for llvmpipe and for graphics cards. Mesa forgives more than other
 * drivers do. The driver itself gets shaders that draw nothing, which spares it nearly all its work.
 */
class GlslangTest {
    private static final String NO_VERTEX = "#version 330 core\nvoid main() { gl_Position = vec4(2, 2, 2, 1); }\n";
    private static final String NO_FRAGMENT = "#version 330 core\nvoid main() {}\n";
    private static final Settings TINY =
            Settings.of("backend", "opengl").with("size", "16x16").with("shadow-size", "64");

    private final Set<String> vertexShaders = new HashSet<>();
    private final Set<String> fragmentShaders = new HashSet<>();
    private boolean reallyDraws;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private int record(Driver driver, String vertex, String fragment) {
        vertexShaders.add(vertex);
        fragmentShaders.add(fragment);
        return reallyDraws ? Linker.compile(driver, vertex, fragment) : Linker.compile(driver, NO_VERTEX, NO_FRAGMENT);
    }

    @Test
    void everyShaderIsValidGlsl() throws IOException, InterruptedException {
        requireGlslang();
        UnaryOperator<Driver> itself =
                driver -> new Driver(driver.name(), driver.traits(), driver.limits(), driver.mostTurns(), this::record);
        UnaryOperator<Driver> card = driver ->
                DisguisedBackend.limited(driver, Set.of(Trait.ANISOTROPIC_FILTER, Trait.ATOMIC_COUNTERS), this::record);
        try (DisguisedBackend backend = new DisguisedBackend(List.of(itself, card));
                Renderer renderer = backend.renderer()) {
            drawEachPlugin(backend);
            drawExamples(renderer);
            renderer.render(renderer.load(EveryMap.write(folder)), TINY);
            // Layers are put together only if there are any.
            reallyDraws = true;
            Scene.Builder film = Scene.builder()
                    .add(SceneObject.of(Shapes.sphere(), Material.of("lambert").with("opacity", 0.5)));
            renderer.render(film.add(Light.of("ambient")).build(), TINY);
        }
        assertThat(String.join("", fragmentShaders))
                .as("the kinds of shader")
                .contains(
                        "textureGrad",
                        "atlasTrilinear(pixel",
                        "atlasTexel(pixel",
                        "samplerBuffer",
                        "atomicCounterIncrement",
                        "gl_SampleMask",
                        "clipDepth",
                        "peeledDepth",
                        "centroid",
                        "given0 = gl_FragCoord.x",
                        "at(image0) * at(image2)");
        for (ReflectionModel model : Plugins.discover().all(ReflectionModel.KIND)) {
            if (model.parameters().stream().noneMatch(Parameter::isRequired)) {
                fragmentShaders.add(NO_FRAGMENT + ModelProbe.glsl(model.name(), Plugins.discover()));
            }
        }
        validate();
    }

    /** The conformance checks know a scene for each plugin. Their verdict on the empty picture is of no interest. */
    private static void drawEachPlugin(DisguisedBackend backend) {
        Plugins plugins = Plugins.discover().with(List.of(backend));
        List<Check> pictures = plugins.all().stream()
                .filter(plugin -> !(plugin instanceof Backend))
                .flatMap(plugin -> Conformance.of(plugin, plugins).checks().stream())
                .filter(check -> check.name().equals("same picture on opengl"))
                .toList();
        assertThat(pictures).hasSizeGreaterThan(plugins.all().size() / 3);
        for (Check picture : pictures) {
            int before = backend.jobs();
            Outcome outcome = picture.run();
            if (outcome.status() != Outcome.Status.SKIPPED) {
                assertThat(backend.jobs()).as(outcome.detail()).isGreaterThan(before);
            }
        }
    }

    private static void drawExamples(Renderer renderer) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/scenes"))) {
            files.filter(file -> file.toString().endsWith(".yaml"))
                    .forEach(file -> renderer.render(renderer.load(file), TINY.with("lens-samples", "2")));
        }
    }

    private static void requireGlslang() throws IOException, InterruptedException {
        try {
            new ProcessBuilder("glslangValidator", "--version")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException absent) {
            Assumptions.assumeTrue(
                    "true".equals(System.getenv("CI")), "glslangValidator, of glslang-tools, is not installed");
            throw absent;
        }
    }

    private void validate() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("glslangValidator", "--quiet"));
        for (String source :
                Stream.concat(vertexShaders.stream(), fragmentShaders.stream()).toList()) {
            String name = command.size() + (vertexShaders.contains(source) ? ".vert" : ".frag");
            Files.writeString(folder.resolve(name), source);
            command.add(name);
        }
        Process glslang = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(glslang.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(glslang.waitFor()).as(complaints).isZero();
        assertThat(complaints).doesNotContain("WARNING");
    }
}
