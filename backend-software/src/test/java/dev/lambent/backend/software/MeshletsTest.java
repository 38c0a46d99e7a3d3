package dev.lambent.backend.software;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MeshletsTest {
    private static final int SIDE = 100;

    private static List<List<Integer>> grid() {
        List<List<Integer>> triangles = new ArrayList<>();
        for (int i = SIDE; i < SIDE * SIDE; i++) {
            if (i % SIDE > 0) {
                triangles.add(List.of(i, i - 1, i - SIDE));
                triangles.add(List.of(i - SIDE, i - 1, i - SIDE - 1));
            }
        }
        return triangles;
    }

    private static Mesh mesh(List<List<Integer>> triangles) {
        float[] positions = new float[3 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            positions[3 * i] = i % SIDE;
            positions[3 * i + 2] = row;
        }
        return Mesh.builder(positions)
                .indices(triangles.stream()
                        .flatMap(List::stream)
                        .mapToInt(index -> index)
                        .toArray())
                .build();
    }

    @Test
    void aMeshInGoodOrderIsNotCopied() {
        Mesh mesh = mesh(grid());
        assertThat(new Meshlets(mesh).indices).isSameAs(mesh.indices());
    }

    /** A patch of a grid has half as many vertices as triangles, and those along its border. */
    @Property(tries = 3, seed = "1")
    void aScatteredMeshKeepsItsTrianglesAndSharesItsVerticesAgain(@ForAll long seed) {
        List<List<Integer>> triangles = grid();
        Collections.shuffle(triangles, new Random(seed));
        Meshlets meshlets = new Meshlets(mesh(triangles));
        int[] sorted = meshlets.indices;
        assertThat(IntStream.range(0, triangles.size())
                        .mapToObj(i -> List.of(sorted[3 * i], sorted[3 * i + 1], sorted[3 * i + 2]))
                        .collect(Collectors.toSet())
                        .equals(new HashSet<>(triangles)))
                .isTrue();
        for (int chunk = 0; chunk < meshlets.count(); chunk++) {
            assertThat(meshlets.get(chunk).positions.length / 3).isLessThan(Meshlets.TRIANGLES * 6 / 10);
        }
    }
}
