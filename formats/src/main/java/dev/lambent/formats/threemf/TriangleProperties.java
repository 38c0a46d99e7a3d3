package dev.lambent.formats.threemf;

import dev.lambent.formats.mesh.IntList;
import java.util.HashMap;
import java.util.Map;

/** What single triangles of a mesh say about their looks. A mesh of plain triangles costs nothing here. */
final class TriangleProperties {
    /** A group's id and an index for each corner, up to the last triangle that has any. */
    private final IntList values = new IntList();

    private final Map<Integer, String> paint = new HashMap<>();

    /** Triangles are set in rising order. */
    void set(int triangle, int group, int first, int second, int third) {
        while (values.size() < 4 * triangle) {
            values.add(XmlCursor.ABSENT);
        }
        values.add(group);
        values.add(first, second, third);
    }

    void paint(int triangle, String code) {
        if (!code.isEmpty()) {
            paint.put(triangle, code);
        }
    }

    boolean isEmpty() {
        return values.size() == 0 && paint.isEmpty();
    }

    /** Returns the id of a triangle's group of properties, or {@link XmlCursor#ABSENT}. */
    int group(int triangle) {
        return 4L * triangle < values.size() ? values.get(4 * triangle) : XmlCursor.ABSENT;
    }

    int index(int triangle, int corner) {
        return values.get(4 * triangle + 1 + corner);
    }

    /** Returns what {@link PaintCode} reads, or an empty text. */
    String paint(int triangle) {
        return paint.isEmpty() ? "" : paint.getOrDefault(triangle, "");
    }
}
