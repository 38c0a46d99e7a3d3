package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static dev.lambent.lighting.Angles.cos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.measured.MeasuredBrdf;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuredTest {
    private static final double[] POLAR = {0, 0.5, 0.9, Math.PI / 2};

    @SuppressWarnings("ArrayRecordComponent")
    private record Field(int[] shape, ToDoubleFunction<int[]> value) {}

    private static ModelProbe probe(byte[] bytes) {
        return ModelProbe.of(Material.of("measured").with("file", DataFile.of("sample", bytes)), PLUGINS);
    }

    /** Every field is bilinear, so a coarse grid holds it exactly. */
    private static Map<String, Field> fields(double... azimuths) {
        int turns = azimuths.length;
        Map<String, Field> fields = new LinkedHashMap<>();
        fields.put("phi_i", new Field(new int[] {turns}, i -> azimuths[i[0]]));
        fields.put("theta_i", new Field(new int[] {4}, i -> POLAR[i[0]]));
        fields.put("ndf", new Field(new int[] {2, 5}, i -> 3 - 2 * i[1] / 4.0));
        fields.put("sigma", new Field(new int[] {2, 3}, i -> 1 - 0.5 * i[1] / 2));
        // The density 1 + 4xy has the same shape in each slice, but not the same sum.
        fields.put(
                "vndf", new Field(new int[] {turns, 4, 4, 6}, i -> (1 + i[1]) * (1 + 4 * (i[3] / 5.0) * (i[2] / 3.0))));
        fields.put(
                "rgb",
                new Field(
                        new int[] {turns, 4, 3, 3, 5},
                        i -> i[2] == 0 ? i[4] / 4.0 : i[2] == 1 ? i[3] / 2.0 : 4 + POLAR[i[1]] + azimuths[i[0]]));
        fields.put("jacobian", new Field(new int[] {1}, i -> 1));
        return fields;
    }

    private static byte[] tensors(Map<String, Field> fields) {
        ByteBuffer header = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer data = header.duplicate().order(ByteOrder.LITTLE_ENDIAN).position(512);
        header.put("tensor_file\0\1\0".getBytes(StandardCharsets.US_ASCII)).putInt(fields.size());
        fields.forEach((name, field) -> {
            boolean flag = name.equals("jacobian");
            header.putShort((short) name.length()).put(name.getBytes(StandardCharsets.US_ASCII));
            header.putShort((short) field.shape.length)
                    .put((byte) (flag ? 1 : 10))
                    .putLong(data.position());
            Arrays.stream(field.shape).forEach(header::putLong);
            for (int n = 0; n < Arrays.stream(field.shape).reduce(1, (a, b) -> a * b); n++) {
                int[] index = new int[field.shape.length];
                for (int axis = index.length - 1, rest = n; axis >= 0; rest /= field.shape[axis--]) {
                    index[axis] = rest % field.shape[axis];
                }
                if (flag) {
                    data.put((byte) field.value.applyAsDouble(index));
                } else {
                    data.putFloat((float) field.value.applyAsDouble(index));
                }
            }
        });
        return Arrays.copyOf(header.array(), data.position());
    }

    /** The paper's formula for those fields, with the density's integrals in closed form. */
    private static double[] expected(Vector3 light, Vector3 view, boolean isotropic) {
        Vector3 half = light.add(view).normalize();
        double viewAzimuth = Math.atan2(view.y(), view.x());
        double x = Math.sqrt(Math.acos(half.z()) * 2 / Math.PI);
        double y = ((Math.atan2(half.y(), half.x()) - (isotropic ? viewAzimuth : 0)) / (2 * Math.PI) + 2.5) % 1;
        double viewPolar = Math.acos(view.z());
        double weight = (3 - 2 * x) / (4 * (1 - 0.5 * Math.sqrt(viewPolar * 2 / Math.PI)));
        return new double[] {
            weight * (x + 2 * x * x * y) / (1 + 2 * y),
            weight * (y + y * y) / 2,
            weight * (4 + viewPolar + (isotropic ? 0 : viewAzimuth))
        };
    }

    private static double[] channels(Color color) {
        return new double[] {color.red(), color.green(), color.blue()};
    }

    @Property(tries = 40, seed = "1")
    void anIsotropicFileFollowsThePaper(
            @ForAll @DoubleRange(min = 1, max = 89) double viewPolar,
            @ForAll @DoubleRange(min = 0, max = 360) double viewAzimuth,
            @ForAll @DoubleRange(min = 1, max = 89) double lightPolar,
            @ForAll @DoubleRange(min = 5, max = 175) double apart,
            @ForAll boolean left) {
        Vector3 light = at(lightPolar, viewAzimuth + (left ? apart : -apart));
        Vector3 view = at(viewPolar, viewAzimuth);
        assertThat(channels(probe(tensors(fields(0))).reflect(NORMAL, light, view)))
                .containsExactly(expected(light, view, true), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"-180, 180, 1, 1", "-180, 0, 1, 1", "-180, 0, -1, -1", "-180, -90, -1, 1", "-180, -90, 1, -1"})
    void anAnisotropicFileIsReadAboutTheTangentAndUnfolded(double first, double last, int flipX, int flipY) {
        ModelProbe probe =
                probe(tensors(fields(Math.toRadians(first), Math.toRadians(first + 20), Math.toRadians(last))));
        float[] t = Vec3.of(0, 0, 1).perpendicular().evaluate();
        Vector3 tangent = new Vector3(t[0], t[1], t[2]);
        UnaryOperator<Vector3> placed = v -> tangent.mul(flipX * v.x())
                .add(NORMAL.cross(tangent).mul(flipY * v.y()))
                .add(NORMAL.mul(v.z()));
        Vector3 light = at(25, 100);
        Vector3 view = at(40, -125);
        assertThat(channels(probe.reflect(NORMAL, placed.apply(light), placed.apply(view))))
                .containsExactly(expected(light, view, false), within(1e-3));
    }

    private static byte[] merl(int halfway, int difference, int azimuth, ToDoubleFunction<int[]> value) {
        int bins = halfway * difference * azimuth;
        ByteBuffer bytes = ByteBuffer.allocate(12 + 24 * bins).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(halfway).putInt(difference).putInt(azimuth);
        for (int n = 0; n < 3 * bins; n++) {
            bytes.putDouble(value.applyAsDouble(
                    new int[] {n / bins, n % bins / (difference * azimuth), n / azimuth % difference, n % azimuth}));
        }
        return bytes.array();
    }

    @Test
    void aMerlFileOfFullSizeIsReadByRusinkiewiczsAngles() {
        // Each channel holds the index along one axis.
        ModelProbe probe = probe(merl(90, 90, 180, i -> 1500 * i[1 + i[0]]));
        for (double[] angles : new double[][] {{20, 35.5, 60.5}, {0.3, 70, 130}, {50, 10, 300}}) {
            Vector3 difference = at(angles[1], angles[2]);
            Vector3 half = at(angles[0], 70);
            Vector3 sideways =
                    at(90, 160).mul(difference.y()).add(at(angles[0] + 90, 70).mul(difference.x()));
            Vector3 light = half.mul(difference.z()).add(sideways);
            Vector3 view = half.mul(difference.z()).sub(sideways);
            double[] bins = {90 * Math.sqrt(angles[0] / 90) - 0.5, angles[1] - 0.5, angles[2] % 180 - 0.5};
            assertThat(channels(probe.reflect(NORMAL, light, view)))
                    .containsExactly(
                            new double[] {bins[0] * light.z(), 1.15 * bins[1] * light.z(), 1.66 * bins[2] * light.z()},
                            within(0.01));
        }
    }

    @Test
    void binsThatWereNotMeasuredDoNotDarkenTheirNeighbours() {
        ModelProbe probe = probe(merl(4, 4, 4, i -> i[2] == 2 ? -1 : 300));
        assertThat(probe.reflect(NORMAL, at(45, 0), at(45, 180)).red()).isCloseTo(0.2 * cos(45), within(1e-6));
    }

    @Test
    void ambientLightShowsTheAlbedo() {
        Material material = Material.of("measured").with("file", DataFile.of("matte", merl(2, 2, 2, i -> 150)));
        Color shown = LightProbe.of(Light.of("ambient"), material, PLUGINS).radiance(Vector3.ZERO, NORMAL, NORMAL);
        assertThat(channels(shown))
                .containsExactly(new double[] {0.1 * Math.PI, 0.115 * Math.PI, 0.166 * Math.PI}, within(1e-3));
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> probe(bytes))
                .isInstanceOf(LambentException.class)
                .hasMessageStartingWith("sample: ")
                .hasMessageContaining(message);
    }

    private static byte[] changed(String name, Field field) {
        Map<String, Field> fields = fields(0);
        fields.put(name, field);
        return tensors(fields);
    }

    @Test
    void damageIsNamed() {
        assertRefused(new byte[0], "ends too soon");
        assertRefused("a text that is no BRDF".getBytes(StandardCharsets.UTF_8), "neither RGL's");
        assertRefused(Arrays.copyOf(merl(2, 2, 2, i -> 1), 100), "has 204 bytes, but this has 100");
        assertRefused(merl(2, 2, 2, i -> i[0] == 1 ? Double.NaN : 1), "byte 76: NaN");
        assertRefused(Arrays.copyOf(tensors(fields(0)), 900), "is it cut short?");
        assertRefused(changed("theta_i", new Field(new int[] {4}, i -> 1)), "\"theta_i\" must rise");
        assertRefused(changed("theta_i", new Field(new int[] {3}, i -> i[0])), "must be [1, 3, 3] followed by");
        assertRefused(changed("vndf", new Field(new int[] {1, 4, 2, 2}, i -> 0)), "\"vndf\" is no density");
        assertRefused(changed("ndf", new Field(new int[] {2, 2}, i -> Double.NaN)), "\"ndf\" holds NaN");
        assertRefused(changed("ndf", new Field(new int[] {1 << 30, 1 << 30}, i -> 1)), "it must hold from 1 to");
        Map<String, Field> spectral = fields(0);
        spectral.put("spectra", spectral.remove("rgb"));
        assertRefused(tensors(spectral), "use the material's _rgb.bsdf");
    }

    @Property(tries = 300, seed = "2")
    void aDamagedHeaderIsReadOrExplained(@ForAll @IntRange(max = 330) int place, @ForAll byte value) {
        byte[] bytes = tensors(fields(0));
        bytes[place] = value;
        try {
            assertThat(DataFile.of("sample", bytes).parse(MeasuredBrdf::parse)).isNotNull();
        } catch (LambentException refused) {
            assertThat(refused).hasMessageStartingWith("sample: ").message().doesNotContain("Exception");
        }
    }

    /** Nothing in the format makes a file reciprocal, so a mistake in any angle or weight would show here. */
    @ParameterizedTest
    @ValueSource(strings = {"paper_white", "satin_rosaline", "cc_ibiza_sunset", "cg_sunflower", "vch_golden_yellow"})
    void realFilesAreNearlyReciprocalAndKeepEnergy(String name) {
        Path file = Corpus.file("measured/" + name + "_rgb.bsdf");
        Material material = Material.of("measured").with("file", DataFile.read(file));
        ModelProbe probe = ModelProbe.of(material, PLUGINS);
        double forward = probe.reflect(NORMAL, at(30, 0), at(50, 170)).red() / cos(30);
        assertThat(probe.reflect(NORMAL, at(50, 170), at(30, 0)).red() / cos(50))
                .isCloseTo(forward, withinPercentage(15));
        assertThat(LightProbe.of(Light.of("ambient"), material, PLUGINS)
                        .radiance(Vector3.ZERO, NORMAL, NORMAL)
                        .red())
                .isStrictlyBetween(name.equals("paper_white") ? 0.7 : 0.2, 1.0);
    }
}
