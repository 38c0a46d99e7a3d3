package dev.lambent.lighting.environment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StoredStudioTest {
    @Test
    void theBuildStoresWhatWouldBeComputed() {
        assertThat(StoredStudio.read().orElseThrow()).isEqualTo(BlurAtlas.blur(new SoftBoxes(), BlurKernel.GGX));
    }
}
