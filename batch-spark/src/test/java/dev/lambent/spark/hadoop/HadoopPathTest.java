package dev.lambent.spark.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lambent.spark.FlakyFileSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.hadoop.conf.Configuration;

class HadoopPathTest {
    private static final List<BiFunction<Path, Path, Object>> OPERATIONS = List.of(
            (a, b) -> a.getFileName(),
            (a, b) -> a.getParent(),
            (a, b) -> a.getRoot(),
            (a, b) -> a.getNameCount(),
            (a, b) -> a.normalize(),
            (a, b) -> a.subpath(1, 2),
            (a, b) -> a.normalize().relativize(b.normalize()),
            Path::resolve,
            Path::resolveSibling,
            Path::startsWith,
            Path::endsWith,
            Path::equals);

    @Provide
    Arbitrary<String> paths() {
        return Combinators.combine(
                        Arbitraries.of("", "/"),
                        Arbitraries.of("a", "b c", "%20", ".", "..").list().ofMaxSize(4))
                .as((root, names) -> root + String.join("/", names));
    }

    @Property(seed = "1", tries = 500)
    void behavesAsAUnixPathDoes(@ForAll("paths") String first, @ForAll("paths") String second) {
        assumeTrue(File.separatorChar == '/', "needs Unix paths to compare with");
        Configuration configuration = new Configuration(false);
        configuration.set("fs.flaky.impl", FlakyFileSystem.class.getName());
        var system = new HadoopPathResolver(configuration)
                .locate(Path.of(""), "flaky://host/")
                .getFileSystem();
        for (int index = 0; index < OPERATIONS.size(); index++) {
            assertThat(outcome(index, system.getPath(first), system.getPath(second))
                            .replace("flaky://host", ""))
                    .as("operation %d", index)
                    .isEqualTo(outcome(index, Path.of(first), Path.of(second)));
        }
    }

    private static String outcome(int operation, Path first, Path second) {
        try {
            return String.valueOf(OPERATIONS.get(operation).apply(first, second));
        } catch (IllegalArgumentException refused) {
            return "refused";
        }
    }
}
