package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.Recentering;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.mesh.VertexColors;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns a file's tables into meshes: its faces by texture, else its edges, else its points. */
final class PlyMeshes {
    private final PlyContent content;
    private final Origin origin;
    private final Warnings warnings;
    private final BitSet usable = new BitSet();
    private final Vector3 offset;
    private final boolean byCorner;
    private final boolean byFace;

    /** The distinct texture coordinates of corners, as the bits of floats. */
    private final TripleIndex cornerUvs = new TripleIndex();

    /** The corners of one mesh. Each vertex is a position, a corner's texture coordinates and a face with a colour. */
    private record Part(TripleIndex vertices, IntList indices) {
        Part() {
            this(new TripleIndex(), new IntList());
        }
    }

    /** The three numbers of each such vertex. */
    private record Vertices(int size, IntBinaryOperator parts) {
        int get(int vertex, int part) {
            return parts.applyAsInt(vertex, part);
        }
    }

    PlyMeshes(PlyContent content, Origin origin, Warnings warnings) {
        this.content = content;
        this.origin = origin;
        this.warnings = warnings;
        for (int i = 0; i < content.positions.size(); i++) {
            usable.set(i, content.positions.fitsFloats(i));
        }
        if (usable.cardinality() < content.positions.size()) {
            warnings.once(origin, "skipping vertices that are NaN, infinite or beyond 1e38, and what uses them");
        }
        offset = Recentering.offset(content.positions, usable::get);
        byCorner = content.cornerUvs.size() > 0 && content.cornerUvs.size() == content.corners.size();
        // MeshLab writes both kinds of colour, and fills the unused one with a single value.
        byFace = content.faceColors.size() > 0
                && content.faceColors.size() == content.faceEnds.size()
                && (content.colors.size() == 0 || (isUniform(content.colors) && !isUniform(content.faceColors)));
    }

    private static boolean isUniform(Triples colors) {
        return IntStream.range(0, colors.size()).allMatch(i -> colors.vector(i).equals(colors.vector(0)));
    }

    /** Returns the objects. A texture replaces colours. */
    List<SceneObject> objects(IntFunction<Optional<Image>> textures, Limits limits) {
        List<SceneObject> objects = new ArrayList<>();
        faces(limits).forEach((number, part) -> {
            boolean mapped = byCorner || content.uvs.size() > 0;
            objects.add(object(part, Topology.TRIANGLES, mapped ? textures.apply(number) : Optional.empty()));
        });
        if (!objects.isEmpty()) {
            return objects;
        }
        Part part = new Part();
        for (int i = 0; i < content.edges.size(); i += 2) {
            if (usable.get(content.edges.get(i)) && usable.get(content.edges.get(i + 1))) {
                part.indices.add(part.vertices.number(content.edges.get(i), -1, -1));
                part.indices.add(part.vertices.number(content.edges.get(i + 1), -1, -1));
            }
        }
        if (content.edges.size() == 0 && content.faceEnds.size() == 0 && !usable.isEmpty()) {
            return List.of(cloud(limits));
        }
        if (part.indices.size() == 0) {
            throw origin.error("nothing to draw: the file has no usable face, edge or point");
        }
        return List.of(object(part, Topology.LINES, Optional.empty()));
    }

    private SceneObject cloud(Limits limits) {
        int count = usable.cardinality();
        limits.checkTriangles(count, origin);
        int[] indices = IntStream.range(0, count).toArray();
        int[] points =
                count == content.positions.size() ? indices : usable.stream().toArray();
        return object(
                new Vertices(count, (vertex, part) -> points[vertex]), indices, Topology.POINTS, Optional.empty());
    }

