package dev.lambent.formats.gltf;

import dev.lambent.formats.compression.PrimitiveDecoder;
import dev.lambent.formats.mesh.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Asks a plugin for the data of a primitive with {@code KHR_draco_mesh_compression}. */
final class CompressedPrimitive implements PrimitiveData {
    /** The least that decoding takes, in bytes, for each vertex and each index. */
    private static final long BYTES_EACH = 12;

    private final PrimitiveData plain;
    private final Element attributes;
    private final PrimitiveDecoder.Layout layout;
    private final PrimitiveDecoder.Decoded decoded;

    /** Decodes the primitive; attributes that the extension does not list come from the plain data. */
    CompressedPrimitive(Element primitive, PrimitiveData plain, GltfDocument document, Accessors accessors) {
        this.plain = plain;
        Element extension = primitive.extension(GltfExtensions.DRACO).orElseThrow();
        PrimitiveDecoder decoder = document.context.plugins(PrimitiveDecoder.KIND).stream()
                .findFirst()
                .orElseThrow(() -> GltfExtensions.needsDecoder(primitive, GltfExtensions.DRACO));
        if (Mode.of(primitive) != Mode.TRIANGLES) {
            throw primitive.require("mode").mismatch("4, a list of triangles, with " + GltfExtensions.DRACO);
        }
        attributes = primitive.require("attributes");
        Element ids = extension.require("attributes");
        Map<String, PrimitiveDecoder.Channel> channels = new LinkedHashMap<>();
        for (String name : attributes.keys()) {
            if (name.equals("POSITION")
                    || (!name.startsWith("_") && ids.get(name).isPresent())) {
                channels.put(name, channel(name, ids.require(name).natural(), document, accessors));
            }
        }
        int vertices = accessors.count(attributes.require("POSITION"));
        int indices = primitive.get("indices").map(accessors::count).orElse(0);
        document.limits.checkVertices(vertices, primitive.origin());
        Limits.checkMemory(BYTES_EACH * ((long) vertices + indices), primitive.origin());
        layout = new PrimitiveDecoder.Layout(vertices, indices, channels);
        decoded = decoder.decode(
                accessors.bytes(extension.require("bufferView")), layout, extension.origin(), document.context);
    }

    private PrimitiveDecoder.Channel channel(String name, int id, GltfDocument document, Accessors accessors) {
        Element reference = attributes.require(name);
        Element accessor = document.follow("accessors", reference);
        int width = accessors.width(reference);
        if (width < 1 || width > 4 || (name.equals("POSITION") && width != 3)) {
            throw reference.error("its accessor's type does not suit " + name);
        }
        boolean fractions = accessor.flag("normalized") || name.startsWith("COLOR_") || name.startsWith("WEIGHTS_");
        return new PrimitiveDecoder.Channel(id, width, ComponentType.of(accessor).code, fractions);
    }

    @Override
    public Optional<int[]> indices() {
        return layout.indices() > 0 ? Optional.of(decoded.indices()) : Optional.empty();
    }

    @Override
    public float[] attribute(String name, int width) {
        PrimitiveDecoder.Channel channel = layout.channels().get(name);
        if (channel == null) {
            return plain.attribute(name, width);
        }
        if (channel.width() != width) {
            throw attributes.require(name).error("it needs an accessor of type VEC" + width);
        }
        return decoded.attribute(name);
    }
}
