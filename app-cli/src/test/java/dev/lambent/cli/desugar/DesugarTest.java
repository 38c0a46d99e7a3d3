package dev.lambent.cli.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesugarTest {

    @TempDir
    Path folder;

    private byte[] jarOfSamples() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Class<?> type : Samples.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new ZipEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theRewrittenCodeGivesWhatTheJvmGivesForTheOriginal() throws IOException, ReflectiveOperationException {
        Path jar = Files.write(folder.resolve("lambent-samples.jar"), jarOfSamples());

        Desugar.main(new String[] {folder.toString()});

        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Object samples =
                    loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
            assertThat(((Supplier<?>) samples).get()).isEqualTo(new Samples().get());
            assertThat(loader.loadClass(Samples.class.getName() + "$$Lambda0").isSynthetic())
                    .isTrue();
            try (InputStream in = loader.getResourceAsStream("dev/lambent/cli/desugar/Samples.class")) {
                assertThat(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .doesNotContain("metafactory");
            }
        }
    }
}
