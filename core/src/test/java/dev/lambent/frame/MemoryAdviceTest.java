package dev.lambent.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.Origin;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import java.util.Collections;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryAdviceTest {
    private static Scene lit(int lights, Values values) {
        return Scene.builder()
                .lights(Collections.nCopies(lights, Light.of("lamp").withValues(values)))
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "size, 16000x16000, 1, false, --size",
        "supersample, 8, 1, false, --supersample",
        "shadow-size, 8192, 1, true, --shadow-size",
        "samples, 4096, 1, false, --samples",
        "threads, 200, 1, false, --threads",
        "size, 64x64, 100000, false, 100000 lights",
        "shadow-size, 8192, 1, false, fewer objects"
    })
    void adviceNamesOnlyTheCause(String name, String value, int lights, boolean shadows, String remedy) {
        Scene scene = lit(lights, Values.NONE.with("shadows", new Value.Flag(shadows), Origin.NONE));
        Settings settings = Settings.of("threads", "1").with("samples", "1").with(name, value);
        assertThat(MemoryAdvice.remedies(scene, settings, false, 256 << 20))
                .singleElement()
                .asString()
                .contains(remedy);
    }

    @Test
    void onlyAFullHeapIsExplainedAndStaysTheCause() {
        Scene scene = lit(1, Values.NONE);
        OutOfMemoryError full = new OutOfMemoryError();
        assertThat(MemoryAdvice.explain(new CompletionException(full), scene, Settings.NONE, false)
                        .orElseThrow())
                .hasMessageContaining("-Xmx")
                .hasCause(full);
        assertThat(MemoryAdvice.explain(new IllegalStateException(), scene, Settings.NONE, false))
                .isEmpty();
    }
}
