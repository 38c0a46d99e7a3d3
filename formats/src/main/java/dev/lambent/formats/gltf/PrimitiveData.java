package dev.lambent.formats.gltf;

import java.util.Optional;

/** Where a primitive's indices and attributes come from: its accessors, or a decoder of compressed primitives. */
interface PrimitiveData {
    /** Returns the shared indices, or nothing if the vertices are taken in order. */
    Optional<int[]> indices();

    /** Returns the shared values of an attribute that the primitive lists, such as {@code NORMAL}. */
    float[] attribute(String name, int width);

    /** Returns a primitive's data. This is where a compressed primitive is told apart. */
    static PrimitiveData of(Element primitive, GltfDocument document, Accessors accessors) {
        Element attributes = primitive.require("attributes");
        PrimitiveData plain = new PrimitiveData() {
            @Override
            public Optional<int[]> indices() {
                return primitive.get("indices").map(accessors::indices);
            }

            @Override
            public float[] attribute(String name, int width) {
                return name.startsWith("COLOR_") || name.startsWith("WEIGHTS_")
                        ? accessors.fractions(attributes.require(name), width)
                        : accessors.floats(attributes.require(name), width);
            }
        };
        boolean compressed = primitive.extension(GltfExtensions.DRACO).isPresent()
                && document.follow("accessors", attributes.require("POSITION"))
                        .get("bufferView")
                        .isEmpty();
        return compressed ? new CompressedPrimitive(primitive, plain, document, accessors) : plain;
    }
}
