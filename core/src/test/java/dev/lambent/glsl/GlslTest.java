package dev.lambent.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.program.Program;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GlslTest {
    @Test
    void argumentsAreNamedAndGroupedIntoVectors() {
        Scalar lit = Programs.input("normal", 2)
                .mul(Programs.uniform("base color", 1))
                .add(Programs.uniform("k"));
        assertThat(Glsl.function(Programs.of(List.of(lit, lit, lit)), "blinn-phong"))
                .startsWith("vec3 lambent_blinn_phong(")
                .contains("vec3 in_normal", "vec2 u_base_color", "float u_k", "in_normal.z", "u_base_color.y");
    }

    @Test
    void namesThatBecomeAlikeStayApart() {
        Program program = Programs.of(List.of(Programs.uniform("a-b").sub(Programs.uniform("a+b"))));
        assertThat(Glsl.function(program, "f"))
                .containsPattern("float u_a_b[,)]")
                .contains("float u_a_b_2");
    }

    @Property(tries = 200, seed = "1")
    void anyNameBecomesAnIdentifier(@ForAll String name) {
        String text = Glsl.function(Programs.of(List.of(Programs.input(name, 0))), name);
        assertThat(text)
                .doesNotContain("__")
                .matches(
                        "float lambent_\\w+\\(\\s+float (in_\\w+)\\) \\{\\s+float result;\\s+result = \\1;\\s+return result;\\s+}\\s");
    }
}
