package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoopFissionTest {
    /** Three roots of 15 cycles are the longest chain of a stage. The last six operations are too few for their own. */
    @Test
    void longChainsAreCutAndLaidSideBySide() {
        List<IrNode> block = new ArrayList<>();
        Emitter code = new Emitter(block);
        for (int chain = 0; chain < 2; chain++) {
            Variable value = code.variable(Rate.LANE);
            for (int i = 0; i < 15; i++) {
                value = code.apply(Opcode.SQRT, value);
            }
        }
        List<IrNode> written = List.copyOf(block);
        LoopFission.arrange(block, List.of());
        assertThat(block.subList(0, 6)).map(written::indexOf).containsExactly(0, 1, 2, 15, 16, 17);
        assertThat(block)
                .filteredOn(item -> ((IrNode.Instruction) item).startsStage)
                .map(written::indexOf)
                .containsExactly(0, 3, 6, 9);
    }

    /** The products could be made in the first stage, but then each would need storing. */
    @Test
    void productsOfOneFactorWaitForTheStageThatReadsThem() {
        List<IrNode> block = new ArrayList<>();
        Emitter code = new Emitter(block);
        Variable input = code.variable(Rate.LANE);
        Variable factor = code.add(input, 1);
        List<Variable> products = List.of(code.mul(factor, 2), code.mul(factor, 3), code.mul(factor, 4));
        Variable sum = input;
        for (int i = 0; i < 3; i++) {
            sum = code.apply(Opcode.SQRT, sum);
        }
        for (int i = 0; i < 9; i++) {
            sum = code.add(sum, products.get(i % 3));
        }
        List<IrNode> written = List.copyOf(block);
        LoopFission.arrange(block, List.of(sum, factor));
        assertThat(block.subList(0, 7)).map(written::indexOf).containsExactly(0, 4, 5, 1, 2, 3, 6);
        assertThat(block)
                .filteredOn(item -> ((IrNode.Instruction) item).startsStage)
                .map(written::indexOf)
                .containsExactly(0, 1);
    }
}
