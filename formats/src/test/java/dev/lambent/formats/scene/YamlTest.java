package dev.lambent.formats.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class YamlTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " a ",
                "True",
                "null",
                "1e3",
                "~",
                "*a",
                "!!b",
                "a: b",
                "#f00",
                "a\n- b",
                "\"\\",
                "${X}",
                "\ud83d\ude00"
            })
    void textThatLooksLikeYamlStaysText(String text) {
        String document = Yaml.document(Map.of("a", Yaml.mapping(Map.of(text, Yaml.text(text)))));
        assertThat(new Load(LoadSettings.builder().build()).loadFromString(document))
                .isEqualTo(Map.of("a", Map.of(text, text)));
    }

    @Property(tries = 200, seed = "7")
    void anyTextStaysText(@ForAll String text) {
        textThatLooksLikeYamlStaysText(text);
    }

    @Test
    void numbersAndFlagsAreBare() {
        assertThat(Yaml.document(Map.of(
                        "a", Yaml.blockList(List.of(Yaml.numbers(List.of(1.0, -0.5)), Yaml.flag(true))))))
                .isEqualTo("a:\n  - [1, -0.5]\n  - true\n");
    }
}
