package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedDocsTest {
    private static final Path SCHEMA = Path.of("../docs/scene.schema.json");

    private final Terminal terminal;

    GeneratedDocsTest(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private static JsonSchema schema() throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Files.readString(SCHEMA));
    }

    @ParameterizedTest
    @CsvSource({"reference, docs/reference.md", "schema, docs/scene.schema.json"})
    void theManualIsUpToDate(String command, String file) throws IOException {
        assertThat(Files.readAllLines(Path.of("..", file)))
                .as("run: ./lambent plugins %s > %s", command, file)
                .isEqualTo(terminal.run("plugins", command).out().lines().toList());
    }

    @Test
    void theReadmeShowsTheExamplePlugin() throws IOException {
        String source = Files.readString(Path.of("../examples/plugin/src/main/java/com/example/plugin/Minnaert.java"));
        assertThat(Path.of("../README.md")).content().contains(source.substring(source.indexOf("import")));
    }

    @Test
    void everyExampleFitsTheSchema() throws IOException {
        JsonSchema schema = schema();
        try (Stream<Path> files = Files.walk(Path.of("../examples/scenes"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "objects: [{shape: ball}]",
                "objects: [{shape: {type: box, tube: 0.1}}]",
                "objects: [{shape: {type: sphere, segments: 8.5}}]",
                "{objects: [{shape: box}], camera: {type: perspective, position: [0, 0, 5], height: 2}}",
                "{objects: [{shape: box}], camera: {position: [0, 0, 5], height: 2}}",
                "objects: [{shape: box, material: {model: lambert, shininess: 3}}]",
                "objects: [{shape: box, material: {model: pbr, metallic: 2}}]",
                "objects: [{shape: box, material: {diffuse: red1}}]",
                "objects: [{shape: box, material: {diffuseMap: {type: checker, mode: over}}}]",
                "{objects: [{shape: box}], lights: [{intensity: 2}]}",
                "{objects: [{shape: box}], render: {sise: 8x8}}",
                "{objects: [{shape: box}], render: {draw: dots}}"
            })
    void theSchemaRefusesWhatARenderRefuses(String scene) throws IOException {
        terminal.write("bad.yaml", scene);
        assertThat(terminal.run("render", "bad.yaml").status()).isEqualTo(1);
        assertThat(schema().validate(scene, InputFormat.YAML)).isNotEmpty();
    }

    /** The reader's error for an unknown key lists those that it knows. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''            | {zzz: 1}",
                "/$defs/placement /$defs/plainCamera /$defs/cameraPlugin | {camera: {zzz: 1}}",
                "/$defs/object | {objects: [{zzz: 1}]}",
                "/$defs/mesh   | {objects: [{mesh: {zzz: 1}}]}"
            })
    void theFixedKeysAreThoseOfTheReader(String place, String scene) throws IOException {
        terminal.write("bad.yaml", scene);
        String error = terminal.run("info", "bad.yaml").err().strip();
        JsonNode schema = new ObjectMapper().readTree(SCHEMA.toFile());
        List<String> keys = new ArrayList<>();
        for (String part : place.split(" ", -1)) {
            schema.at(part + "/properties").fieldNames().forEachRemaining(keys::add);
        }
        assertThat(keys)
                .containsExactlyInAnyOrderElementsOf(
                        List.of(error.replaceFirst(".*[Kk]nown: ", "").split(", ", -1)));
    }

    @Test
    void aPluginsWordsStayText() {
        terminal.plugins.add(new ReflectionModel() {
            @Override
            public String name() {
                return "odd";
            }

            @Override
            public String description() {
                return "a|b\n<i> [x](y)";
            }

            @Override
            public Vec3 reflect(Surface surface, Directions at) {
                return Vec3.ZERO;
            }
        });
        assertThat(terminal.run("plugins", "reference").out()).contains("| odd | a\\|b \\<i> [x\\](y) |");
        assertThat(terminal.run("plugins", "schema").out()).contains("\"a|b\\n<i> [x](y)\"");
    }
}
