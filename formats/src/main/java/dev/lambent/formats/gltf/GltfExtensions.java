package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.compression.PrimitiveDecoder;
import dev.lambent.formats.compression.ViewDecoder;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ImageReader;
import java.util.List;
import java.util.Set;

/** The extensions that are understood, and the verdict on the others. */
final class GltfExtensions {
    static final String DRACO = "KHR_draco_mesh_compression";
    static final String BASIS = "KHR_texture_basisu";
    static final List<String> MESHOPT = List.of("EXT_meshopt_compression", "KHR_meshopt_compression");

    private static final Set<String> READ = Set.of(
            "EXT_mesh_gpu_instancing",
            "EXT_texture_webp",
            "KHR_animation_pointer",
            "KHR_lights_punctual",
            "KHR_materials_anisotropy",
            "KHR_materials_clearcoat",
            "KHR_materials_diffuse_transmission",
            "KHR_materials_dispersion",
            "KHR_materials_emissive_strength",
            "KHR_materials_ior",
            "KHR_materials_iridescence",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_sheen",
            "KHR_materials_specular",
            "KHR_materials_transmission",
            "KHR_materials_unlit",
            "KHR_materials_variants",
            "KHR_materials_volume",
            "KHR_mesh_quantization",
            "KHR_node_visibility",
            "KHR_texture_transform");

    /** These say nothing about the picture. */
    private static final Set<String> METADATA = Set.of("KHR_xmp", "KHR_xmp_json_ld");

    private GltfExtensions() {}

    static void check(GltfDocument document) {
        for (Element required : document.list("extensionsRequired")) {
            String name = required.text();
            if (canDecode(name, document)) {
                continue;
            }
            if (isCompression(name)) {
                throw needsDecoder(required, name);
            }
            if (!isUnderstood(name)) {
                throw required.error(
                        "the file requires the extension " + Encodings.quote(name) + ", which is not supported");
            }
        }
        for (Element used : document.list("extensionsUsed")) {
            String name = used.text();
            if (canDecode(name, document)) {
                continue;
            }
            if (isCompression(name)) {
                document.warn(used, name + " needs the module formats-native; using the file's uncompressed data");
            } else if (!isUnderstood(name)) {
                document.warn(used, "the extension " + Encodings.quote(name) + " is not supported; drawing without it");
            }
        }
    }

    /** Returns whether an extension is a compression for which a plugin is installed. */
    static boolean canDecode(String name, GltfDocument document) {
        return switch (name) {
            case DRACO -> !document.context.plugins(PrimitiveDecoder.KIND).isEmpty();
            case BASIS ->
                document.context.plugins(ImageReader.KIND).stream()
                        .anyMatch(reader -> reader.name().equals("ktx2"));
            default ->
                MESHOPT.contains(name)
                        && !document.context.plugins(ViewDecoder.KIND).isEmpty();
        };
    }

    static LambentException needsDecoder(Element place, String name) {
        return place.error("the file requires " + name + ", which needs the module formats-native");
    }

    private static boolean isUnderstood(String name) {
        return READ.contains(name) || METADATA.contains(name);
    }

    private static boolean isCompression(String name) {
        return name.equals(DRACO) || name.equals(BASIS) || MESHOPT.contains(name);
    }
}
