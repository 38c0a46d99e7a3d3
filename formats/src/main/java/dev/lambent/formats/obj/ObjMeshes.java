package dev.lambent.formats.obj;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.Recentering;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.mesh.VertexColors;
import dev.lambent.formats.text.Warnings;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks the faces of an OBJ file, and turns them into triangles; likewise its lines and points. */
final class ObjMeshes {
    private final ObjContent content;
    private final Path file;
    private final Warnings warnings;
    private final Polygon polygon;
    private final SmoothingGroups smoothing;
    private final boolean[] usedPositions;
    private final IntList faceVertices = new IntList();
    private final Map<Mesh, IntList> lines = new HashMap<>();
    private final int normalsInFile;
    private Vector3 offset = Vector3.ZERO;

    ObjMeshes(ObjContent content, Path file, Warnings warnings) {
        this.content = content;
        this.file = file;
        this.warnings = warnings;
        usedPositions = new boolean[content.positions.size()];
        polygon = new Polygon(content.positions);
        smoothing = new SmoothingGroups(content.normals);
        normalsInFile = content.normals.size();
    }

    /** Returns the meshes of each material that has any: two where only some of its faces have normals. */
    Map<Faces, List<Mesh>> build(Limits limits) {
        Map<Faces, List<ObjPart>> parts = new LinkedHashMap<>();
        for (Faces faces : content.faces) {
            ObjPart withNormals = new ObjPart(content);
            ObjPart withoutNormals = new ObjPart(content);
            for (int face = 0; face < faces.count(); face++) {
                limits.step();
                if (loadPolygon(faces, face)) {
                    boolean given = hasNormals(faces, face);
                    ObjPart part = given || isSmoothed(faces, face) ? withNormals : withoutNormals;
                    add(faces, face, given, part);
                    while (part.lines.size()
                            < part.indices.size() / faces.topology().corners()) {
                        part.lines.add(faces.line(face));
                    }
                }
            }
            parts.put(faces, List.of(withNormals, withoutNormals));
        }
        // Smoothing groups and the offset span materials, so no mesh is made until every face has been seen.
        offset = Recentering.offset(content.positions, position -> usedPositions[position]);
        VertexColors colors = new VertexColors(content.colors);
        Map<Faces, List<Mesh>> meshes = new LinkedHashMap<>();
        parts.forEach((faces, both) -> {
            for (ObjPart part : both) {
                if (part.indices.size() > 0) {
                    Mesh mesh = part.toMesh(faces.topology(), offset, colors);
                    meshes.computeIfAbsent(faces, key -> new ArrayList<>()).add(mesh);
                    lines.put(mesh, part.lines);
                }
            }
        });
        return meshes;
    }

    /** Returns an object of a mesh from {@link #build} as one for each named group. */
    List<SceneObject> byGroup(SceneObject object) {
        return content.parts.split(object, requireNonNull(lines.get(object.mesh()))::get);
    }

    /** Returns what {@link #build} subtracted from every position. */
    Vector3 offset() {
        return offset;
    }

    /** Returns whether the face can be drawn. */
    private boolean loadPolygon(Faces faces, int face) {
        polygon.clear();
        int first = faces.firstCorner(face);
        int end = faces.endCorner(face);
        for (int corner = first; corner < end; corner++) {
            int position = faces.position(corner);
            if (position >= content.positions.size()) {
                throw outOfRange(faces, face, "vertex", position, content.positions.size());
            }
            if (!usedPositions[position] && !content.positions.fitsFloats(position)) {
                warnings.once(
                        origin(faces, face),
                        "skipping " + faces.noun() + "s with a vertex that is NaN, infinite or beyond 1e38");
                return false;
            }
            polygon.add(position);
        }
        if (end - first < faces.topology().corners()) {
            warnings.once(
                    origin(faces, face),
                    "skipping " + faces.noun() + "s with fewer than "
                            + List.of("one vertex", "two ends", "three corners")
                                    .get(faces.topology().corners() - 1));
            return false;
        }
        return true;
    }

    private static boolean isSmoothed(Faces faces, int face) {
        return faces.topology() == Topology.TRIANGLES && faces.smoothingGroup(face) != Faces.UNSTATED;
    }

    private boolean hasNormals(Faces faces, int face) {
        Triples normals = content.normals;
        for (int corner = faces.firstCorner(face); corner < faces.endCorner(face); corner++) {
            int normal = checked(faces, face, "normal", faces.normal(corner), normalsInFile);
            if (normal == Faces.ABSENT) {
                return false;
            }
            if (!normals.fitsFloats(normal)
                    || (normals.get(normal, 0) == 0 && normals.get(normal, 1) == 0 && normals.get(normal, 2) == 0)) {
                warnings.once(origin(faces, face), "computing normals for faces whose own are zero or not numbers");
                return false;
            }
        }
        return true;
    }

    private void add(Faces faces, int face, boolean normalsGiven, ObjPart part) {
        int group = faces.smoothingGroup(face);
        boolean computed = !normalsGiven && isSmoothed(faces, face);
        if (computed) {
            smoothing.startFace(polygon, group);
        }
        faceVertices.clear();
        int first = faces.firstCorner(face);
        for (int corner = first, end = faces.endCorner(face); corner < end; corner++) {
            int position = faces.position(corner);
            int uv = checked(faces, face, "texture coordinate", faces.uv(corner), content.uvs.size());
            if (uv != Faces.ABSENT && !content.uvs.fitsFloats(uv)) {
                warnings.once(origin(faces, face), "taking texture coordinates that are not numbers as 0");
                uv = Faces.ABSENT;
            }
            int normal = normalsGiven ? faces.normal(corner) : Faces.ABSENT;
            if (computed) {
                normal = smoothing.normal(polygon, corner - first, position);
            }
            usedPositions[position] = true;
            faceVertices.add(part.vertex(position, uv, normal));
        }
        if (faces.topology() == Topology.TRIANGLES) {
            polygon.triangulate(faceVertices, part.indices);
            return;
        }
        int corners = faces.topology().corners();
        for (int start = 0; start + corners <= faceVertices.size(); start++) {
            for (int i = start; i < start + corners; i++) {
                part.indices.add(faceVertices.get(i));
            }
        }
    }

    /** Exporters told to leave out a list often still write its indices, so only a list that is too short is an error. */
    private int checked(Faces faces, int face, String noun, int index, int count) {
        if (index < count) {
            return index;
        }
        if (count > 0) {
            throw outOfRange(faces, face, noun, index, count);
        }
        warnings.once(origin(faces, face), "ignoring the faces' " + noun + "s, since the file lists none");
        return Faces.ABSENT;
    }

    private LambentException outOfRange(Faces faces, int face, String noun, int index, int count) {
        return origin(faces, face)
                .error("a " + faces.noun() + " uses " + noun + " " + (index + 1) + ", but the file has " + count);
    }

    private Origin origin(Faces faces, int face) {
        return Origin.of(file, faces.line(face));
    }
}
