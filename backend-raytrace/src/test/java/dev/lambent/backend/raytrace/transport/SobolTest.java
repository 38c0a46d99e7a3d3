package dev.lambent.backend.raytrace.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;

class SobolTest {
    @Property(tries = 50, seed = "1")
    void everyElementaryIntervalHoldsOnePoint(@ForAll int seed) {
        float[] points = new float[2 * 64];
        for (int i = 0; i < 64; i++) {
            Sobol.pair(64 * 3 + i, seed, points, 2 * i);
        }
        for (int columns = 1; columns <= 64; columns *= 2) {
            Set<Integer> cells = new HashSet<>();
            for (int i = 0; i < 64; i++) {
                cells.add((int) (points[2 * i] * columns) + columns * (int) (points[2 * i + 1] * (64f / columns)));
            }
            assertThat(cells).as("%d columns", columns).hasSize(64).allMatch(cell -> cell >= 0 && cell < 64);
        }
    }

    @Property(tries = 20, seed = "2")
    void twoUsesAreIndependent(@ForAll int seed) {
        double sum = 0;
        for (int i = 0; i < 4096; i++) {
            sum += Sobol.single(i, seed) * Sobol.single(i, seed + 0x9e3779b9);
        }
        // Equal sequences would give 1/3. The allowance is five standard errors of independent ones.
        assertThat(sum / 4096).isCloseTo(0.25, Offset.offset(0.0065));
    }
}
