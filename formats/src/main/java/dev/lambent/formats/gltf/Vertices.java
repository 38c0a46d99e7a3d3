package dev.lambent.formats.gltf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices that one primitive draws, with its morph targets applied (section 3.7.2.2). */
final class Vertices {
    private final Element attributes;
    private final List<Element> targets;
    private final List<Double> weights;
    private final PrimitiveData data;
    private final Accessors accessors;
    private final int stored;
    private final int[] corners;

    /** The stored vertex behind each one here, unless they are the same. */
    private final int @Nullable [] chosen;

    /**
     * Chooses the vertices.
     *
     * @param weights one for each morph target
     * @param apart whether each corner gets a vertex of its own
     */
    Vertices(Element primitive, PrimitiveData data, Accessors accessors, List<Double> weights, boolean apart) {
        this.attributes = primitive.require("attributes");
        this.targets = primitive.items("targets");
        this.weights = weights;
        this.data = data;
        this.accessors = accessors;
        this.stored = data.attribute("POSITION", 3).length / 3;
        int[] indices = data.indices().orElseGet(() -> inOrder(stored));
        for (int index : indices) {
            if (index < 0 || index >= stored) {
                throw primitive.error(
                        "index " + Integer.toUnsignedString(index) + " is outside the " + stored + " vertices");
            }
        }
        int[] all = Mode.of(primitive).corners(indices);
        if (apart) {
            chosen = all;
            corners = inOrder(all.length);
        } else if (all.length < stored) {
            // Many small primitives may share one large accessor; each must cost only its own size.
            int[] used = Arrays.stream(all).sorted().distinct().toArray();
            chosen = used;
            corners = Arrays.stream(all)
                    .map(index -> Arrays.binarySearch(used, index))
                    .toArray();
        } else {
            chosen = null;
            corners = all;
        }
    }

    private static int[] inOrder(int count) {
        return IntStream.range(0, count).toArray();
    }

    int count() {
        return chosen == null ? stored : chosen.length;
    }

    int[] corners() {
        return corners;
    }

    boolean has(String name) {
        return attributes.get(name).isPresent();
    }

    Element place(String name) {
        return attributes.require(name);
    }

    /** Returns an attribute's values, which may be shared. */
    float[] get(String name, int width) {
        float[] base = select(data.attribute(name, width), width, place(name));
        float[] values = base;
        for (int target = 0; target < Math.min(targets.size(), weights.size()); target++) {
            double weight = weights.get(target);
            Optional<Element> reference =
                    weight == 0 ? Optional.empty() : targets.get(target).get(name);
            if (reference.isPresent()) {
                // A target moves neither a tangent's handedness nor, if it has three numbers, a colour's alpha.
                int moved = width == 4 && accessors.width(reference.get()) == 3 ? 3 : width;
                float[] offsets = select(accessors.floats(reference.get(), moved), moved, reference.get());
                values = values == base ? base.clone() : values;
                for (int i = 0; i < offsets.length; i++) {
                    values[i / moved * width + i % moved] += (float) (weight * offsets[i]);
                }
            }
        }
        return values;
    }

    private float[] select(float[] values, int width, Element reference) {
        if (values.length / width < stored) {
            throw reference.error("it has " + values.length / width + " elements for " + stored + " vertices");
        }
        if (chosen != null) {
            return Floats.gather(values, width, chosen);
        }
        return values.length == stored * width ? values : Arrays.copyOf(values, stored * width);
    }
}
