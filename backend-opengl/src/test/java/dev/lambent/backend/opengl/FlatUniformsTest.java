package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.program.Bindings;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlatUniformsTest {
    private static final Draw SPECK =
            Fixtures.draw(Fixtures.rectangle(0, 0, 0.25f, 0.25f, 0.5f), Fixtures.opaque(1, 1, 1));

    @Test
    void onlyLargeTrianglesGetFlatUniforms() {
        assertThat(FlatUniforms.pays(SPECK, Fixtures.pass(16, 16).build())).isFalse();
        assertThat(FlatUniforms.pays(SPECK, Fixtures.pass(64, 64).build())).isTrue();
    }

    @Test
    void whatLiesBesideThePictureGetsNoFlatUniforms() {
        Draw beside = Fixtures.draw(Fixtures.rectangle(2, -1, 9, 1, 0.5f), Fixtures.opaque(1, 1, 1));
        assertThat(FlatUniforms.pays(beside, Fixtures.pass(64, 64).build())).isFalse();
    }

    @Test
    void everyUniformArrivesEitherWayAlsoBeyondTheRoomForVaryings() {
        int count = 200;
        Scalar sum = Fixtures.X.mul(Programs.uniform("c", 0));
        for (int i = 1; i < count; i++) {
            sum = sum.add(Fixtures.Z.mul(i).mul(Programs.uniform("c", i)));
        }
        Bindings values = Bindings.builder()
                .row("c", IntStream.range(0, count).asDoubleStream().toArray())
                .build();
        Shader shader = Fixtures.shader(Shader.Coverage.OPAQUE, values, sum, sum, sum);
        // The rectangle is larger than the picture, so the values also pass through clipping.
        Draw draw = Fixtures.draw(Fixtures.rectangle(-9, -9, 7, 5, 0.5f), shader);
        double squares = (count - 1.0) * count * (2 * count - 1) / 6;
        for (int side : new int[] {2, 32}) {
            Pass.Builder pass = Fixtures.pass(side, side, draw);
            assertThat(FlatUniforms.pays(draw, pass.build())).isEqualTo(side == 32);
            Fixtures.assertPixel(Fixtures.render(pass), 1, 1, 2, squares / 2);
        }
    }
}
