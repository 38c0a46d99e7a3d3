package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApplicationTest {
    private final Path folder;
    private final Terminal terminal;

    ApplicationTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.write("scene.yaml", Terminal.SCENE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                    | 2 | name a command: render, view, batch, sheet, compare, bench, bake, fit, info, devices, plugins
            rendr                                 | 2 | unknown command "rendr"; did you mean "render"?
            plugins                               | 2 | name a command: list, new, describe, check, plot, source
            render                                | 2 | INPUT
            render scene.yaml more.yaml           | 2 | unexpected argument "more.yaml"
            render scene.yaml --sise=8x8          | 2 | unknown option "--sise"; did you mean "--size"?
            render scene.yaml --size              | 2 | --size
            render scene.yaml --size big          | 2 | --size: size must be like 800x600
            bench scene.yaml --frames 0           | 2 | --frames: frames must be a whole number from 1
            render scene.yaml --set samples       | 2 | --set takes KEY=VALUE, not "samples"
            render scene.yaml --set samples=x     | 2 | --set samples: samples must be
            render scene.yaml --set sampels=1     | 1 | did you mean "samples"?
            plugins list --plugins absent         | 1 | absent
            render absent.obj                     | 1 | absent.obj
            render scene.yaml --backend sofware   | 1 | --backend: unknown backend "sofware"; did you mean "software"?
            render scene.yaml -o out.xyz          | 1 | out.xyz
            bench scene.yaml -o absent/out.png    | 1 | absent
            """)
    void aMistakeGivesOneMessageAndItsStatus(String line, int status, String message) {
        Terminal.Result result = terminal.run(line.isEmpty() ? new String[0] : line.split(" "));
        assertThat(result.err())
                .startsWith("lambent: error: ")
                .contains(message)
                .hasLineCount(status);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("scene.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "render --help", "bench -h", "plugins --help", "plugins list --help"})
    void helpIsAResult(String line) {
        Terminal.Result result = terminal.run(line.split(" "));
        assertThat(result.out()).startsWith("Usage: lambent " + line.substring(0, line.indexOf('-')));
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
    }

    @Test
    void thePictureIsNamedAfterTheInputInTheWorkingDirectory() throws IOException {
        terminal.write("deep/v1.2.yaml", Terminal.SCENE);
        assertThat(terminal.run("render", "deep/v1.2.yaml", "--size=8x6")).isEqualTo(new Terminal.Result(0, "", ""));
        assertThat(terminal.picture("v1.2.png").getRGB(7, 0)).isEqualTo(0xff0000ff);
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Files.createLink(folder.resolve("scene.png"), folder.resolve("scene.yaml"));
        assertThat(terminal.run("render", "scene.yaml").err()).contains("would overwrite an input");
        assertThat(folder.resolve("scene.png")).hasContent(Terminal.SCENE);
    }

    @Test
    void anImageThatASettingNamesIsNeverOverwritten() throws IOException {
        terminal.run("render", "scene.yaml", "--size=8x4", "-o", "sky.png");
        for (String flag : List.of("--environment=sky.png", "--mask=sky.png")) {
            assertThat(terminal.run("render", "scene.yaml", "--size=6x6", flag, "-o", "sky.png")
                            .err())
                    .contains("sky.png", "would overwrite an input");
        }
        assertThat(terminal.picture("sky.png").getWidth()).isEqualTo(8);
    }

    @Test
    void aTextureWithTheModelsNameIsNeverOverwritten() throws IOException {
        terminal.run("render", "scene.yaml", "--size=4x4", "-o", "crate.png");
        terminal.write("crate.yaml", Terminal.SCENE.replace("diffuse: [1, 0, 0]", "diffuseMap: {file: crate.png}"));
        Terminal.Result result = terminal.run("render", "crate.yaml", "--size=8x8");
        assertThat(result.err()).contains("would overwrite an input");
        assertThat(result.status()).isEqualTo(1);
        assertThat(terminal.picture("crate.png").getWidth()).isEqualTo(4);
    }

    @Test
    void onlyVerboseShowsTheTraceOfABug() {
        whenReading(context -> {
            throw new IllegalStateException("oops");
        });
        Terminal.Result quiet = terminal.run("render", "a.probe");
        assertThat(quiet.status()).isEqualTo(1);
        assertThat(quiet.err()).contains("oops").hasLineCount(1);
        assertThat(terminal.run("-v", "render", "a.probe").err())
                .contains("\tat " + ProbeReader.class.getName() + ".read");
    }

    @Test
    void runningOutOfMemoryOnAWorkerNamesTheRemedy() {
        assertThat(FailureMessages.describe(new IllegalStateException(new OutOfMemoryError())))
                .contains("-Xmx");
        whenReading(context -> {
            throw new OutOfMemoryError("Java heap space");
        });
        Terminal.Result result = terminal.run("render", "a.probe");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    @Test
    void aSceneBakedUnderALimitOnLightsOpens() {
        terminal.write("lit.yaml", "lights: [{type: ambient}]\nobjects: [{shape: box}]");
        assertThat(terminal.run("bake lit.yaml -o baked --max-lights=5 --light-map-texels=4096".split(" ", -1)))
                .returns(0, Terminal.Result::status);
        assertThat(terminal.run("info", "baked/scene.yaml").err()).isEmpty();
    }

    @Test
    void aSceneCannotRaiseTheLimitOnLights() {
        terminal.write("lit.yaml", Terminal.SCENE + "render: {max-lights: 20000}");
        assertThat(terminal.run("render", "lit.yaml").err()).contains("a scene cannot set max-lights");
    }

    @Test
    void logsArePlainLinesAndDebugNeedsVerbose() {
        whenReading(context -> {
            context.diagnostics().warn("odd {} ${java:os} \u001b[2J");
            context.diagnostics().debug("detail");
        });
        assertThat(terminal.run("render", "a.probe", "--size=8x8").err().lines())
                .containsExactly("lambent: warning: odd {} ${java:os} ?[2J");
        assertThat(terminal.run("render", "a.probe", "--size=8x8", "--verbose").err())
                .contains("lambent: debug: detail");
    }

    @Test
    void pluginsAreListedByKind() {
        terminal.plugins.clear();
        terminal.plugins.add(new ProbeReader(List.of(Setting.flag("draft", "")), context -> {}));
        assertThat(terminal.run("plugins", "list").out().lines())
                .containsExactly("model reader:", "  probe  Says \"h\u00e9\"");
        assertThat(terminal.run("plugins", "list", "--json").out()).isEqualToIgnoringNewLines("""
                [{"kind":"model reader","name":"probe","description":"Says \\"h\\u00E9\\"",
                "parameters":[],"settings":["draft"]}]
                """);
    }

    private void whenReading(Consumer<ReadContext> action) {
        terminal.write("a.probe", "probe");
        terminal.plugins.add(new ProbeReader(List.of(), action));
    }
}
