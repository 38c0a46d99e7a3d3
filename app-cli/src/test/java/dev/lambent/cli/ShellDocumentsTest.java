package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellDocumentsTest {
    private final Path folder;
    private final Terminal terminal;

    ShellDocumentsTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
    }

    private List<String> flags() {
        return Plugins.of(terminal.plugins).settings().stream()
                .map(Syntax::flagName)
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void helpListsEachSettingOnceUnderAHeadingWithTheCommonOnesFirst() {
        String help = terminal.run("render", "--help").out();
        List<String> listed = matches("(?m)^(?:  -\\w, | {6})(--[\\w-]+)", help);
        assertThat(listed).doesNotHaveDuplicates().containsAll(flags()).startsWith("--output");
        assertThat(help)
                .containsSubsequence(
                        "Common options:",
                        "--size",
                        "Camera:",
                        "--fov",
                        "Reading models:",
                        "--variant",
                        "Quality and speed:",
                        "--paths",
                        "Limits:",
                        "--max-triangles");
    }

    @Test
    void theManualHasEveryCommandAndEachSettingOnce() {
        String page = terminal.run("manual").out().replace("\\-", "-").replace("\\&", "");
        assertThat(matches("(?m)^\\.SS (lambent [a-z ]*[a-z])", page))
                .contains("lambent render", "lambent batch", "lambent plugins check");
        assertThat(matches("(?m)^\\.B (--[\\w-]+)", page.substring(page.indexOf(".SH SETTINGS"))))
                .doesNotHaveDuplicates()
                .containsAll(flags());
        assertThat(page).contains(".B --export", ".B --turntable");
    }

    @ParameterizedTest
    @CsvSource({
        "she, sheet",
        "render a.obj --tur, --turntable",
        "render --backend ray, raytrace",
        "batch --layout hem, hemisphere",
        "plugins sch, schema"
    })
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletes(String typed, String completed) throws IOException {
        Path script = Files.writeString(
                folder.resolve("complete.bash"), terminal.run("completion").out());
        Process bash = new ProcessBuilder(
                        "bash",
                        "-c",
                        "source \"$0\"; COMP_LINE=\"lambent $1\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_lambent; echo \"${COMPREPLY[@]}\"",
                        script.toString(),
                        typed)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(completed);
    }

    @Test
    void bothLaunchersKnowTheSameCollectorsAndLongCommands() throws IOException {
        String shell = Files.readString(Path.of("../lambent"));
        String batch = Files.readString(Path.of("../lambent.cmd"));
        assertThat(Set.copyOf(matches("XX:([+-]Use\\w+GC)", batch)))
                .hasSize(6)
                .isEqualTo(Set.copyOf(matches("XX:([+-]Use\\w+GC)", shell)));
        assertThat(matches("for %%c in \\((.*)\\) do", batch))
                .containsExactly(
                        matches("(?m)^(.*)\\) tuning=long-run", shell).get(0).replace(" | ", " "));
    }
}
