package dev.lambent.formats.gltf;

import static java.util.Objects.requireNonNull;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns primitives into meshes. Nodes that show a primitive in the same shape share one mesh. */
final class Primitives {
    private final GltfDocument document;
    private final Accessors accessors;
    private final Map<Request, Mesh> meshes = new HashMap<>();

    /**
     * All that decides a mesh.
     *
     * @param primitive the primitive, which has positions
     * @param uvSets the sets of texture coordinates that its material reads, as UV and UV2
     * @param usesAlpha whether its material blends or cuts out; if not, the alpha of its colours does not count
     * @param weights those of the morph targets
     * @param skin what moves its vertices
     * @param mirrored whether it has a skin and its node mirrors
     */
    record Request(
            Element primitive,
            List<Integer> uvSets,
            boolean usesAlpha,
            List<Double> weights,
            Optional<Skin> skin,
            boolean mirrored) {}

    Primitives(GltfDocument document, Accessors accessors) {
        this.document = document;
        this.accessors = accessors;
    }

    /** Returns how many points, lines or triangles a primitive claims, without reading them. */
    int shapes(Element primitive) {
        Optional<Element> positions = primitive.require("attributes").get("POSITION");
        if (positions.isEmpty()) {
            document.warn(primitive, "a primitive without POSITION is left out");
            return 0;
        }
        Mode mode = Mode.of(primitive);
        int count = accessors.count(primitive.get("indices").orElse(positions.get()));
        if ((mode == Mode.TRIANGLES || mode == Mode.LINES) && count % mode.topology.corners() != 0) {
            document.warn(primitive, "the last triangle or line is incomplete, and is left out");
        }
        return mode.shapes(count);
    }

    Mesh mesh(Request request) {
        return meshes.computeIfAbsent(request, this::build);
    }

    private Mesh build(Request request) {
        Element primitive = request.primitive;
        Topology topology = Mode.of(primitive).topology;
        boolean flat = topology == Topology.TRIANGLES
                && primitive.require("attributes").get("NORMAL").isEmpty();
        document.limits.checkVertices(
                flat
                        ? 3L * shapes(primitive)
                        : accessors.count(primitive.require("attributes").require("POSITION")),
                primitive.origin());
        Vertices vertices = new Vertices(
                primitive, PrimitiveData.of(primitive, document, accessors), accessors, request.weights, flat);
        Map<Attribute, float[]> attributes = new LinkedHashMap<>();
        attributes.put(Attribute.POSITION, vertices.get("POSITION", 3));
        addDirections(attributes, vertices);
        addCoordinates(attributes, vertices, request);
        if (vertices.has("COLOR_0")) {
            attributes.put(Attribute.COLOR, colors(vertices, request.usesAlpha));
        }
        request.skin.ifPresent(skin -> skin.move(attributes, vertices, request.mirrored));
        float[] positions = requireNonNull(attributes.get(Attribute.POSITION));
        int[] corners = vertices.corners();
        if (!Floats.areFinite(positions)) {
            document.warn(primitive, "shapes with a position that is not finite are left out");
            corners = finiteShapes(corners, topology.corners(), positions);
        }
        if (flat) {
            attributes.put(Attribute.NORMAL, faceNormals(zeroed(positions)));
        }
        Mesh.Builder mesh = Mesh.builder(positions).topology(topology).indices(corners);
        attributes.forEach((attribute, values) -> {
            boolean sound = Floats.areFinite(values);
            if (!sound && !attribute.equals(Attribute.POSITION)) {
                document.warn(primitive, "an attribute has numbers that are not finite; assuming 0");
            }
            mesh.attribute(attribute, sound ? values : zeroed(values));
        });
        return mesh.build();
    }

    /** Tangents count only together with normals (section 3.7.2.1). */
    private void addDirections(Map<Attribute, float[]> attributes, Vertices vertices) {
        if (vertices.has("NORMAL")
                && addDirection(attributes, Attribute.NORMAL, vertices, "NORMAL")
                && vertices.has("TANGENT")) {
            addDirection(attributes, Attribute.TANGENT, vertices, "TANGENT");
        }
    }

    private boolean addDirection(
            Map<Attribute, float[]> attributes, Attribute attribute, Vertices vertices, String name) {
        float[] values = vertices.get(name, attribute.size());
        boolean usable = Floats.areFinite(values)
                && IntStream.range(0, vertices.count())
                        .anyMatch(
                                i -> Floats.vector(values, i * attribute.size()).length() > 0);
        if (usable) {
            attributes.put(attribute, values);
        } else {
            document.warn(vertices.place(name), name + " is all zero or not finite; computing it instead");
        }
        return usable;
    }

    /** Spare places take the first sets, for a material that replaces the file's. */
    private void addCoordinates(Map<Attribute, float[]> attributes, Vertices vertices, Request request) {
        List<Integer> sets = Stream.concat(request.uvSets.stream(), Stream.of(0, 1))
                .distinct()
                .toList();
        for (int place = 0; place < 2; place++) {
            String name = "TEXCOORD_" + sets.get(place);
            if (vertices.has(name)) {
                float[] uv = vertices.get(name, 2).clone();
                for (int v = 1; v < uv.length; v += 2) {
                    uv[v] = 1 - uv[v];
                }
                attributes.put(place == 0 ? Attribute.UV : Attribute.UV2, uv);
            } else if (place < request.uvSets.size()) {
                document.warn(
                        request.primitive,
                        "its material reads " + name + ", which it lacks; assuming "
                                + (place == 0 ? "one texel for all of it" : "the material's other set"));
            }
        }
    }

    /** Colours are clamped after morphing (section 3.7.2.2). */
    private float[] colors(Vertices vertices, boolean usesAlpha) {
        int width = accessors.width(vertices.place("COLOR_0")) == 4 ? 4 : 3;
        int read = usesAlpha ? width : 3;
        float[] stored = vertices.get("COLOR_0", width);
        float[] rgba = new float[4 * vertices.count()];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 < read ? Math.max(0, Math.min(1, stored[i / 4 * width + i % 4])) : 1;
        }
        return rgba;
    }

    private static int[] finiteShapes(int[] corners, int size, float[] positions) {
        return IntStream.range(0, corners.length)
                .filter(corner -> IntStream.range(0, size)
                        .allMatch(i -> Floats.vector(positions, 3 * corners[corner - corner % size + i])
                                .isFinite()))
                .map(corner -> corners[corner])
                .toArray();
    }

    private static float[] zeroed(float[] values) {
        if (Floats.areFinite(values)) {
            return values;
        }
        float[] sound = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            sound[i] = Float.isFinite(values[i]) ? values[i] : 0;
        }
        return sound;
    }

    /** Takes triangles that share no vertices. */
    private static float[] faceNormals(float[] positions) {
        float[] normals = new float[positions.length];
        for (int at = 0; at < positions.length; at += 9) {
            Vector3 first = Floats.vector(positions, at);
            Vector3 normal = Floats.vector(positions, at + 3)
                    .sub(first)
                    .cross(Floats.vector(positions, at + 6).sub(first))
                    .normalize();
            for (int corner = 0; corner < 3; corner++) {
                Floats.put(normals, at + 3 * corner, normal);
            }
        }
        return normals;
    }
}
