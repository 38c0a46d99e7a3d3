package dev.lambent.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginShippingTest {
    private static final String SOURCE = """
            public class Mine implements dev.lambent.display.ToneMapper {
                public String name() { return "%s"; }
            }
            """;

    @Test
    void aJavaFileTravelsAndItsTextCountsInTheDigest(@TempDir Path driver, @TempDir Path executor) throws IOException {
        Path file = Files.writeString(driver.resolve("Mine.java"), SOURCE.formatted("first"));
        PluginJars first = PluginJars.read(file);
        Files.writeString(file, SOURCE.formatted("second"));
        PluginJars second = PluginJars.read(driver);
        Files.delete(file);

        assertThat(second.digest()).isNotEqualTo(first.digest());
        assertThat(first.install(executor).all()).extracting(Plugin::name).contains("first");
        assertThat(second.install(executor).all()).extracting(Plugin::name).contains("second");
    }
}
