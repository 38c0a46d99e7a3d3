package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawOrderTest {
    private static final Shader SHADER = Fixtures.opaque(1, 1, 1);

    private static SidedDraw side(Mesh mesh) {
        return new SidedDraw(Fixtures.draw(mesh, SHADER), SHADER, 0);
    }

    private static List<SidedDraw> ordered(SidedDraw... sides) {
        return DrawOrder.nearestFirst(List.of(sides), Matrix4.IDENTITY);
    }

    @Test
    void nearSidesComeFirst() {
        SidedDraw far = side(Fixtures.screen(0.1));
        SidedDraw middle = side(Fixtures.screen(0.5));
        SidedDraw near = side(Fixtures.screen(0.9));
        assertThat(ordered(middle, far, near)).containsExactly(near, middle, far);
    }

    @Test
    void sidesThatCouldTieKeepTheirOrder() {
        SidedDraw slope = side(
                Mesh.builder(new float[] {0, 0, 0.1f, 1, 0, 0.5f, 0, 1, 0.5f}).build());
        SidedDraw touching = side(Fixtures.screen(0.5));
        SidedDraw between = side(Fixtures.rectangle(-1, -1, -0.5f, -0.5f, 0.3f));
        assertThat(ordered(slope, touching, between)).containsExactly(between, slope, touching);
    }

    @Test
    void noSideIsLostAmongMany() {
        SidedDraw[] sides = IntStream.range(0, 300)
                .mapToObj(i -> side(Fixtures.screen(i / 300.0)))
                .toArray(SidedDraw[]::new);
        assertThat(ordered(sides)).containsExactlyInAnyOrder(sides);
    }
}
