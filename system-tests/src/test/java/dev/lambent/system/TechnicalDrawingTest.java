package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import java.util.stream.Stream;

class TechnicalDrawingTest {
    private static double ink(String backend, SceneObject object, String... more) {
        String[] settings = Stream.concat(Stream.of("draw=line-art", "samples=4", "line-width=1"), Stream.of(more))
                .toArray(String[]::new);
        return SIDE * SIDE - sum(render(backend, Scene.builder().camera(head()).add(object), settings), 0);
    }

    @OnBothBackends
    void aBoxShowsItsNineVisibleEdgesAndNoDiagonal(String backend) {
        Matrix4 turn = Matrix4.rotation(new Vector3(0, 45, 0)).then(Matrix4.rotation(new Vector3(35.264, 0, 0)));
        SceneObject box = placed(Shapes.box(3), WHITE, 1.5, 0, 0, 0).transformed(turn);
        // An isometric view shortens each edge of 30 pixels by the root of 2/3.
        double edge = 30 * Math.sqrt(2.0 / 3);
        assertThat(ink(backend, box)).isCloseTo(9 * edge, within(0.5 * edge));
        assertThat(ink(backend, box, "edge-angle=100")).isCloseTo(6 * edge, within(0.5 * edge));
    }

    @OnBothBackends
    void aSphereShowsItsOutlineAlone(String backend) {
        Image image = render(
                backend,
                Scene.builder().camera(head()).add(placed(Shapes.sphere(), WHITE, 2.5, 0, 0, 0)),
                "draw=line-art",
                "line-width=2");
        for (int right = -MIDDLE; right <= MIDDLE; right++) {
            for (int up = -MIDDLE; up <= MIDDLE; up++) {
                double off = Math.abs(Math.hypot(right, up) - 26);
                if (off < 0.5 || off > 1.6) {
                    assertThat(at(image, right, up, 0))
                            .as("at %d, %d", right, up)
                            .isEqualTo(off < 0.5 ? 0 : 1);
                }
            }
        }
    }

    @OnBothBackends
    void edgesLieOverTheShadedModel(String backend) {
        Image image = render(backend, dark(head(), card(glow(0, 0.5, 0), 2, 0, 0, 0)), "draw=edges", "edge-color=red");
        assertThat(at(image, 0, 0, 1)).isCloseTo(0.5, ONE_LEVEL);
        assertThat(at(image, 20, 0, 0)).isEqualTo(1);
    }
}
