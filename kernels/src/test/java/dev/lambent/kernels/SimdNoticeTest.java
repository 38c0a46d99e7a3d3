package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimdNoticeTest {
    private final List<String> said = new ArrayList<>();

    @Test
    void namesTheFlagOnceAndOnlyUnderAuto() {
        SimdNotice notice = new SimdNotice(() -> false, said::add);
        notice.giveFor(Simd.OFF);
        assertThat(said).isEmpty();
        notice.giveFor(Simd.AUTO);
        notice.giveFor(Simd.AUTO);
        assertThat(said).singleElement().asString().contains("SIMD is off", "--add-modules jdk.incubator.vector");
    }

    @Test
    void isSilentInAJvmThatHasTheVectorApi() {
        new SimdNotice(VectorModule::isReachable, said::add).giveFor(Simd.AUTO);
        assertThat(said).isEmpty();
    }
}
