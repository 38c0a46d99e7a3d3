package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.LastFace;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import java.io.IOException;
import java.util.List;

/** The tables of a PLY file that can be drawn. A list that the file lacks is empty. */
final class PlyContent {
    final Triples positions = new Triples();
    final Triples normals = new Triples();
    final Triples uvs = new Triples();
    final Triples colors = new Triples();

    /** The vertex at each corner of each face, and where each face's corners end. */
    final IntList corners = new IntList();

    final IntList faceEnds = new IntList();
    final Triples cornerUvs = new Triples();
    final Triples faceColors = new Triples();
    final IntList faceTextures = new IntList();
    final IntList edges = new IntList();

    private final PlyValues values;
    private final Limits limits;
    private final Origin origin;
    private final long vertexCount;
    private long primitives;

    PlyContent(PlyHeader header, Limits limits, Origin origin, Warnings warnings) throws IOException {
        this.limits = limits;
        this.origin = origin;
        values = header.values();
        PlyElement vertices = header.elements.stream()
                .filter(element ->
                        List.of("vertex", "vertices", "point", "points").contains(element.name()))
                .findFirst()
                .orElseThrow(() -> origin.error("nothing to draw: the file has no vertex element"));
        vertexCount = vertices.count();
        limits.checkVertices(vertexCount, vertices.origin());
        Limits.checkMemory(vertexCount * 3 * (Double.BYTES + Float.BYTES), vertices.origin());
        header.elements.stream()
                .filter(PlyContent::isFaces)
                .forEach(faces -> limits.checkTriangles(faces.count(), faces.origin()));
        for (PlyElement element : header.elements) {
            if (element.equals(vertices)) {
                readVertices(element);
            } else if (isFaces(element)) {
                readFaces(element);
            } else if (element.name().equals("tristrips")) {
                readStrips(element);
            } else {
                readEdgesIfAny(element);
            }
        }
        if (values.endsInRow() && isLastFaceAstray()) {
            warnings.once(values.origin(), "the file may be cut short: its last face looks incomplete");
        }
        if (values.hasMore()) {
            warnings.once(values.origin(), "skipping what follows the rows that the header counts");
        }
    }

    private boolean isLastFaceAstray() {
        int before = faceEnds.size() - 1;
        if (before < 1 || faceEnds.get(before - 1) == corners.size()) {
            return false;
        }
        LastFace last = new LastFace(corners::get, faceEnds.get(before - 1), corners.size());
        for (int face = 0; face < before; face++) {
            last.compare(corners::get, face == 0 ? 0 : faceEnds.get(face - 1), faceEnds.get(face));
        }
        return last.isAstray((int) vertexCount - 1, 0);
    }

    private static boolean isFaces(PlyElement element) {
        return List.of("face", "faces", "polygon", "triangle").contains(element.name());
    }

    private void readVertices(PlyElement element) throws IOException {
        int[] position = PlyElement.all(element.scalar("x"), element.scalar("y"), element.scalar("z"));
        if (position.length == 0) {
            throw element.origin().error("a vertex needs the properties x, y and z");
        }
        int[] normal = PlyElement.all(
                element.scalar("nx", "normal_x"), element.scalar("ny", "normal_y"), element.scalar("nz", "normal_z"));
        int[] uv = PlyElement.all(
                element.scalar("s", "u", "texture_u", "texture_s"), element.scalar("t", "v", "texture_v", "texture_t"));
        int[] color = element.color();
        for (PlyRow row = new PlyRow(element, values); row.next(); ) {
            row.copy(position, 1, positions);
            row.copy(normal, 1, normals);
            row.copy(uv, 1, uvs);
            row.copy(color, white(element, color), colors);
        }
    }

    private static int white(PlyElement element, int[] color) {
        return color.length == 0 ? 1 : element.columns().get(color[0]).type().white;
    }

    private static int indices(PlyElement element) {
        int column = element.list("vertex_indices", "vertex_index", "vertex_ids", "vertices", "indices");
        if (column < 0 && element.count() > 0) {
            throw element.origin()
                    .error(Encodings.quote(element.name()) + " needs a list property named vertex_indices");
        }
        return column;
    }

    private void readFaces(PlyElement element) throws IOException {
        int indices = indices(element);
        int uv = element.list("texcoord", "texcoords");
        int texture = element.scalar("texnumber");
        int[] color = element.color();
        for (PlyRow row = new PlyRow(element, values); row.next(); ) {
            int length = row.length(indices);
            count(Math.max(1, length - 2));
            for (int i = 0; i < length; i++) {
                corners.add(row.vertex(indices, i, vertexCount));
                if (uv >= 0) {
                    boolean given = 2 * i + 1 < row.length(uv);
                    cornerUvs.add(given ? row.get(uv, 2 * i) : 0, given ? row.get(uv, 2 * i + 1) : 0, 0);
                }
            }
            faceEnds.add(corners.size());
            row.copy(color, white(element, color), faceColors);
            if (texture >= 0) {
                faceTextures.add((int) row.get(texture));
            }
        }
    }

    /** An index of -1 starts a new strip, and every second triangle is turned over. */
    private void readStrips(PlyElement element) throws IOException {
        int indices = indices(element);
        for (PlyRow row = new PlyRow(element, values); row.next(); ) {
            for (int i = 0, run = 0; i < row.length(indices); i++) {
                run = row.get(indices, i) == -1 ? 0 : run + 1;
                if (run >= 3) {
                    count(1);
                    corners.add(row.vertex(indices, i - 1 - run % 2, vertexCount));
                    corners.add(row.vertex(indices, i - 2 + run % 2, vertexCount));
                    corners.add(row.vertex(indices, i, vertexCount));
                    faceEnds.add(corners.size());
                }
            }
        }
    }

    private void readEdgesIfAny(PlyElement element) throws IOException {
        int[] ends = PlyElement.all(element.scalar("vertex1", "v1"), element.scalar("vertex2", "v2"));
        for (PlyRow row = new PlyRow(element, values); row.next(); ) {
            if (ends.length > 0 && element.name().equals("edge")) {
                count(1);
                edges.add(row.vertex(ends[0], 0, vertexCount));
                edges.add(row.vertex(ends[1], 0, vertexCount));
            }
        }
    }

    private void count(int more) {
        primitives += more;
        limits.checkTriangles(primitives, origin);
    }
}
