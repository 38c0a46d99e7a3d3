package dev.lambent.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.batch.BatchSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CommandLineTest {
    private static Optional<CommandLine> parse(String line) {
        return CommandLine.parse(List.of(line.split(" ", -1)), BatchSettings.all());
    }

    @Test
    void takesInputsBetweenOptions() {
        assertThat(parse("a --force @b --views=2 -o out --views 3 c --set x.y=1=2 --set z=${w} --config f --plugins p"))
                .contains(new CommandLine(
                        List.of("a", "@b", "c"),
                        "out",
                        "f",
                        Map.of("force", "true", "views", "3", "x.y", "1=2", "z", "${w}")));
        assertThat(parse("a -o out --force=false").orElseThrow().flags()).isEqualTo(Map.of("force", "false"));
    }

    @Test
    void findsPluginsAmongFlagsThatItDoesNotKnowYet() {
        assertThat(CommandLine.plugins(List.of("a", "--mine", "1", "--plugins", "p", "-o", "out")))
                .contains("p");
        assertThat(CommandLine.plugins(List.of("a", "-o", "out"))).isEmpty();
    }

    @Test
    void explainsMistakes() {
        Map.of("a", "--output", "-o out", "INPUT", "a -o out --set x", "KEY=VALUE", "a -o out --veiws=2", "--views")
                .forEach((line, hint) -> assertThatThrownBy(() -> parse(line))
                        .isInstanceOf(CommandLine.UsageException.class)
                        .hasMessageContaining(hint));
    }

    @Test
    void helps() {
        assertThat(parse("--help")).isEmpty();
        assertThat(CommandLine.help(BatchSettings.all())).contains("spark-submit", "--views");
    }
}
