package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
    private static final Setting<String> GRAIN = Setting.text("film-grain", "5%", "Noise in % of ${white}");
    private static final Setting<Boolean> DRAFT = Setting.flag("draft", "Hurry");

    private final Path folder;
    private final Terminal terminal;
    private Settings seen = Settings.NONE;

    ConfigurationTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.write("scene.yaml", Terminal.SCENE);
        terminal.write("a.probe", "probe");
        terminal.plugins.add(new ProbeReader(List.of(GRAIN, DRAFT), context -> seen = context.settings()));
    }

    @Test
    void eachLayerOverridesTheOneBefore() throws IOException {
        assertThat(renderedWidth()).isEqualTo(1024);
        terminal.write("lambent.yaml", "size: 11x8");
        assertThat(renderedWidth()).isEqualTo(11);
        terminal.write("scene.yaml", Terminal.SCENE + "render: {size: [12, 8]}");
        assertThat(renderedWidth()).isEqualTo(12);
        terminal.variables.put("LAMBENT_SIZE", "13x8");
        assertThat(renderedWidth()).isEqualTo(13);
        assertThat(renderedWidth("--size", "14x8")).isEqualTo(14);
        assertThat(renderedWidth("--size", "14x8", "--size=15x8")).isEqualTo(15);
        terminal.variables.put("LAMBENT_SIZE", "");
        assertThat(renderedWidth()).isEqualTo(12);
    }

    @Test
    void aNamedFileReplacesTheDefaultOne() throws IOException {
        terminal.write("lambent.yaml", "backend: absent");
        terminal.write("other.json", "{\"size\": [9, 8]}");
        assertThat(renderedWidth("--config", "other.json")).isEqualTo(9);
    }

    @Test
    void aPluginsSettingBecomesAFlagAndAVariable() {
        terminal.variables.put("LAMBENT_FILM_GRAIN", "7%");
        assertThat(terminal.run("render", "--draft", "a.probe", "--size=8x8").err())
                .isEmpty();
        assertThat(seen.get(GRAIN)).isEqualTo("7%");
        assertThat(seen.origin("film-grain")).hasToString("LAMBENT_FILM_GRAIN");
        assertThat(seen.get(DRAFT)).isTrue();

        terminal.variables.put("LAMBENT_DRAFT", "true");
        terminal.run("render", "a.probe", "--size=8x8", "--draft=false", "--film-grain", "@${user.home}");
        assertThat(seen.get(GRAIN)).isEqualTo("@${user.home}");
        assertThat(seen.origin("film-grain")).hasToString("--film-grain");
        assertThat(seen.get(DRAFT)).isFalse();
    }

    @Test
    void aPluginsSettingHasHelp() {
        assertThat(terminal.run("render", "--help").out())
                .contains("--film-grain", "Noise in % of ${white} (default: 5%)");
    }

    @Test
    void aSettingCannotTakeTheNameOfAnOption() {
        terminal.plugins.removeIf(ProbeReader.class::isInstance);
        terminal.plugins.add(new ProbeReader(List.of(Setting.text("output", "", "")), context -> {}));
        assertThat(terminal.run("render", "scene.yaml").err()).contains("\"output\"", ProbeReader.class.getName());
    }

    @Test
    void anUnknownVariableWarns() {
        terminal.variables.put("LAMBENT_SAMPLS", "1");
        Terminal.Result result = terminal.run("render", "scene.yaml", "--size=8x8");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .startsWith("lambent: warning: LAMBENT_SAMPLS: ")
                .contains("did you mean \"SAMPLES\"");
    }

    @Test
    void aBadValueNamesItsLayer() {
        terminal.variables.put("LAMBENT_SAMPLES", "many");
        assertFails("LAMBENT_SAMPLES: samples must be");
        terminal.variables.clear();
        terminal.write("lambent.yaml", "size: 8x8\nsamples: many");
        assertFails("lambent.yaml:2: samples must be");
        terminal.write("lambent.yaml", "sampels: 1");
        assertFails("did you mean \"samples\"");
        assertFails("absent.yaml: cannot read: no such file", "--config", "absent.yaml");
        assertFails("must end in one of", "--config", "a.probe");
    }

    private void assertFails(String message, String... flags) {
        Terminal.Result result = render(flags);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(1);
    }

    private int renderedWidth(String... flags) throws IOException {
        assertThat(render(flags)).isEqualTo(new Terminal.Result(0, "", ""));
        return terminal.picture("scene.png").getWidth();
    }

    private Terminal.Result render(String... flags) {
        return terminal.run(Stream.concat(Stream.of("render", "scene.yaml"), Stream.of(flags))
                .toArray(String[]::new));
    }

    @Test
    void setReachesParameters() throws IOException {
        assertThat(renderedWidth("--set", "size=40,30", "--set=material.diffuse=0,1,0", "--tonemap=none"))
                .isEqualTo(40);
        assertThat(terminal.picture("scene.png").getRGB(10, 15)).isEqualTo(0xff00ff00);
    }

    @Test
    void jarsFromAnyLayerBringTheirFlags(@TempDir Path jars) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(jars.resolve("extra.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write("extra.Extra".getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("extra/Extra.class"));
            jar.write(compileExtra());
        }
        assertThat(render("--extra").status()).isEqualTo(2);
        assertThat(renderedWidth("--extra", "--plugins", jars.toString(), "--size=8x8"))
                .isEqualTo(8);
        terminal.write("lambent.yaml", "size: 9x9\nextra: true\nplugins: '" + jars + "'");
        assertThat(renderedWidth("--config=lambent.yaml")).isEqualTo(9);
        Terminal.Result found = terminal.run("plugins", "list");
        assertThat(found.out()).doesNotContain("toy:");
        assertThat(found.err())
                .contains("lambent.yaml:3: ignoring plugins", "--config")
                .hasLineCount(1);
        terminal.write("lambent.yaml", "size: 10x9\nextra: true");
        terminal.write("own/lambent/config.yaml", "plugins: '" + jars + "'");
        terminal.variables.put("XDG_CONFIG_HOME", folder.resolve("own").toString());
        assertThat(renderedWidth()).isEqualTo(10);
        terminal.write("own/lambent/config.yaml", "plugins: absent");
        terminal.variables.put("LAMBENT_PLUGINS", jars.toString());
        assertThat(terminal.run("plugins", "list").out()).contains("toy:", "extra");
    }

    private byte[] compileExtra() throws IOException {
        terminal.write("Extra.java", """
            package extra;
            import dev.lambent.plugin.*;
            import dev.lambent.settings.Setting;
            import java.util.List;
            public class Extra implements Plugin {
                public String name() { return "extra"; }
                public Kind<?> kind() { return Kind.of("toy", Plugin.class); }
                public List<Setting<?>> settings() { return List.of(Setting.flag("extra", "")); }
            }
            """);
        String source = folder.resolve("Extra.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
                .isZero();
        return Files.readAllBytes(folder.resolve("Extra.class"));
    }

    @Test
    void helpAndVersionSurviveABrokenFile() throws IOException {
        terminal.write("lambent.yaml", "size: [");
        assertFails("lambent.yaml:1");
        assertThat(terminal.run("--version").out()).startsWith("lambent ");
        Terminal.Result help = terminal.run("render", "--help");
        assertThat(help.out()).contains("--size");
        assertThat(help.err()).contains("lambent.yaml:1");
        assertThat(help.status()).isZero();
    }
}
