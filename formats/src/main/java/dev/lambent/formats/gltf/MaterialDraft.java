package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A material's values and the textures that it wants, so that all images can be decoded together afterwards. */
final class MaterialDraft {
    private final GltfDocument document;
    private final List<TextureUse> uses = new ArrayList<>();
    private Material material;

    MaterialDraft(String model, Origin origin, GltfDocument document) {
        this.document = document;
        this.material = Material.of(model).withValues(Values.at(origin));
    }

    void name(String name) {
        material = material.named(name);
    }

    void set(String key, double... numbers) {
        material = material.with(key, numbers);
    }

    boolean has(String key) {
        return material.values().get(key).isPresent();
    }

    void remove(String key) {
        material = material.withValues(material.values().without(key));
        uses.removeIf(use -> use.key().equals(key));
    }

    void turnOn(String key) {
        material = material.with(key, true);
    }

    /** Sets a key unless it would only repeat the model's default: a key that is not set costs nothing to shade. */
    void setUnless(double usual, String key, double... numbers) {
        if (Arrays.stream(numbers).anyMatch(number -> number != usual)) {
            set(key, numbers);
        }
    }

    /** Adds a map if an object has a texture under a name, and returns whether it has. */
    boolean map(String key, Element owner, String name, String channel) {
        return map(key, owner, name, channel, 1);
    }

    boolean map(String key, Element owner, String name, String channel, double amount) {
        // Some exporters write an index of -1 for no texture.
        Optional<Element> info =
                owner.get(name).filter(found -> found.require("index").number() != -1);
        info.ifPresent(found -> uses.add(new TextureUse(key, found, channel, amount)));
        return info.isPresent();
    }

    List<Element> textures() {
        return uses.stream().map(use -> use.texture(document)).toList();
    }

    /** Returns the sets of texture coordinates that become UV and UV2. Tangents follow UV, so the normal map's is first. */
    List<Integer> uvSets() {
        return Stream.concat(
                        uses.stream()
                                .filter(use -> use.key().equals("normalMap"))
                                .map(TextureUse::uvSet),
                        uses.stream().map(TextureUse::uvSet))
                .distinct()
                .limit(2)
                .toList();
    }

    Material finish(Images images) {
        List<Integer> sets = uvSets();
        Material result = material;
        for (TextureUse use : uses) {
            if (!sets.contains(use.uvSet())) {
                document.warn(
                        use.info(),
                        "a material can read two sets of texture coordinates; a map on a third is left out");
            }
            Optional<Image> image = sets.contains(use.uvSet()) ? images.of(use.texture(document)) : Optional.empty();
            if (image.isPresent()) {
                result = result.with(use.key(), use.toMap(image.get(), sets.indexOf(use.uvSet()) == 1, document));
            } else {
                result = result.withValues(result.values().without(pointlessWithout(use.key())));
            }
        }
        return result;
    }

    /** Emission is among these because the factor alone would make all of the surface glow. */
    private static String pointlessWithout(String map) {
        return switch (map) {
            case "emissionMap" -> "emission";
            case "normalMap" -> "normalScale";
            case "clearcoatNormalMap" -> "clearcoatNormalScale";
            default -> map;
        };
    }
}
