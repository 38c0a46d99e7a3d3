package dev.lambent.scene;

import static java.util.Objects.requireNonNull;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Indexed triangles, lines or points. Its arrays are adopted and shared rather than copied,
 * because meshes are large: nobody may change them afterwards. Meshes compare by identity.
 */
@API(status = API.Status.STABLE)
public final class Mesh {
    private final Map<Attribute, float[]> attributes;
    private final float[] positions;
    private final int[] indices;
    private final Topology topology;
    private final Bounds bounds;

    private Mesh(Builder builder) {
        attributes = new LinkedHashMap<>(builder.attributes);
        positions = requireNonNull(attributes.get(Attribute.POSITION));
        attributes.forEach((attribute, values) -> {
            if (values.length != (long) attribute.size() * vertexCount()) {
                throw new IllegalArgumentException(
                        attribute.name() + " has " + values.length + " numbers for " + vertexCount() + " vertices");
            }
        });
        indices = builder.indices != null
                ? builder.indices
                : IntStream.range(0, vertexCount()).toArray();
        topology = builder.topology;
        if (indices.length % topology.corners() != 0) {
            throw new IllegalArgumentException(indices.length + " corners do not make whole "
                    + topology.name().toLowerCase(Locale.ROOT));
        }
        bounds = measure();
    }

    /** Starts a mesh from x, y and z of each vertex. */
    public static Builder builder(float[] positions) {
        return new Builder().attribute(Attribute.POSITION, positions);
    }

    /** Starts a mesh from this one. */
    public Builder toBuilder() {
        Builder builder = new Builder().indices(indices).topology(topology);
        attributes.forEach(builder::attribute);
        return builder;
    }

    private Bounds measure() {
        float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
        int count = vertexCount();
        boolean[] seen = new boolean[count];
        for (int index : indices) {
            if (index < 0 || index >= count) {
                throw new IllegalArgumentException("index " + index + " is outside the " + count + " vertices");
            }
            if (!seen[index]) {
                seen[index] = true;
                include(index, min, max);
            }
        }
        Bounds box = new Bounds(new Vector3(min[0], min[1], min[2]), new Vector3(max[0], max[1], max[2]));
        if (!box.min().isFinite() || !box.max().isFinite()) {
            throw new IllegalArgumentException("a position is not a finite number");
        }
        return indices.length == 0 ? Bounds.EMPTY : box;
    }

    private void include(int vertex, float[] min, float[] max) {
        for (int axis = 0; axis < 3; axis++) {
            float value = positions[3 * vertex + axis];
            // Most vertices lie inside, and Math.min is slow until it is optimised.
            if (!(value > min[axis] && value < max[axis])) {
                min[axis] = Math.min(min[axis], value);
                max[axis] = Math.max(max[axis], value);
            }
        }
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns what the indices describe. */
    public Topology topology() {
        return topology;
    }

    /** Returns the number of triangles, which is 0 for lines and points. */
    public int triangleCount() {
        return topology == Topology.TRIANGLES ? indices.length / 3 : 0;
    }

    /** Returns the shared positions. */
    public float[] positions() {
        return positions;
    }

    /** Returns the position of one vertex. */
    public Vector3 position(int vertex) {
        return new Vector3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Returns the shared indices. */
    public int[] indices() {
        return indices;
    }

    /** Returns what the vertices have, position included. */
    public Set<Attribute> attributes() {
        return Collections.unmodifiableSet(attributes.keySet());
    }

    /** Returns the attribute of a name, if the vertices have it. */
    public Optional<Attribute> attribute(String name) {
        for (Attribute attribute : attributes.keySet()) {
            if (attribute.name().equals(name)) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the shared values of an attribute, vertex by vertex.
     *
     * @throws IllegalArgumentException if the mesh lacks it
     */
    public float[] values(Attribute attribute) {
        float[] values = attributes.get(attribute);
        if (values == null) {
            throw new IllegalArgumentException("the mesh has no " + attribute.name());
        }
        return values;
    }

    /** Returns the box around the vertices that are used. */
    public Bounds bounds() {
        return bounds;
    }

    /** Collects the arrays of a mesh. */
    public static final class Builder {
        private final Map<Attribute, float[]> attributes = new LinkedHashMap<>();
        private int @Nullable [] indices;

        private Topology topology = Topology.TRIANGLES;

        private Builder() {}

        /** Sets what the indices describe; by default triangles. */
        public Builder topology(Topology topology) {
            this.topology = topology;
            return this;
        }

        /** Sets an attribute for every vertex. */
        public Builder attribute(Attribute attribute, float[] values) {
            attributes.put(attribute, values);
            return this;
        }

        /** Sets the vertex at each corner. By default the vertices are taken in order. */
        public Builder indices(int... corners) {
            indices = corners;
            return this;
        }

        /**
         * Returns the mesh.
         *
         * @throws IllegalArgumentException if the arrays do not fit each other, or a used position is not finite
         */
        public Mesh build() {
            return new Mesh(this);
        }
    }
}
