package dev.lambent.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParameterTest {
    private static final Parameter<?> NUMBER = Parameter.number("p", 0.5, "").between(0, 1);
    private static final Parameter<?> COLOR = Parameter.color("p", 0.8, "");
    private static final Parameter<?> DIRECTION = Parameter.direction("p", Vector3.UP, "");

    @Test
    void valuesComeInOneStandardForm() {
        assertThat(NUMBER.valueIn(Values.NONE)).isEqualTo(Value.Row.of(0.5));
        assertThat(read(COLOR, Value.Row.of(0.25))).isEqualTo(Value.Row.of(0.25, 0.25, 0.25));
        assertThat(read(COLOR, new Value.Text("#ff0000"))).isEqualTo(Value.Row.of(1, 0, 0));
        assertThat(read(DIRECTION, Value.Row.of(0, 0, -4))).isEqualTo(Value.Row.of(0, 0, -1));
        assertThat(read(Parameter.table("p", ""), Value.Row.of(1, 2))).isEqualTo(Value.Row.of(1, 2));
    }

    @Test
    void aBadValueNamesItsPlaceAndWhatWasExpected() {
        assertThatThrownBy(() -> read(NUMBER, Value.Row.of(2)))
                .isInstanceOf(LambentException.class)
                .hasMessage("a.yaml:7: p must be a number from 0 to 1, not 2");
        assertThatThrownBy(() -> read(NUMBER, new Value.Flag(true))).hasMessageEndingWith("not true");
        assertThatThrownBy(() -> read(NUMBER, Value.Row.of(Double.NaN))).hasMessageEndingWith("not NaN");
        assertThatThrownBy(() -> read(COLOR, Value.Row.of(1, 1))).hasMessageEndingWith("not [1, 1]");
        assertThatThrownBy(() -> read(COLOR, Value.Row.of(-1))).hasMessageContaining("of at least 0");
        assertThatThrownBy(() -> read(COLOR, new Value.Text("rde"))).hasMessageContaining("#rrggbb");
        assertThatThrownBy(() -> read(DIRECTION, Value.Row.of(0, 0, 0))).hasMessageContaining("not all zeros");
    }

    @Test
    void aNumberMustFitAFloat() {
        assertThatThrownBy(() -> read(Parameter.number("p", 0, ""), Value.Row.of(1e39)))
                .isInstanceOf(LambentException.class);
    }

    @Test
    void aChoiceSuggestsTheNearestWord() {
        Parameter<String> wrap = Parameter.choice("p", List.of("repeat", "clamp"), "");
        assertThatThrownBy(() -> read(wrap, new Value.Text("clump"))).hasMessageContaining("did you mean \"clamp\"?");
    }

    @Test
    void refiningKeepsEarlierRefinementsAndLeavesTheOriginal() {
        Parameter<?> required = NUMBER.required();
        assertThat(required.max()).isEqualTo(1);
        assertThat(required.atLeast(0.25).isRequired()).isTrue();
        assertThat(NUMBER.isRequired()).isFalse();
    }

    private static Value read(Parameter<?> parameter, Value value) {
        return parameter.valueIn(Values.NONE.with("p", value, Origin.of(Path.of("a.yaml"), 7)));
    }
}
