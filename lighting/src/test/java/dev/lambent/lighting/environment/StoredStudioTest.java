package dev.lambent.lighting.environment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredStudioTest {
    @ParameterizedTest
    @EnumSource
    void theBuildStoresWhatWouldBeComputed(BlurKernel kernel) {
        assertThat(StoredStudio.read(kernel).orElseThrow()).isEqualTo(BlurAtlas.blur(new SoftBoxes(), kernel));
    }
}
