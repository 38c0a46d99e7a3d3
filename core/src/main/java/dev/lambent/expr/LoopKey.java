package dev.lambent.expr;

import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A loop with its own values numbered in the order of their definitions, so that equal loops have equal keys. */
final class LoopKey {

    /** By id, its number. Numbers are negative, so that none is the id of a value outside the loop. */
    private final Map<Integer, Integer> numbers = new HashMap<>();

    private int last;

    private LoopKey() {}

    static Statement of(Statement.Repeat loop) {
        return new LoopKey().renumbered(loop);
    }

    private int define(int id) {
        numbers.put(id, --last);
        return last;
    }

    private int use(int id) {
        return numbers.getOrDefault(id, id);
    }

    private List<Integer> use(List<Integer> ids) {
        List<Integer> used = new ArrayList<>(ids.size());
        for (int id : ids) {
            used.add(use(id));
        }
        return used;
    }

    private Statement renumbered(Statement statement) {
        if (statement instanceof Statement.Compute compute) {
            return Scheduler.compute(define(compute.id()), compute.op(), use(compute.operands()));
        }
        if (statement instanceof Statement.ReadTable read) {
            return new Statement.ReadTable(define(read.id()), read.slot(), use(read.index()));
        }
        if (statement instanceof Statement.ReadTexture read) {
            for (int channel = 0; channel < 4; channel++) {
                define(read.id() + channel);
            }
            return new Statement.ReadTexture(use(read.id()), read.slot(), read.interpolated(), use(read.operands()));
        }
        // Constants, inputs and uniforms depend on nothing, so no loop holds them.
        Statement.Repeat loop = (Statement.Repeat) statement;
        int counter = define(loop.counter());
        loop.carried().forEach(value -> define(value.variable()));
        List<Statement> body = new ArrayList<>();
        loop.body().forEach(step -> body.add(renumbered(step)));
        List<Statement.Carried> carried = new ArrayList<>();
        for (Statement.Carried value : loop.carried()) {
            carried.add(new Statement.Carried(
                    use(value.variable()), use(value.initial()), use(value.next()), define(value.result())));
        }
        return new Statement.Repeat(counter, loop.limit(), carried, body);
    }
}
