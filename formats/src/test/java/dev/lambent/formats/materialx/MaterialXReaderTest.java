package dev.lambent.formats.materialx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.formats.TestFolder;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialXReaderTest {
    private TestFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new TestFolder(path);
    }

    private static String document(String inputs) {
        return "<materialx version='1.39' colorspace='acescg'>\n<open_pbr_surface name='s'>\n" + inputs
                + "\n</open_pbr_surface></materialx>";
    }

    private static String input(String name, String value) {
        return "<input name='" + name + "' value='" + value + "'/>";
    }

    private Material read(String text) {
        return folder.load("m.mtlx", text).objects().get(0).material();
    }

    private static double[] numbers(Material material, String key) {
        return ((Value.Row) material.values().get(key).orElseThrow())
                .values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Test
    void inputsBecomeKeysAndFeaturesThatAreOffStayUnset() {
        assertThat(read(document(
                        input("specular_ior", " 1.25 ") + input("coat_weight", "0") + input("geometry_opacity", "0.5")
                                + input("emission_luminance", "8") + input("emission_color", "0.5, 0.5, 0.5")
                                + input("geometry_thin_walled", "true")
                                + input("transmission_dispersion_abbe_number", "30") + "<input name='base_color'/>")))
                .isEqualTo(Material.of("openpbr")
                        .with("specularIor", 1.25)
                        .with("opacity", 0.5)
                        .with("emission", 4, 4, 4)
                        .with("geometryThinWalled", true)
                        .with("doubleSided", true));
        assertThat(folder.warnings).isEmpty();
    }

    @Test
    void coloursBecomeLinearSrgb() {
        // The red primary of Rec. 709, as ACES publishes it in ACEScg.
        Material material =
                read(document(input("base_color", "0.6130974, 0.0701937, 0.0206156") + input("fuzz_color", "0, 1, 0")
                        + "<input name='coat_color' value='0.5, 1, 0' colorspace='srgb_texture'/>"));
        assertThat(numbers(material, "baseColor")).containsExactly(new double[] {1, 0, 0}, within(1e-5));
        assertThat(numbers(material, "fuzzColor")).containsExactly(0, 1, 0);
        assertThat(numbers(material, "coatColor"))
                .containsExactly(new double[] {Math.pow(0.555 / 1.055, 2.4), 1, 0}, within(1e-6));
    }

    @Test
    void whatIsLeftOutIsNamed() {
        read(document(input("subsurface_weight", "1") + "\n" + input("transmission_weight", "1")
                + input("transmission_dispersion_scale", "1")));
        assertThat(folder.warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("m.mtlx:3: subsurface"),
                        second -> assertThat(second).contains("m.mtlx:4: dispersion"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input name='base_colour' value='1'/>                        | did you mean "base_color"
            <input name='base_color' value='1, 2'/>                      | base_color must be three numbers
            <input name='coat_ior' value='1,5'/>                         | coat_ior must be a number, not "1,5"
            <input name='coat_ior' value='1e999'/>                       | coat_ior must be a number
            <input name='base_color' nodegraph='wood' output='out'/>     | "base_color" is connected to a node
            <input name='base_color' value='1,1,1' colorspace='p3'/>     | unknown colorspace "p3"
            <input name='geometry_thin_walled' value='1'/>               | must be true or false
            <input name='coat_ior'/><input name='coat_ior'/>             | coat_ior is given twice
            <input name=coat_ior/>                                       | this is not valid XML
            """)
    void mistakesAreLocated(String inputs, String message) {
        assertThatThrownBy(() -> read(document(inputs)))
                .hasMessageContaining("m.mtlx:3: ")
                .hasMessageContaining(message);
    }

    @Test
    void otherShadersAreRefusedByName() {
        assertThatThrownBy(() -> read("""
                        <materialx><standard_surface name="s"/>
                        <surfacematerial name="m"><input name="surfaceshader" nodename="s"/></surfacematerial></materialx>"""))
                .hasMessageContaining("m.mtlx:2: only open_pbr_surface is read, not \"standard_surface\"");
    }

    @Test
    void anEntityIsNeverExpanded() {
        String other = folder.write("other.txt", input("coat_ior", "2")).toUri().toString();
        assertThatThrownBy(() -> read("<!DOCTYPE materialx [<!ENTITY x SYSTEM '" + other + "'>]>\n" + document("&x;")))
                .hasMessageContaining("m.mtlx:1: ")
                .hasMessageContaining("DOCTYPE");
    }
}
