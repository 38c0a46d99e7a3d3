package dev.lambent.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.DataFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTableTest {
    private static final String CLEAN = "theta_i,phi_i,theta_o,phi_o,r,g,b\n60,90,0,0,0.5,0.25,1.5\n";

    private static List<BrdfSample> read(String text) {
        return BrdfSample.readCsv(DataFile.of("a.csv", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anglesAreDegreesFromTheNormalAndTheTangent() {
        BrdfSample sample = read(CLEAN).get(0);
        assertThat(sample.toLight().sub(new Vector3(0, Math.sqrt(0.75), 0.5)).length())
                .isLessThan(1e-12);
        assertThat(sample.toEye()).isEqualTo(new Vector3(0, 0, 1));
        assertThat(sample.brdf()).isEqualTo(new Color(0.5, 0.25, 1.5));
        assertThat(read("brdf,theta_i,phi_i,theta_o,phi_o\n2,30,0,0,0").get(0).brdf())
                .isEqualTo(Color.gray(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufefftheta_i,phi_i,theta_o,phi_o,r,g,b\r\n\r\n60, 90, 0, 0, .5, 2.5E-1, +1.5\r\n,,,,,,\r\n",
                "Sample 7\n\nTheta I;Phi I;Theta O;Phi O;Red;Green;Blue\n60;90;0;0;0,5;0,25;1,5",
                "# theta_i\tphi_i\ttheta_o\tphi_o\tr\tg\tb\n# a remark\n60\t90\t0\t0\t0.5\t0.25\t1.5\n90\t0\t0\t0\t1\t1\t1",
                "\"note\",\"b\",g,r,phi_o,theta_o,phi_i,theta_i\n\"a, b\",\"1.5\",0.25,0.5,0,0,90,60"
            })
    void filesAsPeopleSaveThemGiveTheSame(String text) {
        assertThat(read(text)).isEqualTo(read(CLEAN));
    }

    @Test
    void utf16IsRead() {
        assertThat(BrdfSample.readCsv(DataFile.of("a.csv", CLEAN.getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "phi_o|phi|a.csv:1: the header must have one column \"phi_o\", but has 0",
                "0.25|NaN|a.csv:2: g must be a number, not \"NaN\"",
                ",1.5|''|a.csv:2: b must be a number, not \"\"",
                "0.25|0,25|a.csv:2: this row has 8 cells, but the header 7",
                "60|#DIV/0!|a.csv:2: theta_i must be a number",
                "60|120|a.csv:2: theta is at most 90 degrees",
                "60|1.05|a.csv: no theta is above 1.6, so the angles seem to be in radians",
                "0.5,0.25,1.5|-1,-1,-1|a.csv:2: the BRDF is negative",
                "60|90|a.csv: there are no samples above the horizon"
            })
    void mistakesAreLocated(String good, String bad, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(good, bad))).hasMessageStartingWith(message);
    }
}
