package dev.lambent.backend.opengl;

import dev.lambent.program.AnisotropicHint;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Rewrites a program so that the driver's filter gives the values that it {@linkplain AnisotropicHint hints} at. */
final class AnisotropicReads {
    private final Map<Integer, AnisotropicHint> hints = new HashMap<>();
    private final BitSet live = new BitSet();
    private int ids;

    private record Read(int slot, List<Integer> footprint) {}

    private AnisotropicReads(Program program) {
        ids = program.valueCount();
    }

    /** Returns the program with the same slots, without what only the hinted values needed. Some textures are left alone. */
    static Program substitute(Program program, Set<Integer> exceptSlots) {
        AnisotropicReads rewriter = new AnisotropicReads(program);
        program.hints().stream()
                .filter(hint -> !exceptSlots.contains(hint.slot()))
                .forEach(hint -> rewriter.hints.put(hint.value(), hint));
        if (rewriter.hints.isEmpty()) {
            return program;
        }
        List<Statement> body = rewriter.replace(program.body(), new BitSet(), new HashMap<>());
        Program.Builder rewritten = Program.builder();
        program.outputs().forEach(rewritten::output);
        program.outputs().forEach(rewriter.live::set);
        return rewritten
                .body(rewriter.prune(body), rewriter.ids)
                .inputs(program.inputs())
                .uniforms(program.uniforms())
                .tables(program.tables())
                .textures(program.textures())
                .build();
    }

    /** Takes the values and the reads that are in scope, and adds to them. */
    private List<Statement> replace(List<Statement> statements, BitSet defined, Map<Read, Integer> reads) {
        List<Statement> block = new ArrayList<>();
        for (Statement statement : statements) {
            AnisotropicHint hint = statement instanceof Statement.Compute compute ? hints.get(compute.id()) : null;
            if (hint != null && hint.footprint().stream().allMatch(defined::get)) {
                int channel = hint.channel()
                        + reads.computeIfAbsent(new Read(hint.slot(), hint.footprint()), read -> {
                            block.add(new Statement.ReadTexture(ids, read.slot(), true, read.footprint()));
                            ids += 4;
                            return ids - 4;
                        });
                // The language has no plain copy.
                block.add(new Statement.Compute(hint.value(), Op.MAX, List.of(channel, channel)));
            } else if (statement instanceof Statement.Repeat loop) {
                BitSet inside = (BitSet) defined.clone();
                inside.set(loop.counter());
                loop.carried().forEach(carried -> inside.set(carried.variable()));
                block.add(withBody(loop, replace(loop.body(), inside, new HashMap<>(reads))));
            } else {
                block.add(statement);
            }
            results(statement).forEach(defined::set);
        }
        return block;
    }

    /** Drops the statements that nothing live reads. */
    private List<Statement> prune(List<Statement> statements) {
        List<Statement> kept = new ArrayList<>();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (results(statement).noneMatch(live::get)) {
                continue;
            }
            if (statement instanceof Statement.Repeat loop) {
                for (Statement.Carried carried : loop.carried()) {
                    live.set(carried.initial());
                    live.set(carried.next());
                }
                kept.add(withBody(loop, prune(loop.body())));
            } else {
                operands(statement).forEach(live::set);
                kept.add(statement);
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    private static Statement withBody(Statement.Repeat loop, List<Statement> body) {
        return new Statement.Repeat(loop.counter(), loop.limit(), loop.carried(), body);
    }

    private static List<Integer> operands(Statement statement) {
        if (statement instanceof Statement.Compute compute) {
            return compute.operands();
        }
        if (statement instanceof Statement.ReadTexture read) {
            return read.operands();
        }
        return statement instanceof Statement.ReadTable read ? List.of(read.index()) : List.of();
    }

    private static IntStream results(Statement statement) {
        IntStream.Builder ids = IntStream.builder();
        statement.accept(new Statement.Visitor() {
            @Override
            public void constant(Statement.Constant constant) {
                ids.add(constant.id());
            }

            @Override
            public void input(Statement.ReadInput read) {
                ids.add(read.id());
            }

            @Override
            public void uniform(Statement.ReadUniform read) {
                ids.add(read.id());
            }

            @Override
            public void compute(Statement.Compute compute) {
                ids.add(compute.id());
            }

            @Override
            public void table(Statement.ReadTable read) {
                ids.add(read.id());
            }

            @Override
            public void texture(Statement.ReadTexture read) {
                IntStream.range(read.id(), read.id() + 4).forEach(ids);
            }

            @Override
            public void repeat(Statement.Repeat loop) {
                loop.carried().forEach(carried -> ids.add(carried.result()));
            }
        });
        return ids.build();
    }
}
