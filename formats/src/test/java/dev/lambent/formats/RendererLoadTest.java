package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.scene.Scene;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The readers as the renderer finds them, with the real plugins' checks and the real search for files. */
class RendererLoadTest {
    @Test
    void sharesMeshesFindsForeignPathsAndChecksMaterials(@TempDir Path path) {
        TestFolder folder = new TestFolder(path);
        folder.writePixel("paint.png", 0xff336699);
        folder.write(
                "m.mtl",
                "newmtl a\nKs 1\nNs 9999\nmap_Kd -clamp on C:\\Work\\PAINT.PNG\nmap_Ks paint.png\nmap_Ke paint.png");
        folder.write("m.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3");
        try (Renderer renderer =
                Renderer.builder().diagnostics(folder.diagnostics()).build()) {
            Scene scene = renderer.load(folder.write("s.yaml", "objects: [{file: m.obj}, {file: m.obj, scale: 2}]"));
            assertThat(scene.objects().get(0).mesh())
                    .isSameAs(scene.objects().get(1).mesh());
            assertThat(scene.objects().get(0).material().values().names())
                    .contains("diffuseMap", "specularMap", "emissionMap");
            assertThat(folder.warnings).singleElement().asString().contains("m.mtl:4:", "paint.png");
            assertThatThrownBy(() -> renderer.load(folder.write("t.yaml", "materials:\n  a: {shinyness: 3}")))
                    .hasMessageContainingAll("t.yaml:2:", "did you mean \"shininess\"");
        }
    }
}
