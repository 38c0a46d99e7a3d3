package dev.lambent.formats.gltf;

import dev.lambent.scene.Material;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The materials that the drawn primitives use, each converted once. */
final class Materials {
    private final GltfDocument document;
    private final Optional<Integer> variant;
    private final Map<Optional<Element>, MaterialDraft> drafts = new LinkedHashMap<>();

    Materials(GltfDocument document, Optional<Integer> variant) {
        this.document = document;
        this.variant = variant;
    }

    MaterialDraft of(Element primitive) {
        Optional<Element> source = variant.flatMap(chosen -> mapped(primitive, chosen))
                .or(() -> primitive.get("material"))
                .map(reference -> document.follow("materials", reference));
        return drafts.computeIfAbsent(
                source,
                key -> key.map(material -> MaterialConversion.convert(material, document))
                        .orElseGet(() -> MaterialConversion.fallback(document)));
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
