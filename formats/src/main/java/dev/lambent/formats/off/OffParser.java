package dev.lambent.formats.off;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.Recentering;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.mesh.VertexColors;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Impostors;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the header, the vertices and the faces of an OFF file, one to a line. */
final class OffParser {
    /** The prefixes add texture coordinates, colours and normals. ModelNet's files have no space before the first count. */
    private static final Pattern HEADER = Pattern.compile("(?i)(ST)?(C)?(N)?(C)?OFF(\\d{1,9})?");

    private static final int NONE = -1;

    /** The default material's grey, for a face without a colour among others. */
    private static final float PLAIN = 0.7f;

    private final WordScanner words;
    private final Origin origin;
    private final Limits limits;
    private final Triples positions = new Triples();
    private final Triples normals = new Triples();

    /** Those of the vertices, if they have any, and then those of faces. */
    private final Triples colors = new Triples();

    /** A vertex of the mesh is one of the file with a colour. */
    private final TripleIndex vertices = new TripleIndex();

    private final IntList triangles = new IntList();
    private boolean hasColors;
    private boolean hasNormals;
    private boolean zeroNormal;

    OffParser(WordScanner words, Origin origin, Limits limits) {
        this.words = words;
        this.origin = origin;
        this.limits = limits;
    }

    SceneObject parse() throws IOException {
        int vertexCount = header();
        int faceCount = count();
        limits.checkVertices(vertexCount, origin);
        limits.checkTriangles(faceCount, origin);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            next(vertex, vertexCount, "vertices");
            vertex();
        }
        Polygon polygon = new Polygon(positions);
        IntList corners = new IntList();
        for (int face = 0; face < faceCount; face++) {
            next(face, faceCount, "faces");
            face(polygon, corners);
        }
        if (faceCount == 0) {
            IntStream.range(0, vertexCount)
                    .forEach(point -> triangles.add(vertices.number(point, hasColors ? point : NONE, 0)));
        }
        if (triangles.size() == 0) {
            throw origin.error("nothing to draw: the file has no usable face or point");
        }
        return object(faceCount == 0 ? Topology.POINTS : Topology.TRIANGLES);
    }

    /** Returns the number of vertices. The keyword may be left out. */
    private int header() throws IOException {
        if (!words.nextLine()) {
            throw origin.error("the file is empty, so it may be cut short");
        }
        if (words.hasNumber()) {
            return count();
        }
        String keyword = words.word();
        Matcher header = HEADER.matcher(keyword);
        if (!header.matches() || words.take("binary")) {
            throw words.origin()
                    .error(Impostors.describe(keyword + " " + words.rest())
                            .orElse("only OFF in text and in three dimensions is read, and this starts with "
                                    + Encodings.quote(keyword)));
        }
        hasColors = header.group(2) != null || header.group(4) != null;
        hasNormals = header.group(3) != null;
        return header.group(5) != null ? Integer.parseInt(header.group(5)) : count();
    }

    private int count() throws IOException {
        if (!words.hasWord() && !words.nextLine()) {
            throw origin.error("the file is cut short: it ends within its header");
        }
        int count = whole();
        if (count < 0) {
            throw words.error("a count must not be negative");
        }
        return count;
    }

    private int whole() {
        if (!words.hasWord()) {
            throw words.error("the line ends where a count or the number of a vertex should be");
        }
        return words.integer();
    }

    private void next(int done, int all, String what) throws IOException {
        limits.step();
        if (!words.nextLine()) {
            throw origin.error("the file is cut short: it has " + done + " of its " + all + " " + what);
        }
    }

    private void vertex() {
        if (!positions.fitsFloats(positions.add(words.number(), words.number(), words.number()))) {
            throw words.error("a vertex is NaN, infinite or beyond 1e38");
        }
        if (hasNormals) {
            int normal = normals.add(words.number(), words.number(), words.number());
            zeroNormal |= !(normals.vector(normal).length() > 0 && normals.fitsFloats(normal));
        }
        if (hasColors) {
            colors.add(words.number(), words.number(), words.number());
        }
    }

    /** After the corners comes nothing, an index into a colour map, which no file carries, or a colour. */
    private void face(Polygon polygon, IntList corners) {
        IntList points = new IntList();
        polygon.clear();
        for (int left = whole(); left > 0; left--) {
            int point = whole();
            if (point < 0 || point >= positions.size()) {
                throw words.error("a face uses vertex " + point + ", but they run from 0 to " + (positions.size() - 1));
            }
            points.add(point);
            polygon.add(point);
        }
        double red = words.hasWord() ? words.number() : 0;
        int color = words.hasWord() ? colors.add(red, words.number(), words.number()) : NONE;
        corners.clear();
        for (int i = 0; i < points.size(); i++) {
            corners.add(vertices.number(points.get(i), color == NONE && hasColors ? points.get(i) : color, 0));
        }
        polygon.triangulate(corners, triangles);
        limits.checkTriangles(triangles.size() / 3, origin);
    }

    private SceneObject object(Topology topology) {
        Vector3 offset = Recentering.offset(positions, point -> true);
        Mesh.Builder mesh = Mesh.builder(gather(point -> positions.vector(point).sub(offset)))
                .topology(topology)
                .indices(triangles.toArray());
        if (hasNormals && !zeroNormal) {
            mesh.attribute(
                    Attribute.NORMAL, gather(point -> normals.vector(point).normalize()));
        }
        if (colors.size() > 0) {
            VertexColors written = new VertexColors(colors);
            float[] rgba = new float[4 * vertices.size()];
            for (int i = 0; i < rgba.length; i++) {
                int color = vertices.get(i / 4, 1);
                rgba[i] = color != NONE ? written.linear(color, i % 4) : i % 4 == 3 ? 1 : PLAIN;
            }
            mesh.attribute(Attribute.COLOR, rgba);
        }
        return SceneObject.of(mesh.build(), colors.size() > 0 ? Material.DEFAULT.with("diffuse", 1) : Material.DEFAULT)
                .transformed(Matrix4.translation(offset));
    }

    private float[] gather(IntFunction<Vector3> ofPoint) {
        float[] values = new float[3 * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            Vector3 value = ofPoint.apply(vertices.get(vertex, 0));
            values[3 * vertex] = (float) value.x();
            values[3 * vertex + 1] = (float) value.y();
            values[3 * vertex + 2] = (float) value.z();
        }
        return values;
    }
}
