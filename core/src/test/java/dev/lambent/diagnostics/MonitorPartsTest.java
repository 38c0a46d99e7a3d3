package dev.lambent.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonitorPartsTest {
    @Test
    void nestedPartsPassOnProgressCancellingAndWaiting() {
        List<String> heard = new ArrayList<>();
        Monitor whole = new Monitor() {
            @Override
            public void progress(double fraction) {
                heard.add("at " + fraction);
            }

            @Override
            public boolean isCancelled() {
                return !heard.isEmpty();
            }

            @Override
            public void waiting(boolean waits) {
                heard.add("waits " + waits);
            }
        };
        Monitor inner = whole.part(0.5, 1).step(1, 4).mapped(fraction -> fraction * fraction);
        assertThat(inner.isCancelled()).isFalse();
        inner.progress(0.5);
        inner.waiting(true);
        assertThat(heard).containsExactly("at " + (0.5 + 0.5 * (1 + 0.25) / 4), "waits true");
        assertThat(inner.isCancelled()).isTrue();
    }
}
