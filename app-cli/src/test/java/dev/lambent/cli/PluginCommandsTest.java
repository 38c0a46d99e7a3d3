package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCommandsTest {
    private final Terminal terminal;

    PluginCommandsTest(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    @Test
    void describeCoversEveryKindOfAName() {
        assertThat(terminal.run("plugins", "describe", "phong").out())
                .contains(
                        "phong (reflection model)", "phong (shading mode)", "default 32; map shininessMap", "emission");
        assertThat(terminal.run("plugins", "describe", "phnog").err()).contains("did you mean \"phong\"");
    }

    @Test
    void checkFailsOnABadDeclaration() {
        terminal.plugins.add(new ToneMapper() {
            @Override
            public String name() {
                return "Loud";
            }

            @Override
            public Vec3 map(Vec3 color) {
                return color;
            }
        });
        Terminal.Result result = terminal.run("plugins", "check", "Loud");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("FAIL  declaration", "ok    finite");
    }

    @Test
    void sourceTakesTheParameters() {
        assertThat(terminal.run("plugins", "source", "phong").out())
                .contains("vec3 lambent_phong(", "vec3 u_diffuse", "float u_shininess");
    }

    @Test
    void plotHasARowForEachModel() throws IOException {
        assertThat(terminal.run("plugins", "plot", "lambert", "phong", "--chart", "sheet")
                        .status())
                .isZero();
        assertThat(terminal.picture("sheet.png").getHeight()).isEqualTo(600);
    }

    @Test
    void aBareParameterIsTheMaterials() throws IOException {
        terminal.write("scene.yaml", Terminal.SCENE);
        terminal.run("render", "scene.yaml", "--size=40x30", "--tonemap=none", "--set", "diffuse=0,1,0");
        assertThat(terminal.picture("scene.png").getRGB(10, 15)).isEqualTo(0xff00ff00);
        assertThat(terminal.run("render", "scene.yaml", "--set", "shinyness=1").err())
                .contains("did you mean \"shininess\"");
    }
}
