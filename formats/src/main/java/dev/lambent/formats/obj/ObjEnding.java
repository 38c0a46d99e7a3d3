package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.LastFace;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for signs that an OBJ file is cut short. The format has no counts and no end mark, so none is proof. */
final class ObjEnding {
    /** Whole files have vertices that no face uses: 3% in the Stanford bunny, 11% in the Cornell box. */
    private static final double MOST_UNUSED_SHARE = 0.25;

    /** Faces tend to follow the order of the vertices, so a cut leaves the last ones unused. */
    private static final double MOST_UNUSED_SHARE_AT_END = 0.01;

    private final ObjContent content;

    /** The list that holds the file's last face, line or point, and how many vertices came before that. */
    private @Nullable Faces last;

    private int verticesBefore;
    private int vertexLine;

    ObjEnding(ObjContent content) {
        this.content = content;
    }

    /** Notes that an element was added to a list. */
    void sawElement(Faces faces) {
        last = faces;
        verticesBefore = content.positions.size();
    }

    /** Notes the line of a position, texture coordinate or normal. */
    void sawVertexData(int line) {
        vertexLine = line;
    }

    /** Returns what suggests a cut. Most signs count only in a file whose last line has no line end. */
    Optional<String> signOfCut(int lastLine, boolean endsInLine) {
        int vertices = content.positions.size();
        boolean endsInVertices = vertexLine == lastLine && vertices > verticesBefore;
        if (last == null || !(endsInLine || endsInVertices)) {
            return Optional.empty();
        }
        BitSet used = new BitSet();
        for (Faces faces : content.faces) {
            for (int corner = 0, end = faces.firstCorner(faces.count()); corner < end; corner++) {
                if (faces.position(corner) >= vertices) {
                    // That is an error of its own.
                    return Optional.empty();
                }
                used.set(faces.position(corner));
            }
        }
        int unused = vertices - used.cardinality();
        if (vertices - used.length() > (endsInVertices ? 0 : MOST_UNUSED_SHARE_AT_END * vertices)
                || (endsInLine && unused > MOST_UNUSED_SHARE * vertices)) {
            return Optional.of("no face uses " + unused + " of its " + vertices + " vertices");
        }
        return endsInLine && last.line(last.count() - 1) == lastLine && (isIncomplete(last) || isAstray(last))
                ? Optional.of("its last " + last.noun() + " looks incomplete")
                : Optional.empty();
    }

    /** Whether the last face has fewer corners than all before it, or its last corner fewer indices than its first. */
    private static boolean isIncomplete(Faces faces) {
        int face = faces.count() - 1;
        int first = faces.firstCorner(face);
        int end = faces.endCorner(face);
        if (end - first < faces.topology().corners()
                || (faces.uv(end - 1) == Faces.ABSENT && faces.uv(first) != Faces.ABSENT)
                || (faces.normal(end - 1) == Faces.ABSENT && faces.normal(first) != Faces.ABSENT)) {
            return true;
        }
        for (int other = 0; other < face; other++) {
            if (faces.endCorner(other) - faces.firstCorner(other) <= end - first) {
                return false;
            }
        }
        return face > 1;
    }

    private boolean isAstray(Faces own) {
        int face = own.count() - 1;
        LastFace lastFace = new LastFace(own::position, own.firstCorner(face), own.endCorner(face));
        for (Faces faces : content.faces) {
            for (int other = 0, count = faces.equals(own) ? face : faces.count(); other < count; other++) {
                lastFace.compare(faces::position, faces.firstCorner(other), faces.endCorner(other));
            }
        }
        return lastFace.isAstray(content.positions.size(), 1);
    }
}
