package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Renderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "elsewhere file names do not depend on the locale")
class LocaleTest {
    public static void main(String[] arguments) {
        try (Renderer renderer =
                Renderer.builder().diagnostics(System.out::println).build()) {
            renderer.load(Path.of(arguments[0]));
        }
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsBlamedOnTheLocale(@TempDir Path path) throws IOException, InterruptedException {
        TestFolder folder = new TestFolder(path);
        folder.write("a.mtl", "newmtl m\nmap_Kd 纹理.png\n");
        Path model =
                folder.write("a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                LocaleTest.class.getName(),
                model.toString());
        java.environment().put("LC_ALL", "C");
        Process child = java.redirectErrorStream(true).start();
        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("a.mtl:2", "locale", "LC_ALL=C.UTF-8");
        assertThat(child.waitFor()).isZero();
    }
}
