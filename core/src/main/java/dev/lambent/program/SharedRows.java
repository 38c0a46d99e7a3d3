package dev.lambent.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Gives a program's values their rows. Arithmetic reuses those that are no longer read, so a long program stays in the cache. */
final class SharedRows {
    private SharedRows() {}

    /** Returns the row of each id. No statement writes a row that it reads, and only arithmetic outside loops shares any. */
    static float[][] of(Program program, int capacity) {
        List<Statement> body = program.body();
        int[] lastRead = new int[program.valueCount()];
        for (int step = 0; step < body.size(); step++) {
            for (int id : reads(body.get(step))) {
                lastRead[id] = step;
            }
        }
        program.outputs().forEach(id -> lastRead[id] = body.size());
        float[][] rows = new float[program.valueCount()][];
        Deque<float[]> free = new ArrayDeque<>();
        for (int step = 0; step < body.size(); step++) {
            if (body.get(step) instanceof Statement.Compute compute) {
                rows[compute.id()] = free.isEmpty() ? new float[capacity] : free.pop();
            }
            for (int id : reads(body.get(step))) {
                if (lastRead[id] == step && rows[id] != null) {
                    lastRead[id] = -1;
                    free.push(rows[id]);
                }
            }
        }
        Arrays.setAll(rows, id -> rows[id] == null ? new float[capacity] : rows[id]);
        return rows;
    }

    private static List<Integer> reads(Statement statement) {
        if (statement instanceof Statement.Compute compute) {
            return compute.operands();
        }
        if (statement instanceof Statement.ReadTexture read) {
            return read.operands();
        }
        if (statement instanceof Statement.Repeat loop) {
            return Stream.concat(
                            loop.carried().stream().flatMap(value -> Stream.of(value.initial(), value.next())),
                            loop.body().stream().flatMap(inner -> reads(inner).stream()))
                    .toList();
        }
        return statement instanceof Statement.ReadTable read ? List.of(read.index()) : List.of();
    }
}
