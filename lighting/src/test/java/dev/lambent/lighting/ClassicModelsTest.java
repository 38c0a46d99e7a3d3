package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static dev.lambent.lighting.Angles.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.Origin;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicModelsTest {
    private static Material glossy(String model, double shininess) {
        return Material.of(model).with("diffuse", 0.5).with("specular", 0.3).with("shininess", shininess);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "60, 0.25", "90, 0", "120, 0"})
    void lambertFollowsTheCosine(double angle, double expected) {
        assertThat(term(Material.of("lambert").with("diffuse", 0.5), at(angle, 0), at(40, 70)))
                .isCloseTo(expected, within(1e-6));
    }

    @Property(tries = 60, seed = "1")
    void highlightsFollowTheAngleFromTheMirrorDirection(
            @ForAll @DoubleRange(max = 80) double light,
            @ForAll @DoubleRange(max = 80) double view,
            @ForAll @DoubleRange(min = 1, max = 200) double n) {
        // In the plane of incidence R and V are |light - view| apart, and N and H half of that.
        double diffuse = 0.5 * cos(light);
        assertThat(term(glossy("phong", n), at(light, 0), at(view, 180)))
                .isCloseTo(diffuse + 0.3 * Math.pow(cos(light - view), n), within(1e-4));
        assertThat(term(glossy("blinn-phong", n), at(light, 0), at(view, 180)))
                .isCloseTo(diffuse + 0.3 * Math.pow(cos((light - view) / 2), n), within(1e-4));
    }

    @Test
    void phongHasNoHighlightBeyondARightAngleFromTheMirrorDirection() {
        assertThat(term(glossy("phong", 2), at(60, 0), at(60, 0))).isCloseTo(0.25, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"phong", "blinn-phong"})
    void lightBelowTheHorizonMakesNoHighlight(String model) {
        assertThat(term(glossy(model, 1), at(91, 0), at(80, 180))).isZero();
    }

    @Test
    void hexColoursAreSrgb() {
        assertThat(term(Material.of("lambert").with("diffuse", "#800000"), NORMAL, NORMAL))
                .isCloseTo(Math.pow((128 / 255.0 + 0.055) / 1.055, 2.4), within(1e-6));
    }

    @Test
    void aMistypedParameterIsLocatedAndCorrected() {
        Values values = Values.NONE.with("shinyness", Value.Row.of(3), Origin.of(Path.of("scene.yaml"), 12));
        assertThatThrownBy(() -> ModelProbe.of(Material.of("phong").withValues(values)))
                .hasMessageStartingWith(
                        "scene.yaml:12: phong has no parameter \"shinyness\"; did you mean \"shininess\"?");
    }
}
