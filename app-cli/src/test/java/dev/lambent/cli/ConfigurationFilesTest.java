package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationFilesTest {
    private static final Setting<String> TABLE = Setting.text("table", "", "");
    private static final List<Setting<?>> OF_PLUGIN = List.of(
            TABLE,
            Setting.integer("max-voxels", 100, 0, 1000, ""),
            Setting.text("max-cache", "1g", ""),
            Setting.number("probe-timeout", 60, 0, 1e9, ""));

    private final Path home;
    private final Terminal terminal;
    private Settings seen = Settings.NONE;

    ConfigurationFilesTest(@TempDir Path home) {
        this.home = home;
        terminal = new Terminal(home.resolve("download"));
        terminal.write("a.probe", "probe");
        terminal.write("scene.yaml", Terminal.SCENE);
        terminal.write("../private.png", "");
        terminal.variables.put("XDG_CONFIG_HOME", home.toString());
        terminal.plugins.add(new ProbeReader(OF_PLUGIN, context -> seen = context.settings()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset-root: ..",
                "asset-root: none",
                "scene-root: ..",
                "max-triangles: 250000001",
                "max-voxels: 101",
                "max-voxels: 0",
                "max-cache: 9g",
                "probe-timeout: 61",
                "probe-timeout: 0",
                "environment: ../private.png",
                "mask: ../absent.png",
                "table: ../private.png"
            })
    void onlyANamedFileOrTheUsersOwnGrants(String line) {
        String name = line.substring(0, line.indexOf(':'));
        String value = line.substring(name.length() + 2);
        terminal.write("lambent.yaml", "samples: 2\n" + line);
        Terminal.Result found = terminal.run("info", "a.probe");
        assertThat(found.status()).isZero();
        assertThat(found.err())
                .contains("lambent.yaml:2: ignoring " + name, "--config")
                .hasLineCount(1);
        assertThat(seen.text(name)).isNotEqualTo(Optional.of(value));
        assertThat(seen.text("samples")).contains("2");

        assertThat(terminal.run("info", "a.probe", "--config=lambent.yaml").err())
                .isEmpty();
        assertThat(seen.text(name)).contains(value);

        seen = Settings.NONE;
        terminal.write("lambent.yaml", "");
        terminal.write("../lambent/config.yaml", line);
        assertThat(terminal.run("info", "a.probe").err()).isEmpty();
        assertThat(seen.text(name)).contains(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"max-voxels: 99", "max-cache: 1g", "probe-timeout: 5", "time-limit: 9", "mask: maps/../a.png"})
    void aFoundFileMayTightenAndNameItsOwnFiles(String line) {
        terminal.write("lambent.yaml", line);
        assertThat(terminal.run("info", "a.probe").err()).isEmpty();
        String[] sides = line.split(": ", 2);
        assertThat(seen.text(sides[0])).contains(sides[1]);
    }

    @Test
    void aFoundFileOverridesTheUsersLookButNotTheirLimit() {
        terminal.write("../lambent/config.yaml", "max-voxels: 10\nsamples: 2\nsize: 8x8");
        terminal.write("lambent.yaml", "max-voxels: 50\nsamples: 3");
        assertThat(terminal.run("info", "a.probe").err()).contains("ignoring max-voxels");
        assertThat(List.of("max-voxels", "samples", "size"))
                .map(name -> seen.text(name).orElseThrow())
                .containsExactly("10", "3", "8x8");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
    void neitherALinkNorALaterFileLeadsOutside() throws IOException {
        Files.createSymbolicLink(home.resolve("download/sky.png"), home.resolve("private.png"));
        terminal.write("lambent.yaml", "environment: sky.png\ntable: ../later.csv");
        assertThat(terminal.run("info", "a.probe").err()).contains("ignoring environment");
        assertThatThrownBy(() -> seen.path(TABLE.name())).isInstanceOf(LambentException.class);
    }

    @Test
    void eachPlatformHasItsUsualPlace() {
        Map<String, String> variables = Map.of(
                "HOME", home.toString(), "APPDATA", home.resolve("Roaming").toString(), "XDG_CONFIG_HOME", "relative");
        assertThat(ConfigurationFiles.userFile(variables, "Linux"))
                .contains(home.resolve(".config/lambent/config.yaml"));
        assertThat(ConfigurationFiles.userFile(variables, "Mac OS X"))
                .contains(home.resolve("Library/Application Support/lambent/config.yaml"));
        assertThat(ConfigurationFiles.userFile(variables, "Windows 11"))
                .contains(home.resolve("Roaming/lambent/config.yaml"));
        assertThat(ConfigurationFiles.userFile(Map.of(), "Linux")).isEmpty();
    }
}
