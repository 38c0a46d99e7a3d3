package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionTest {
    private final Path folder;
    private final Terminal terminal;

    /** Its BRDF is N·H in red, L·H in green, and (T·L)² over k in blue. */
    private static final class Gauge implements ReflectionModel {
        private static final Parameter<Scalar> K =
                Parameter.number("k", 1, "A divisor").between(0, 8);

        @Override
        public String name() {
            return "gauge";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(K);
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            Scalar along = surface.point().tangent().dot(at.light());
            return Vec3.of(at.nDotH(), at.vDotH(), along.square().div(surface.get(K)))
                    .mul(at.nDotL());
        }
    }

    InspectionTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.plugins.add(new Gauge());
    }

    private String succeed(String command) {
        Terminal.Result result = terminal.run(("plugins " + command).split(" ", -1));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result.out();
    }

    private String refusal(String command) {
        Terminal.Result result = terminal.run(("plugins " + command).split(" ", -1));
        assertThat(result.status()).isPositive();
        return result.err();
    }

    /** Returns theta_i, phi_i, theta_o, phi_o, theta_h, theta_d, r, g and b of one material's rows. */
    private List<double[]> rows(String label) throws IOException {
        List<double[]> rows = Files.readAllLines(folder.resolve("t.csv")).stream()
                .filter(line -> line.startsWith(label + ","))
                .map(line -> Stream.of(line.substring(label.length() + 1).split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    /** A MERL file of one value, which is 1/1500 of what it stores in red. */
    private void writeMerl(String name, double stored) throws IOException {
        int cells = 90 * 90 * 180;
        ByteBuffer bytes = ByteBuffer.allocate(12 + 24 * cells).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(90).putInt(90).putInt(180);
        IntStream.range(0, 3 * cells).forEach(i -> bytes.putDouble(stored));
        Files.write(folder.resolve(name), bytes.array());
    }

    @Test
    void aTableHoldsEachMaterialAtTheAnglesAskedFor() throws IOException {
        succeed("plot gauge gauge:k=4 lambert:diffuse=0.5,0,1 --set k=2 --angle 30 --azimuth 60 -o t.csv");
        // T·L is sin 30° cos 60°.
        assertThat(rows("gauge")).allSatisfy(row -> {
            assertThat(row).startsWith(30, 60);
            assertThat(row[8]).isCloseTo(0.0625 / 2, within(1e-6));
        });
        assertThat(rows("gauge"))
                .filteredOn(row -> row[4] == 0)
                .singleElement()
                .satisfies(row -> assertThat(row).startsWith(30, 60, 30, 240, 0, 30));
        assertThat(rows("gauge:k=4").get(0)[8]).isCloseTo(0.0625 / 4, within(1e-6));
        assertThat(rows("\"lambert:diffuse=0.5,0,1\"").get(0)[6]).isCloseTo(0.5 / Math.PI, within(1e-6));
    }

    @Test
    void aSliceRunsOverTheHalfAndDifferenceAngles() throws IOException {
        succeed("plot gauge --chart slice -o t.csv");
        assertThat(rows("gauge")).hasSize(90 * 90).allSatisfy(row -> {
            assertThat(row[6]).isCloseTo(cos(row[4]), within(1e-4));
            assertThat(row[7]).isCloseTo(cos(row[5]), within(1e-4));
            // At a difference azimuth of 90°, light and eye are equally high.
            assertThat(row[0]).isCloseTo(row[2], within(1e-5));
        });
        succeed("plot gauge --chart slice --log -o t.png");
        BufferedImage picture = terminal.picture("t.png");
        // 60° to the right and 30° up, on a scale of five decades from 0.001.
        int pixel = picture.getRGB(70 + 180, 45 + 180);
        assertThat((double) (pixel >> 16 & 255)).isCloseTo(51 * (3 + Math.log10(cos(60))), within(1.0));
        assertThat((double) (pixel >> 8 & 255)).isCloseTo(51 * (3 + Math.log10(cos(30))), within(1.0));
    }

    @Test
    void curvesShareTheirAxes() throws IOException {
        succeed("plot lambert:diffuse=0.9 lambert:diffuse=0.09 --log --angle 10,50 -o t.png");
        BufferedImage picture = terminal.picture("t.png");
        assertThat(picture.getHeight()).isEqualTo(1200);
        // The axis runs from 0.01 at row 340 to 1 at row 60. The first curve is blue and the second red.
        int first = picture.getRGB(1000, (int) (340 - 140 * (2 + Math.log10(0.9 / Math.PI))));
        int second = picture.getRGB(1000, (int) (340 - 140 * (2 + Math.log10(0.09 / Math.PI))));
        assertThat(first & 255).isGreaterThan(240);
        assertThat(second >> 16 & 255).isGreaterThan(230);
    }

    @Test
    void aMeasuredFileIsPlottedUnderANameThatStaysText() throws IOException {
        writeMerl("=1+1,\"a\".binary", 300);
        assertThat(terminal.run("plugins", "plot", "./=1+1,\"a\".binary", "lambert", "-o", "t.csv")
                        .err())
                .isEmpty();
        assertThat(rows("\"'=1+1,\"\"a\"\".binary\"").get(300)[6]).isCloseTo(0.2, within(1e-3));
    }

    @Test
    void whatWouldBeIgnoredIsRefused() {
        assertThat(refusal("plot gauge --set shininess=3")).contains("has a parameter \"shininess\"");
        assertThat(refusal("plot gauge:kk=3")).contains("did you mean \"k\"");
        assertThat(refusal("plot gauge --set size=3x3")).contains("sets a model's parameter");
        assertThat(refusal("plot gauge --angle 90")).contains("--angle takes");
        assertThat(refusal("plot gauge --chart slice --angle 10")).contains("no --angle");
        assertThat(refusal("plot gauge --chart sheet --log")).contains("need --chart");
        assertThat(refusal("check gauge --set kk=1")).contains("did you mean \"k\"");
        assertThat(refusal("check gauge --set k=9")).contains("--set k");
        assertThat(refusal("source gauge --set kMap=checker")).contains("holds no map");
    }

    @Test
    void aCheckHoldsWhatIsSet() {
        assertThat(terminal.run("plugins", "check", "gauge").out()).containsPattern("FAIL.*k=0");
        assertThat(terminal.run("plugins", "check", "gauge", "--set", "k=8").out())
                .contains("ok    finite")
                .doesNotContain("k=0");
        assertThat(terminal.run("plugins", "check", "mix", "--set", "first=gauge", "--set", "first.k=0")
                        .out())
                .contains("ok    declaration")
                .containsPattern("FAIL  finite");
        assertThat(succeed("check exponential --set squared=true --set fog.density=2"))
                .contains("ok");
    }

    @Test
    void sourceTakesATangentAndFixesWhatIsSet() {
        assertThat(succeed("source gauge")).contains("vec3 in_tangent", "float u_k");
        assertThat(succeed("source gauge --set k=7.25")).contains("7.25").doesNotContain("u_k");
        assertThat(succeed("source lambert")).doesNotContain("in_tangent");
    }

    @Test
    void aProbeTakesATangent() {
        ModelProbe probe = ModelProbe.of(Material.of("gauge"), Plugins.of(terminal.plugins));
        Vector3 normal = new Vector3(0, 2, 0);
        Vector3 light = new Vector3(0, 4, 3);
        assertThat(probe.reflect(normal, new Vector3(0, 5, 2), light, normal).blue())
                .isCloseTo(0.36 * 0.8, within(1e-6));
        assertThat(probe.reflect(normal, new Vector3(1, 0, 0), light, normal).blue())
                .isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> probe.reflect(normal, normal, light, normal));
    }
}
