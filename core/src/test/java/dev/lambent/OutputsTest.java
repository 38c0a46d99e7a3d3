package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Pass;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest {
    private final Stubs stubs = new Stubs();
    private final Scene scene = Stubs.scene(Material.of("paint")).build();
    private static final Parameter<Scalar> LEVEL = Parameter.number("level", 0.25, "");

    private record Level(String name, Encoding encoding) implements Output {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LEVEL);
        }

        @Override
        public Vec3 value(Arguments output, VisibleSurface at) {
            return Vec3.all(output.get(LEVEL));
        }
    }

    private Renderer withOutputs(int count) {
        return stubs.renderer(IntStream.range(0, count)
                        .mapToObj(i -> new Level("o" + i, Output.Encoding.UNIT))
                        .toArray(Plugin[]::new))
                .build();
    }

    @Test
    void outputsShareOnePassAndTakeTheirOwnValues() {
        try (Renderer renderer = withOutputs(3)) {
            Frame frame = renderer.render(
                    scene,
                    Settings.of("pass", "o2,o0,o1").with("output.level", "0.5").with("output.o0.level", "0.75"));
            assertThat(frame.passes()).containsExactly("o2", "o0", "o1");
            assertThat(stubs.passes).singleElement().extracting(Pass::targets).isEqualTo(3);
            assertThat(new Evaluator(stubs.lastShader().bindPixel(stubs.lastPass())).evaluate(input -> 1))
                    .containsExactly(0.5f, 0.5f, 0.5f, 0.75f, 0.75f, 0.75f, 0.5f, 0.5f, 0.5f);
        }
    }

    @Test
    void moreOutputsThanTargetsTakeAnotherPass() {
        try (Renderer renderer = withOutputs(9)) {
            Frame frame = renderer.render(scene, Settings.of("pass", "color,o0,o1,o2,o3,o4,o5,o6,o7,o8"));
            assertThat(stubs.passes).extracting(Pass::targets).containsExactly(7, 2, 1);
            assertThat(frame.pass("o8").passes()).containsExactly("o8");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pass, colour, did you mean \"color\"?",
        "output.levle, 1, did you mean \"level\"?",
        "tonemap.white, 1, no tonemap",
        "effect, glow, unknown effect \"glow\""
    })
    void nothingIsIgnored(String name, String text, String message) {
        try (Renderer renderer = withOutputs(1)) {
            assertThatThrownBy(() ->
                            renderer.render(scene, Settings.of("pass", "o0").with(name, text)))
                    .hasMessageContaining(message);
        }
    }
}
