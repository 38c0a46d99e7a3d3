package dev.lambent.formats.gltf;

import dev.lambent.scene.Material;
import dev.lambent.scene.Topology;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The materials that the drawn primitives use, each converted once. */
final class Materials {
    private final GltfDocument document;
    private final Optional<Integer> variant;
    private final Map<Use, MaterialDraft> drafts = new LinkedHashMap<>();

    /** Points and lines are unlit if they lack normals, and ignore normal maps if they lack tangents (section 3.9.7). */
    private record Use(Optional<Element> source, boolean lit, boolean relief) {}

    Materials(GltfDocument document, Optional<Integer> variant) {
        this.document = document;
        this.variant = variant;
    }

    MaterialDraft of(Element primitive) {
        Optional<Element> source = variant.flatMap(chosen -> mapped(primitive, chosen))
                .or(() -> primitive.get("material"))
                .map(reference -> document.follow("materials", reference));
        boolean surface = Mode.of(primitive).topology == Topology.TRIANGLES;
        Element attributes = primitive.require("attributes");
        return drafts.computeIfAbsent(
                new Use(
                        source,
                        surface || attributes.get("NORMAL").isPresent(),
                        surface || attributes.get("TANGENT").isPresent()),
                this::convert);
    }

    private MaterialDraft convert(Use use) {
        MaterialDraft draft = use.source
                .map(material -> MaterialConversion.convert(material, use.lit, document))
                .orElseGet(() -> MaterialConversion.fallback(use.lit, document));
        if (!use.relief) {
            List.of("normalMap", "normalScale", "clearcoatNormalMap", "clearcoatNormalScale")
                    .forEach(draft::remove);
        }
        return draft;
    }

    private static Optional<Element> mapped(Element primitive, int variant) {
        return primitive.extension("KHR_materials_variants").stream()
                .flatMap(extension -> extension.items("mappings").stream())
                .filter(mapping -> mapping.items("variants").stream().anyMatch(item -> item.natural() == variant))
                .map(mapping -> mapping.require("material"))
                .findFirst();
    }

    /** Decodes the images of all drafts so far, and returns the material of each. */
    Map<MaterialDraft, Material> finish(Images images) {
        images.prepare(drafts.values().stream()
                .flatMap(draft -> draft.textures().stream())
                .toList());
        Map<MaterialDraft, Material> materials = new HashMap<>();
        drafts.values().forEach(draft -> materials.put(draft, draft.finish(images)));
        return materials;
    }
}
