package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetRootTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

    private final List<String> warnings = new ArrayList<>();
    private final Renderer renderer =
            Renderer.builder().diagnostics(warnings::add).build();
    private Path outer;
    private TestFolder upload;

    @BeforeEach
    void open(@TempDir Path path) throws IOException {
        outer = path;
        upload = new TestFolder(Files.createDirectory(path.resolve("upload")));
        new TestFolder(path).write("private.obj", TRIANGLE);
        new TestFolder(path).writePixel("private.png", -1);
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    private Path naming(String reference) {
        return upload.write("s.yaml", "objects: [{file: '" + reference + "'}]");
    }

    @Test
    void referencesStayInTheFilesFolderUnlessTheRootIsWidened() {
        for (String reference : List.of(
                "../private.obj",
                "..\\PRIVATE.obj",
                "x/../../private.obj",
                outer.resolve("private.obj").toString())) {
            Path scene = naming(reference);
            assertThatThrownBy(() -> renderer.load(scene)).hasMessageContaining("cannot find");
            assertThat(renderer.load(scene, Settings.of("asset-root", outer.toString()))
                            .objects())
                    .hasSize(1);
            assertThat(renderer.load(scene, Settings.of("asset-root", "none")).objects())
                    .hasSize(1);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void linksDoNotLeadOut() throws IOException {
        Files.createSymbolicLink(outer.resolve("upload/link.obj"), outer.resolve("private.obj"));
        Files.createSymbolicLink(outer.resolve("upload/door"), outer);
        for (String reference : List.of("link.obj", "LINK.obj", "door/private.obj", "C:/DOOR/private.obj")) {
            assertThatThrownBy(() -> renderer.load(naming(reference))).hasMessageContaining("cannot find");
        }
        Files.createSymbolicLink(outer.resolve("upload/inner.obj"), upload.write("own.obj", TRIANGLE));
        assertThat(renderer.load(naming("inner.obj")).objects()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\Users\\me\\MY OWN.obj", "/home/me/my own.obj", "file:///C:/my%20own.obj"})
    void foreignPathsAreFoundInsideWithOneWarning(String reference) {
        upload.write("my own.obj", TRIANGLE);
        assertThat(renderer.load(naming(reference)).objects()).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("assuming");
    }

    @Test
    void aSceneCannotWidenTheRoot() {
        Path scene = upload.write("s.yaml", "render: {asset-root: ..}\nobjects: [{shape: box}]");
        assertThatThrownBy(() -> renderer.load(scene)).hasMessageContaining("s.yaml:1: a scene cannot set asset-root");
    }

    @ParameterizedTest
    @ValueSource(strings = {"environment", "mask", "material.diffuseMap"})
    void aScenesSettingsCannotNameFilesOutside(String name) {
        Path scene = upload.write("s.yaml", "render: {" + name + ": ../private.png}\nobjects: [{shape: box}]");
        Settings own = renderer.load(scene).settings();
        assertThatThrownBy(() -> own.path(name)).hasMessageContaining("outside the asset root");
        assertThat(renderer.load(scene, Settings.of("asset-root", outer.toString()))
                        .settings()
                        .path(name)
                        .orElseThrow())
                .exists();
    }
}
