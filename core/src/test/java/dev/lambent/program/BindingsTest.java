package dev.lambent.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BindingsTest {
    @Test
    void laterBindingsWinAndEarlierOnesStay() {
        float[] table = {7};
        Bindings first = Bindings.builder()
                .uniform("a", 1)
                .uniform("b", 2)
                .table("t", table)
                .build();
        Bindings both =
                first.with(Bindings.builder().uniform("b", 3).uniform("c", 4).build());
        Bindings copied = Bindings.builder().add(both).build();
        for (Bindings bindings : List.of(both, copied)) {
            assertThat(List.of("a", "b", "c")).map(bindings::uniform).containsExactly(1.0, 3.0, 4.0);
            assertThat(bindings.tables.get("t")).isSameAs(table);
        }
        assertThat(first.uniform("b")).isEqualTo(2);
    }
}
