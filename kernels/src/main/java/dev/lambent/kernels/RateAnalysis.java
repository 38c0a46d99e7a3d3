package dev.lambent.kernels;

import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds which values of a program matter, and how often each changes. */
final class RateAnalysis {
    private final BitSet live = new BitSet();
    private final Rate[] rates;
    private boolean changed;

    RateAnalysis(Program program) {
        rates = new Rate[program.valueCount()];
        Arrays.fill(rates, Rate.BINDING);
        program.outputs().forEach(this::need);
        do {
            changed = false;
            markLive(program.body());
            markRates(program.body());
        } while (changed);
    }

    boolean isLive(int id) {
        return live.get(id);
    }

    /** Returns one bit for each channel that is used. */
    int channels(Statement.ReadTexture read) {
        int channels = 0;
        for (int channel = 0; channel < 4; channel++) {
            channels |= live.get(read.id() + channel) ? 1 << channel : 0;
        }
        return channels;
    }

    Rate rate(int id) {
        return rates[id];
    }

    private void need(int id) {
        changed |= !live.get(id);
        live.set(id);
    }

    private void markLive(List<Statement> statements) {
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement instanceof Statement.Compute compute && isLive(compute.id())) {
                compute.operands().forEach(this::need);
            } else if (statement instanceof Statement.ReadTable read && isLive(read.id())) {
                need(read.index());
            } else if (statement instanceof Statement.ReadTexture read && channels(read) != 0) {
                read.operands().forEach(this::need);
            } else if (statement instanceof Statement.Repeat loop) {
                for (Statement.Carried carried : loop.carried()) {
                    if (isLive(carried.result()) || isLive(carried.variable())) {
                        need(loop.carried().get(0).variable());
                        need(carried.variable());
                        need(carried.initial());
                        need(carried.next());
                    }
                }
                markLive(loop.body());
            }
        }
    }

    private void raise(int id, Rate rate) {
        changed |= rates[id].or(rate) != rates[id];
        rates[id] = rates[id].or(rate);
    }

    private void markRates(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.ReadInput read) {
                raise(read.id(), Rate.LANE);
            } else if (statement instanceof Statement.Compute compute) {
                for (int operand : compute.operands()) {
                    raise(compute.id(), rates[operand]);
                }
            } else if (statement instanceof Statement.ReadTable read) {
                raise(read.id(), rates[read.index()]);
            } else if (statement instanceof Statement.ReadTexture read) {
                for (int channel = 0; channel < 4; channel++) {
                    raise(read.id() + channel, Rate.LANE);
                }
            } else if (statement instanceof Statement.Repeat loop) {
                raise(loop.counter(), Rate.TURN);
                for (Statement.Carried carried : loop.carried()) {
                    Rate turns = Rate.TURN.or(rates[loop.carried().get(0).variable()]);
                    raise(carried.variable(), turns.or(rates[carried.initial()]).or(rates[carried.next()]));
                    raise(carried.result(), rates[carried.variable()]);
                }
                markRates(loop.body());
            }
        }
    }
}
