package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.assembly.Schema;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Material;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private final Schema schema = new Schema(new Stubs().plugins());

    @Test
    void aBadValueIsFoundAfterAGoodMaterialWithTheSameKeys() {
        assertThat(schema.check(Material.of("paint").with("shininess", 2)).name())
                .isEqualTo("paint");
        assertThatThrownBy(() -> schema.check(Material.of("paint").with("shininess", 1, 2, 3)))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("shininess");
    }

    @Test
    void aBadKeyIsFoundEachTime() {
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> schema.check(Material.of("paint").with("shinyness", 2)))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContainingAll("shinyness", "shininess");
        }
    }
}
