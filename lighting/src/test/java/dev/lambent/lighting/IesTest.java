package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.math.Vector3;
import dev.lambent.probe.LightProbe;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.nio.charset.StandardCharsets;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IesTest {
    private static final String HEAD = "IESNA:LM-63-2002\n[MANUFAC] Tests\nTILT=NONE\n";
    /** 100 candela on the axis, falling evenly to nothing at the horizon. */
    private static final String DOWNLIGHT = HEAD + "1 -1 1 3 1 1 2 0 0 0\n1 1 10\n0 30 90\n0\n100 66.6667 0\n";

    private static Light light(String type, String text) {
        return Light.of(type).with("ies", DataFile.of("lamp.ies", text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns candela, from the radiance of a white card at a distance of 1. */
    private static ToDoubleFunction<Vector3> candela(Light light) {
        LightProbe probe = LightProbe.of(light, Material.of("lambert").with("diffuse", 1), PLUGINS);
        return direction -> Math.PI
                * probe.radiance(direction, direction.mul(-1), direction.mul(-1))
                        .red();
    }

    /** The light hangs along -Y. Seen from above, planes count counter-clockwise from +X, so 90° is -Z. */
    private static Vector3 toward(double plane, double vertical) {
        Vector3 local = at(vertical, plane);
        return new Vector3(local.x(), -local.z(), -local.y());
    }

    private static double lumens(Light light) {
        ToDoubleFunction<Vector3> candela = candela(light);
        double sum = 0;
        for (double vertical = 0.25; vertical < 180; vertical += 0.5) {
            for (double plane = 3.75; plane < 360; plane += 7.5) {
                sum += candela.applyAsDouble(toward(plane, vertical)) * Math.sin(Math.toRadians(vertical));
            }
        }
        return sum * Math.toRadians(0.5) * Math.toRadians(7.5);
    }

    @Test
    void theFluxIsTheIntegralOfTheCandela() {
        // The integral of (1 - 2t / pi) sin t from 0 to T is 1 - cos T - 2 (sin T - T cos T) / pi.
        assertThat(lumens(light("point", DOWNLIGHT))).isCloseTo(200 * (Math.PI - 2), withinPercentage(0.05));
        double cone = 0.5 - 2 * (Math.sqrt(0.75) - Math.PI / 6) / Math.PI;
        assertThat(lumens(light("spot", DOWNLIGHT).with("angle", 60).with("intensity", 2)))
                .isCloseTo(400 * Math.PI * cone, withinPercentage(0.05));
    }

    /** The zonal method: each value stands for the zone around it. All three files list the planes from 0° to 180°. */
    @ParameterizedTest
    @ValueSource(strings = {"CB1210-2LF13", "CB1900-NGT", "CB1948PSX-LNW850-CL"})
    void aMakersFileGivesItsZonalLumens(String name) {
        DataFile file = DataFile.read(Corpus.file("ies/" + name + ".IES"));
        double[] numbers = Stream.of(
                        file.text().split("TILT=NONE", -1)[1].strip().split("\\s+"))
                .filter(word -> word.matches("[-\\d.]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int rows = (int) numbers[3];
        int planes = (int) numbers[4];
        double zonal = 0;
        for (int i = 0; i < rows * planes; i++) {
            double step = Math.PI / (rows - 1);
            double zone = Math.cos(Math.max(0, (i % rows - 0.5) * step))
                    - Math.cos(Math.min(Math.PI, (i % rows + 0.5) * step));
            double width = (i / rows % (planes - 1) == 0 ? 1 : 2) * Math.PI / (planes - 1);
            zonal += numbers[13 + rows + planes + i] * zone * width;
        }
        assertThat(lumens(Light.of("point").with("ies", file)))
                .isCloseTo(zonal * numbers[2] * numbers[10], withinPercentage(0.5));
    }

    /** The planes have 10, 20, 30 and so on candela; each row gives the values at 45°, 135°, 225° and 315°. */
    @ParameterizedTest
    @CsvSource({
        "0, 10, 10, 10, 10",
        "0 30 90, 22.5, 22.5, 22.5, 22.5",
        "0 90 180, 15, 25, 25, 15",
        "90 180 270, 15, 15, 25, 25",
        "270 0 90, 25, 25, 15, 15",
        "-90 0 90, 25, 25, 15, 15",
        "0 90 180 270 360, 15, 25, 35, 45",
        "0 90 180 270, 15, 25, 35, 25"
    })
    void theRangeOfPlanesStatesTheSymmetry(String planes, double first, double second, double third, double fourth) {
        int count = planes.split(" ", -1).length;
        String values = IntStream.rangeClosed(1, count)
                .mapToObj(i -> 10 * i + " " + 10 * i)
                .collect(Collectors.joining("\n"));
        Light light = light("point", HEAD + "1 -1 1 2 " + count + " 1 2 0 0 0 1 1 10\n0 90\n" + planes + "\n" + values);
        ToDoubleFunction<Vector3> candela = candela(light);
        assertThat(DoubleStream.of(45, 135, 225, 315)
                        .map(plane -> candela.applyAsDouble(toward(plane, 50)))
                        .toArray())
                .containsExactly(new double[] {first, second, third, fourth}, within(1e-3));
        assertThat(candela.applyAsDouble(toward(45, 91))).isZero();
        assertThat(candela(light.with("rotation", 90)).applyAsDouble(toward(135, 50)))
                .isCloseTo(first, within(1e-3));
    }

    /** The candela are 1000 + H + 3 V. The light aims along +Z, so up is +X and the right is +Y. */
    @ParameterizedTest
    @CsvSource({"2, 20, -50", "2, -65, 30", "3, 20, -50", "3, -65, 30"})
    void floodlightsAndHeadlampsHaveTheirOwnAngles(int type, double h, double v) {
        Light light = light("point", HEAD + "1 -1 1 2 2 " + type + " 2 0 0 0 1 1 10\n-90 90\n-90 90\n640 1180 820 1360")
                .with("direction", 0, 0, 1);
        Vector3 tilted = at(90 - h, v);
        Vector3 turned = at(90 - v, h);
        Vector3 direction = type == 2
                ? new Vector3(tilted.y(), tilted.z(), tilted.x())
                : new Vector3(turned.z(), turned.y(), turned.x());
        assertThat(candela(light).applyAsDouble(direction)).isCloseTo(1000 + h + 3 * v, within(0.01));
        assertThat(candela(light).applyAsDouble(direction.mul(-1))).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "'A label of 1986|TILT=NONE', 0.9, 90",
        "'IESNA91|[TEST] 1|TILT=lamp.tlt', 0.9, 90",
        "'IESNA:LM-63-1995|TILT=INCLUDE|1|2|0 90|1 0.8', 1, 100",
        "'IES:LM-63-2019|[OTHER] TILT=INCLUDE|TILT = NONE', 1.11100, 100"
    })
    void everyVersionIsRead(String head, String reserved, double expected) {
        String text = head.replace("|", "\r\n") + "\r\n1,1000,2.5,2,1,1,1,0,0,0\r\n0.8," + reserved
                + ",10\r\n0,180,0,5e1,50.\r\nEND\r\n\u001a";
        assertThat(candela(light("point", text)).applyAsDouble(toward(0, 120))).isCloseTo(expected, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TILT=NONE|NONE|lamp.ies: this is not an IES LM-63 file",
                "66.6667 0|66.6667|lamp.ies:8: the file ends where it needs a candela value",
                "66.6667|66,6667|lamp.ies:8: there are more numbers",
                "66.6667|NaN|lamp.ies:8: expected a candela value, not \"NaN\"",
                "0 30 90|0 90 30|lamp.ies:6: angles must rise",
                "0 30 90|0 30 190|lamp.ies:6: a vertical angle of type C must be from 0 to 180",
                "1 3 1 1 2|1 4000 4000 1 2|lamp.ies:5: the file is too short for its 16000000 candela values",
                "1 3 1 1 2|1 3 1 4 2|lamp.ies:4: the photometric type must be"
            })
    void damageIsLocated(String good, String bad, String message) {
        assertThatThrownBy(() -> candela(light("point", DOWNLIGHT.replace(good, bad))))
                .hasMessageStartingWith(message);
    }
}
