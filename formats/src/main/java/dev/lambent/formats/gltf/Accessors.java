package dev.lambent.formats.gltf;

import dev.lambent.formats.text.Encodings;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Decodes accessors (section 3.6.2), each once. The arrays are shared, so callers must not change them. */
final class Accessors {
    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    /** Accessors may overlap or have no data, so their counts alone could ask for any amount of memory. */
    private static final long FREE_NUMBERS = 1 << 22;

    private static final long NUMBERS_PER_BYTE = 16;

    private final GltfDocument document;
    private final GltfBuffers buffers;
    private final Map<Element, float[]> reals = new HashMap<>();
    private final Map<Element, int[]> integers = new HashMap<>();
    private long decoded;

    /** Evenly spaced elements that are known to lie within their bytes. */
    private record Run(ByteBuffer data, int offset, int stride, int count) {
        int at(int element) {
            return offset + element * stride;
        }
    }

    /** Takes the element of a run that belongs at an index of the accessor. */
    private interface Sink {
        void put(int index, ByteBuffer data, int at);
    }

    Accessors(GltfDocument document, GltfBuffers buffers) {
        this.document = document;
        this.buffers = buffers;
    }

    int count(Element reference) {
        return document.follow("accessors", reference).require("count").natural();
    }

    /** Returns the numbers in each element, or 0 for a type that nothing in glTF uses. */
    int width(Element reference) {
        return WIDTHS.getOrDefault(
                document.follow("accessors", reference).require("type").text(), 0);
    }

    float[] floats(Element reference, int width) {
        return floats(reference, width, false);
    }

    /** Returns values that can only be fractions, such as colours, even if the file forgets to say "normalized". */
    float[] fractions(Element reference, int width) {
        return floats(reference, width, true);
    }

    private float[] floats(Element reference, int width, boolean fractions) {
        return reals.computeIfAbsent(typed(reference, width), accessor -> {
            ComponentType type = ComponentType.of(accessor);
            if (fractions && type != ComponentType.FLOAT && !accessor.flag("normalized")) {
                document.warn(accessor, "integers stand for fractions here; assuming that they are normalized");
            }
            boolean normalized = fractions || accessor.flag("normalized");
            Optional<Run> dense = dense(accessor, width * type.bytes);
            float[] values = new float[reserve(accessor, width)];
            fill(accessor, dense, width * type.bytes, (index, data, at) -> {
                for (int part = 0; part < width; part++) {
                    values[index * width + part] = type.real(data, at + part * type.bytes, normalized);
                }
            });
            return values;
        });
    }

    /** Returns values that have no meaning unless all are finite. */
    float[] finite(Element reference, int width) {
        float[] values = floats(reference, width);
        if (!Floats.areFinite(values)) {
            throw reference.error("its accessor holds a number that is not finite");
        }
        return values;
    }

    int[] indices(Element reference) {
        return integers.computeIfAbsent(typed(reference, 1), accessor -> {
            ComponentType type = ComponentType.ofIndices(accessor);
            Optional<Run> dense = dense(accessor, type.bytes);
            int[] values = new int[reserve(accessor, 1)];
            fill(accessor, dense, type.bytes, (index, data, at) -> values[index] = type.integer(data, at));
            return values;
        });
    }

    private Element typed(Element reference, int width) {
        Element accessor = document.follow("accessors", reference);
        if (width(reference) != width) {
            String wanted = width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width;
            throw reference.error("it needs an accessor of type " + wanted + ", not "
                    + Encodings.quote(accessor.require("type").text()));
        }
        return accessor;
    }

    private int reserve(Element accessor, int width) {
        int count = accessor.require("count").natural();
        long numbers = (long) count * width;
        decoded += numbers;
        if (decoded > FREE_NUMBERS + NUMBERS_PER_BYTE * buffers.loaded() || numbers > Integer.MAX_VALUE / 2) {
            throw accessor.error(
                    "a count of " + count + " is out of all proportion to the " + buffers.loaded() + " bytes of data");
        }
        return (int) numbers;
    }

    private Optional<Run> dense(Element accessor, int size) {
        return accessor.get("bufferView")
                .map(view -> run(accessor, accessor.require("count").natural(), size));
    }

    private Run run(Element owner, int count, int size) {
        Element view = document.follow("bufferViews", owner.require("bufferView"));
        int stride = view.natural("byteStride", 0);
        if (stride != 0 && stride < size) {
            throw view.require("byteStride").mismatch("at least the " + size + " bytes of an element");
        }
        Run run = new Run(buffers.view(view), owner.natural("byteOffset", 0), Math.max(stride, size), count);
        long end = run.offset + (count - 1L) * run.stride + size;
        if (count > 0 && end > run.data.limit()) {
            throw owner.error("its " + count + " elements end at byte " + end + ", but the buffer view has only "
                    + run.data.limit());
        }
        return run;
    }

    private void fill(Element accessor, Optional<Run> dense, int size, Sink sink) {
        dense.ifPresent(run -> {
            for (int i = 0; i < run.count; i++) {
                sink.put(i, run.data, run.at(i));
            }
        });
        accessor.get("sparse").ifPresent(sparse -> {
            int total = accessor.require("count").natural();
            int count = sparse.require("count").natural();
            if (count > total) {
                throw sparse.require("count").mismatch("at most the accessor's " + total);
            }
            ComponentType type = ComponentType.ofIndices(sparse.require("indices"));
            Run indices = run(sparse.require("indices"), count, type.bytes);
            Run values = run(sparse.require("values"), count, size);
            for (int i = 0; i < count; i++) {
                int index = type.integer(indices.data, indices.at(i));
                if (index < 0 || index >= total) {
                    throw sparse.error(
                            "index " + Integer.toUnsignedString(index) + " is outside the " + total + " elements");
                }
                sink.put(index, values.data, values.at(i));
            }
        });
    }

    /** Returns a copy of the buffer view that a reference names. */
    byte[] bytes(Element reference) {
        return GltfBuffers.copy(buffers.view(document.follow("bufferViews", reference)));
    }
}