    private Map<Integer, Part> faces(Limits limits) {
        Map<Integer, Part> parts = new TreeMap<>();
        Polygon polygon = new Polygon(content.positions);
        IntList vertices = new IntList();
        for (int face = 0; face < content.faceEnds.size(); face++) {
            int first = face == 0 ? 0 : content.faceEnds.get(face - 1);
            int end = content.faceEnds.get(face);
            if (!isDrawable(first, end)) {
                continue;
            }
            Part part = parts.computeIfAbsent(
                    face < content.faceTextures.size() ? content.faceTextures.get(face) : 0, number -> new Part());
            limits.checkInstances(parts.size(), origin);
            polygon.clear();
            vertices.clear();
            for (int corner = first; corner < end; corner++) {
                int position = content.corners.get(corner);
                polygon.add(position);
                vertices.add(part.vertices.number(position, byCorner ? uv(corner) : -1, byFace ? face : -1));
            }
            polygon.triangulate(vertices, part.indices);
        }
        return parts;
    }

    private boolean isDrawable(int first, int end) {
        for (int corner = first; corner < end; corner++) {
            if (!usable.get(content.corners.get(corner))) {
                return false;
            }
        }
        if (end - first < 3) {
            warnings.once(origin, "skipping faces with fewer than three corners");
        }
        return end - first >= 3;
    }

    private int uv(int corner) {
        return cornerUvs.number(
                Float.floatToIntBits(coordinate(content.cornerUvs.get(corner, 0))),
                Float.floatToIntBits(coordinate(content.cornerUvs.get(corner, 1))),
                0);
    }

    private float coordinate(double value) {
        if (Float.isFinite((float) value)) {
            return (float) value;
        }
        warnings.once(origin, "taking texture coordinates that are not numbers as 0");
        return 0;
    }

    private SceneObject object(Part part, Topology topology, Optional<Image> texture) {
        return object(
                new Vertices(part.vertices.size(), part.vertices::get), part.indices.toArray(), topology, texture);
    }

    private SceneObject object(Vertices vertices, int[] indices, Topology topology, Optional<Image> texture) {
        double[] center = {offset.x(), offset.y(), offset.z()};
        Mesh.Builder mesh = Mesh.builder(gather(
                        vertices,
                        3,
                        (vertex, axis) -> content.positions.get(vertices.get(vertex, 0), axis) - center[axis]))
                .topology(topology)
                .indices(indices);
        normals(vertices).ifPresent(normals -> mesh.attribute(Attribute.NORMAL, normals));
        boolean faces = topology == Topology.TRIANGLES;
        if (faces && byCorner) {
            mesh.attribute(
                    Attribute.UV,
                    gather(
                            vertices,
                            2,
                            (vertex, axis) -> Float.intBitsToFloat(cornerUvs.get(vertices.get(vertex, 1), axis))));
        } else if (content.uvs.size() > 0) {
            mesh.attribute(
                    Attribute.UV,
                    gather(vertices, 2, (vertex, axis) -> coordinate(content.uvs.get(vertices.get(vertex, 0), axis))));
        }
        Material material = Material.DEFAULT;
        int source = faces && byFace ? 2 : 0;
        Triples written = source == 2 ? content.faceColors : content.colors;
        if (texture.isPresent()) {
            material = material.with("diffuse", 1).with("diffuseMap", TextureMap.of(texture.get()));
        } else if (written.size() > 0) {
            VertexColors colors = new VertexColors(written);
            mesh.attribute(
                    Attribute.COLOR,
                    gather(vertices, 4, (vertex, channel) -> colors.linear(vertices.get(vertex, source), channel)));
            material = material.with("diffuse", 1);
        }
        return SceneObject.of(mesh.build(), material).transformed(Matrix4.translation(offset));
    }

    private Optional<float[]> normals(Vertices vertices) {
        if (content.normals.size() == 0) {
            return Optional.empty();
        }
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int index = vertices.get(vertex, 0);
            if (!content.normals.fitsFloats(index)
                    || content.normals.vector(index).length() == 0) {
                warnings.once(origin, "ignoring the normals, since some are zero or not numbers");
                return Optional.empty();
            }
        }
        return Optional.of(gather(vertices, 3, (vertex, axis) -> {
            int index = vertices.get(vertex, 0);
            return content.normals.get(index, axis)
                    / content.normals.vector(index).length();
        }));
    }

    private interface Component {
        double of(int vertex, int axis);
    }

    private static float[] gather(Vertices vertices, int size, Component component) {
        float[] values = new float[size * vertices.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) component.of(i / size, i % size);
        }
        return values;
    }
}
