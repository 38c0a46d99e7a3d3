package dev.lambent.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Setting<Integer> COUNT = Setting.integer("count", 3, 1, 9, "");
    private static final Setting<String> FILE = Setting.text("file", "", "");

    @Test
    void theLaterLayerWinsAndBringsItsOrigin() {
        Settings file = Settings.of("count", "5").with("file", "a");
        Settings both = file.overriddenBy(Settings.NONE.with("count", "7", Origin.of("--count")));
        assertThat(both.get(COUNT)).isEqualTo(7);
        assertThat(both.get(FILE)).isEqualTo("a");
        assertThat(both.origin("count")).hasToString("--count");
        assertThat(both.without("count").get(COUNT)).isEqualTo(3);
        assertThat(file.get(COUNT)).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "10", "2.5", "", "many", "4294967297", "99999999999999999999"})
    void aBadValueNamesItsPlaceAndWhatWasExpected(String text) {
        assertThatThrownBy(() -> Settings.NONE
                        .with("count", text, Origin.of(Path.of("a.yaml"), 4))
                        .get(COUNT))
                .isInstanceOf(LambentException.class)
                .hasMessage("a.yaml:4: count must be a whole number from 1 to 9, not \"" + text + "\"");
    }

    @Test
    void choicesFlagsAndNumbersAreChecked() {
        Setting<String> choice = Setting.choice("s", List.of("auto", "on"), "");
        Setting<Double> number = Setting.number("s", 0.5, 0, 1, "");
        assertThat(Settings.NONE.get(choice)).isEqualTo("auto");
        assertThat(Settings.NONE.get(number)).isEqualTo(0.5);
        assertThat(Settings.NONE.get(Setting.flag("s", ""))).isFalse();
        assertThat(Settings.of("s", "true").get(Setting.flag("s", ""))).isTrue();
        Settings two = Settings.of("s", "2");
        assertThatThrownBy(() -> two.get(choice)).hasMessageContaining("one of auto, on");
        assertThatThrownBy(() -> two.get(number)).hasMessageContaining("a number from 0 to 1");
        assertThatThrownBy(() -> two.get(Setting.flag("s", ""))).hasMessageContaining("one of false, true");
    }

    @Property(seed = "12", tries = 100)
    void sizesParseInBothForms(
            @ForAll @IntRange(min = 1, max = 32768) int width, @ForAll @IntRange(min = 1, max = 16000) int height) {
        assertThat(size(width + "x" + height))
                .isEqualTo(size(width + ", " + height))
                .isEqualTo(new Size(width, height));
    }

    @ParameterizedTest
    @ValueSource(strings = {"800", "0x5", "-1x5", "32769x1", "32768x32768", "65537x65537", "1x2x3"})
    void impossibleSizesAreRefused(String text) {
        assertThatThrownBy(() -> size(text)).hasMessageStartingWith("size must be like 800x600");
    }

    @Test
    void aPathIsRelativeToTheFileThatGaveIt() {
        Settings settings = Settings.NONE.with("file", "sky.hdr", Origin.NONE, Path.of("scenes"));
        assertThat(settings.path(FILE.name())).contains(Path.of("scenes", "sky.hdr"));
        assertThat(Settings.of("file", "").path(FILE.name())).isEmpty();
        assertThat(settings).isNotEqualTo(Settings.of("file", "sky.hdr"));
    }

    @Test
    void equalityIgnoresOrderAndOrigin() {
        Settings other = Settings.of("b", "2").with("a", "1", Origin.of("--a"));
        assertThat(Settings.of("a", "1").with("b", "2")).isEqualTo(other).hasSameHashCodeAs(other);
        assertThat(Settings.of("a", "1").with("b", "3")).isNotEqualTo(other);
    }

    private static Size size(String text) {
        return Settings.of("size", text).get(RenderSettings.SIZE);
    }
}
