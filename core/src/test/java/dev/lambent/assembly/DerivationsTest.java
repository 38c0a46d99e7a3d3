package dev.lambent.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Derivation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivationsTest {
    private final Derivations derivations = new Derivations();
    private final List<String> computed = new ArrayList<>();

    /** A name with slashes is made from the one before its last slash. */
    private record Named(String name, DerivationsTest test) implements Derivation<String> {
        @Override
        public String compute() {
            test.computed.add(name);
            return name.contains("/") ? test.get(name.substring(0, name.lastIndexOf('/'))) : name;
        }
    }

    private String get(String name) {
        return derivations.get(new Named(name, this));
    }

    @Test
    void whatAResultWasMadeFromIsKeptWithIt() {
        get("unused");
        for (int frame = 0; frame < 5; frame++) {
            derivations.nextFrame();
            get("mips/shader");
        }
        get("mips/other");
        get("unused");
        assertThat(computed).containsExactly("unused", "mips/shader", "mips", "mips/other", "unused");
    }

    @Test
    void aLargeResultReplacesOthersOfItsClass() {
        for (String name : List.of("a", "a", "b", "a")) {
            derivations.getAlone(new Named(name, this));
        }
        assertThat(computed).containsExactly("a", "b", "a");
    }
}
