package dev.lambent.formats.off;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.TestFolder;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffReaderTest {
    /** An L of area 3, which no fan from its first corner covers. */
    private static final String CORNERS = "2 1 0\n1 1 0\n1 2 0\n0 2 0\n0 0 0\n2 0 0\n";

    @TempDir
    Path path;

    private Mesh read(String text) throws IOException {
        TestFolder folder = new TestFolder(path);
        return new OffReader()
                .read(Files.writeString(path.resolve("m.off"), text), folder)
                .objects()
                .get(0)
                .mesh();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"OFF\n6 1 0\n", "OFF 6 1\n", "OFF6 1 0\n", "# made\n6 1 6\n", "OFF\r\n\r\n6 1 0 # counts\r\n"})
    void aConcaveFaceIsCoveredWhateverTheHeader(String header) throws IOException {
        Mesh mesh = read(header + CORNERS + "6 0 1 2 3 4 5\n");
        double area = IntStream.range(0, mesh.triangleCount())
                .mapToDouble(face -> {
                    Vector3 first = mesh.position(mesh.indices()[3 * face]);
                    return mesh.position(mesh.indices()[3 * face + 1])
                                    .sub(first)
                                    .cross(mesh.position(mesh.indices()[3 * face + 2])
                                            .sub(first))
                                    .length()
                            / 2;
                })
                .sum();
        assertThat(area).isEqualTo(3);
    }

    @Test
    void coloursComeFromFacesOrVertices() throws IOException {
        assertThat(read("OFF\n6 2 0\n" + CORNERS + "3 0 1 4 255 0 0\n3 1 3 4 7\n")
                        .values(Attribute.COLOR))
                .startsWith(1, 0, 0, 1)
                .endsWith(0.7f, 0.7f, 0.7f, 1);
        Mesh points = read("CNOFF\n1 0 0\n1 2 3 0 0 2 0 1 0 1\n");
        assertThat(points.topology()).isEqualTo(Topology.POINTS);
        assertThat(points.values(Attribute.COLOR)).containsExactly(0, 1, 0, 1);
        assertThat(points.values(Attribute.NORMAL)).containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "OFF/3 1 0/0 0 0/1 0 0/0 1 0/3 0 1 3/, m.off:6: a face uses vertex 3",
        "OFF/3 2 0/0 0 0/1 0 0/0 1 0/3 0 1 2/, it has 1 of its 2 faces",
        "OFF/3 1 0/0 0 0/1 0 0/0 1 0/2000000000 0 1 2/, m.off:6: the line ends",
        "OFF/500000000 1 0/0 0 0/, it has 1 of its 500000000 vertices",
        "OFF/3 2000000000 0/, max-triangles",
        "4OFF/1 0 0/0 0 0 1/, m.off:1",
        "OFF BINARY/, only OFF in text"
    })
    void faultsAreLocated(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining(message);
    }
}
