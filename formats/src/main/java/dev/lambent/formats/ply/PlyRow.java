package dev.lambent.formats.ply;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Encodings;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** One row of an element. One instance is refilled for each. */
final class PlyRow {
    private final PlyElement element;
    private final PlyValues source;
    private final int[] starts;
    private double[] values = new double[16];
    private int size;
    private long number;

    PlyRow(PlyElement element, PlyValues source) {
        this.element = element;
        this.source = source;
        starts = new int[element.columns().size() + 1];
    }

    /** Reads the next row; returns false after the last. */
    boolean next() throws IOException {
        if (number == element.count() || element.columns().isEmpty()) {
            return false;
        }
        number++;
        size = 0;
        try {
            source.startRow();
            for (int i = 0; i < element.columns().size(); i++) {
                read(element.columns().get(i));
                starts[i + 1] = size;
            }
        } catch (EOFException cut) {
            throw source.origin()
                    .error("the file ends in " + name() + " of " + element.count() + ", so it is cut short", cut);
        }
        return true;
    }

    private void read(PlyElement.Column column) throws IOException {
        PlyType lengthType = column.length();
        double length = lengthType == null ? 1 : source.next(lengthType);
        if (length < 0 || length != (int) length) {
            throw error("has a list of length " + length);
        }
        for (int left = (int) length; left > 0; left--) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + size / 2);
            }
            values[size++] = source.next(column.type());
        }
    }

    double get(int column) {
        return values[starts[column]];
    }

    double get(int column, int item) {
        return values[starts[column] + item];
    }

    int length(int column) {
        return starts[column + 1] - starts[column];
    }

    /** Appends two or three columns to a list, each divided by a number. */
    void copy(int[] columns, double unit, Triples to) {
        if (columns.length > 0) {
            to.add(get(columns[0]) / unit, get(columns[1]) / unit, columns.length > 2 ? get(columns[2]) / unit : 0);
        }
    }

    /** Returns an item as the index of one of some vertices. */
    int vertex(int column, int item, long count) {
        double index = get(column, item);
        if (index < 0 || index >= count || index != (int) index) {
            throw error("uses vertex " + (index == (int) index ? Integer.toString((int) index) : Double.toString(index))
                    + ", but the file has " + count + ", counted from 0");
        }
        return (int) index;
    }

    private LambentException error(String problem) {
        return source.origin().error(name() + " " + problem);
    }

    private String name() {
        return Encodings.quote(element.name()) + " " + number;
    }
}
