package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResidencyTest {
    private static final long LARGE = Residency.IDLE_BYTES / 3;

    private final Residency residency = new Residency();
    private final Set<Integer> alive = new HashSet<>();
    private int made;

    private int use(Object... sources) {
        return residency.get("form", List.of(sources), () -> {
            int name = ++made;
            alive.add(name);
            return new Residency.Copy(
                    name, LARGE, () -> assertThat(alive.remove(name)).isTrue());
        });
    }

    @Test
    void memoryLevelsOffThoughNothingIsCollected() {
        List<Object> scene = Stream.generate(Object::new).limit(10).toList();
        List<Object> uncollected = new ArrayList<>();
        for (int frame = 0; frame < 100; frame++) {
            residency.startFrame();
            scene.forEach(this::use);
            uncollected.add(new Object());
            use(uncollected.get(frame));
            assertThat(alive).hasSizeLessThanOrEqualTo(10 + 1 + Residency.IDLE_FRAMES + 3);
        }
        assertThat(made).as("the scene, however large, is copied once").isEqualTo(10 + uncollected.size());
    }

    @Test
    void aCopyGoesWithAnyOfItsSources() throws InterruptedException {
        float[] kept = {1};
        assertThat(List.of((Object) use((Object) kept), use(kept, new float[] {1})))
                .containsExactly(1, 2);
        for (int attempt = 0; attempt < 500 && alive.size() == 2; attempt++) {
            System.gc();
            Thread.sleep(10);
            residency.sweep();
        }
        assertThat(alive).containsExactly(1);
        assertThat(use((Object) kept)).isEqualTo(1);
    }
}
