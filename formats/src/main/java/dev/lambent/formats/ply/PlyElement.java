package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table that a header declares. Names are in lower case. */
record PlyElement(String name, long count, List<Column> columns, Origin origin) {
    /**
     * One of an element's properties.
     *
     * @param length the type of a list's length, or null for a single number
     */
    record Column(String name, PlyType type, @Nullable PlyType length) {}

    /** Returns the place of the first single number that has one of some names, or -1. */
    int scalar(String... names) {
        return find(false, names);
    }

    /** Returns the place of the first list that has one of some names, or -1. */
    int list(String... names) {
        return find(true, names);
    }

    /** Returns the places of red, green and blue, or nothing. */
    int[] color() {
        return all(
                scalar("red", "r", "diffuse_red", "scalar_red"),
                scalar("green", "g", "diffuse_green", "scalar_green"),
                scalar("blue", "b", "diffuse_blue", "scalar_blue"));
    }

    /** Returns some places, or nothing if any is missing. */
    static int[] all(int... places) {
        return Arrays.stream(places).allMatch(place -> place >= 0) ? places : new int[0];
    }

    private int find(boolean list, String[] names) {
        for (String wanted : names) {
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).name.equals(wanted) && (columns.get(i).length != null) == list) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Returns the fewest bytes that a row takes: as text, a digit and a blank for each number. */
    long leastRowBytes(boolean text) {
        return columns.stream()
                .mapToLong(column -> text ? 2 : Objects.requireNonNullElse(column.length, column.type).bytes)
                .sum();
    }
}
