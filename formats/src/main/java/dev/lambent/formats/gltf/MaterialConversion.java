package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.Origin;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Converts one material (section 3.9) with its KHR_materials extensions. A layer of no strength is left out. */
final class MaterialConversion {
    private static final double ANY = Float.MAX_VALUE;

    /** The share of the thickness that no texel takes away: the factor alone says whether a mesh bounds a volume. */
    private static final double LEAST_THICKNESS = 0x1p-10;

    private final Element source;
    private final GltfDocument document;
    private final MaterialDraft draft;

    private MaterialConversion(Element source, String model, GltfDocument document) {
        this.source = source;
        this.document = document;
        this.draft = new MaterialDraft(model, source.origin(), document);
        draft.name(source.text("name", ""));
    }

    /** Returns the material of a primitive that names none: rough white metal. */
    static MaterialDraft fallback(boolean lit, GltfDocument document) {
        MaterialDraft draft = new MaterialDraft(lit ? "pbr" : "unlit", Origin.of(document.file), document);
        (lit ? List.of("baseColor", "metallic", "roughness") : List.of("color")).forEach(key -> draft.set(key, 1));
        return draft;
    }

    static MaterialDraft convert(Element source, boolean lit, GltfDocument document) {
        // Where the block is absent, the material itself stands in as an object that has none of its keys.
        Element core = source.get("pbrMetallicRoughness").orElse(source);
        Optional<Element> glossy = source.extension("KHR_materials_pbrSpecularGlossiness");
        MaterialConversion conversion;
        if (source.extension("KHR_materials_unlit").isPresent()) {
            conversion = new MaterialConversion(source, "unlit", document);
            conversion.base("color", core, "baseColor");
        } else if (!lit) {
            conversion = new MaterialConversion(source, "unlit", document);
            conversion.base("color", glossy.orElse(core), glossy.isPresent() ? "diffuse" : "baseColor");
            conversion.emission();
        } else if (glossy.isPresent()) {
            conversion = new MaterialConversion(source, "pbr-specular", document);
            conversion.specularGlossiness(glossy.get());
        } else {
            conversion = new MaterialConversion(source, "pbr", document);
            conversion.metallicRoughness(core);
        }
        return conversion.draft;
    }

    private void base(String key, Element block, String name) {
        double[] rgba = block.numbers(name + "Factor", 1, 1, 1, 1);
        draft.set(key, clamped(block, name + "Factor", Arrays.copyOf(rgba, 3), ANY));
        draft.map(key + "Map", block, name + "Texture", "");
        if (source.flag("doubleSided")) {
            draft.turnOn("doubleSided");
        }
        String mode = source.text("alphaMode", "OPAQUE").toUpperCase(Locale.ROOT);
        if (mode.equals("BLEND") || mode.equals("MASK")) {
            draft.set("opacity", document.clamped(block, name + "Factor", rgba[3], 0, 1));
            draft.map("opacityMap", block, name + "Texture", "a");
        } else if (!mode.equals("OPAQUE")) {
            document.warn(source, "alphaMode has an unknown value; assuming OPAQUE");
        }
        if (mode.equals("MASK")) {
            draft.set("cutoff", number(source, "alphaCutoff", 0.5, ANY));
        }
    }

    private void specularGlossiness(Element block) {
        base("diffuse", block, "diffuse");
        draft.set("specular", color(block, "specularFactor", 1, 1));
        draft.map("specularMap", block, "specularGlossinessTexture", "");
        draft.set("glossiness", number(block, "glossinessFactor", 1, 1));
        draft.map("glossinessMap", block, "specularGlossinessTexture", "a");
        lit();
    }

    private void metallicRoughness(Element block) {
        base("baseColor", block, "baseColor");
        strength("metallic", number(block, "metallicFactor", 1, 1), block, "metallicRoughnessTexture", "b");
        draft.set("roughness", number(block, "roughnessFactor", 1, 1));
        draft.map("roughnessMap", block, "metallicRoughnessTexture", "g");
        lit();
        extension("ior").ifPresent(ior -> draft.setUnless(1.5, "ior", number(ior, "ior", 1.5, ANY)));
        extension("specular").ifPresent(this::specular);
        extension("clearcoat").ifPresent(this::clearcoat);
        extension("sheen").ifPresent(this::sheen);
        extension("transmission").ifPresent(glass -> strength("transmission", glass, "r"));
        extension("diffuse_transmission").ifPresent(this::diffuseTransmission);
        if (draft.has("transmission") || draft.has("diffuseTransmission")) {
            extension("volume").ifPresent(this::volume);
        }
        extension("iridescence").ifPresent(this::iridescence);
        extension("anisotropy").ifPresent(this::anisotropy);
    }

    private void lit() {
        normals("normal", source, "normalTexture");
        source.get("occlusionTexture")
                .map(info -> number(info, "strength", 1, 1))
                .filter(strength -> strength > 0)
                .ifPresent(strength -> draft.map("occlusionMap", source, "occlusionTexture", "r", strength));
        emission();
    }

    private void emission() {
        double strength = extension("emissive_strength")
                .map(block -> number(block, "emissiveStrength", 1, ANY))
                .orElse(1.0);
        double[] emission = Arrays.stream(color(source, "emissiveFactor", 0, ANY))
                .map(part -> Math.min(ANY, part * strength))
                .toArray();
        if (Arrays.stream(emission).sum() > 0) {
            draft.set("emission", emission);
            draft.map("emissionMap", source, "emissiveTexture", "");
        }
    }

    private void normals(String key, Element block, String name) {
        if (draft.map(key + "Map", block, name, "")) {
            draft.setUnless(1, key + "Scale", block.require(name).number("scale", 1));
        }
    }

    private void specular(Element block) {
        tint("specular", block, "a", number(block, "specularFactor", 1, 1));
        tint("specularColor", block, "", color(block, "specularColorFactor", 1, ANY));
    }

    /** Sets a factor whose default is 1, and its map. */
    private void tint(String key, Element block, String channel, double... factor) {
        if (draft.map(key + "Map", block, key + "Texture", channel)) {
            draft.set(key, factor);
        } else {
            draft.setUnless(1, key, factor);
        }
    }

    private void clearcoat(Element block) {
        if (strength("clearcoat", block, "r")) {
            strength("clearcoatRoughness", block, "g");
            normals("clearcoatNormal", block, "clearcoatNormalTexture");
        }
    }

    private void sheen(Element block) {
        double[] color = color(block, "sheenColorFactor", 0, ANY);
        if (Arrays.stream(color).sum() > 0) {
            draft.set("sheenColor", color);
            draft.map("sheenColorMap", block, "sheenColorTexture", "");
            strength("sheenRoughness", block, "a");
        }
    }

    private void diffuseTransmission(Element block) {
        if (strength("diffuseTransmission", block, "a")) {
            tint("diffuseTransmissionColor", block, "", color(block, "diffuseTransmissionColorFactor", 1, 1));
        }
    }

    /** Without a distance, which then is infinite, nothing is absorbed. */
    private void volume(Element block) {
        double thickness = number(block, "thicknessFactor", 0, ANY);
        if (thickness == 0) {
            return;
        }
        draft.set("thickness", thickness);
        draft.map("thicknessMap", block, "thicknessTexture", "g", 1 - LEAST_THICKNESS);
        if (draft.has("transmission")) {
            // The extension gives this key no effect on the boundary of a volume.
            draft.remove("doubleSided");
            extension("dispersion")
                    .ifPresent(own -> draft.setUnless(0, "dispersion", number(own, "dispersion", 0, ANY)));
        }
        double distance = number(block, "attenuationDistance", 0, Double.MAX_VALUE);
        if (distance > 0 && distance < ANY) {
            draft.set("attenuationColor", color(block, "attenuationColor", 1, 1));
            draft.set("attenuationDistance", distance);
        }
    }

    private void iridescence(Element block) {
        if (strength("iridescence", block, "r")) {
            draft.setUnless(
                    1.3,
                    "iridescenceIor",
                    document.clamped(block, "iridescenceIor", block.number("iridescenceIor", 1.3), 1, ANY));
            draft.setUnless(100, "iridescenceThinnest", number(block, "iridescenceThicknessMinimum", 100, ANY));
            draft.setUnless(400, "iridescenceThickest", number(block, "iridescenceThicknessMaximum", 400, ANY));
            draft.map("iridescenceThicknessMap", block, "iridescenceThicknessTexture", "g");
        }
    }

    private void anisotropy(Element block) {
        if (strength("anisotropy", number(block, "anisotropyStrength", 0, 1), block, "anisotropyTexture", "b")) {
            draft.setUnless(
                    0,
                    "anisotropyRotation",
                    StrictMath.toDegrees(block.number("anisotropyRotation", 0) % (2 * Math.PI)));
            draft.map("anisotropyDirectionMap", block, "anisotropyTexture", "");
        }
    }

    /** Takes a factor and a texture that glTF names as Lambent does. */
    private boolean strength(String key, Element block, String channel) {
        return strength(key, number(block, key + "Factor", 0, 1), block, key + "Texture", channel);
    }

    /** Sets a factor whose default is 0, and its map; returns whether it has any effect. */
    private boolean strength(String key, double factor, Element block, String texture, String channel) {
        if (factor > 0) {
            draft.set(key, factor);
            draft.map(key + "Map", block, texture, channel);
        }
        return factor > 0;
    }

    private Optional<Element> extension(String name) {
        return source.extension("KHR_materials_" + name);
    }

    private double number(Element block, String key, double fallback, double max) {
        return document.clamped(block, key, block.number(key, fallback), 0, max);
    }

    private double[] color(Element block, String key, double fallback, double max) {
        return clamped(block, key, block.numbers(key, fallback, fallback, fallback), max);
    }

    private double[] clamped(Element block, String key, double[] color, double max) {
        return Arrays.stream(color)
                .map(part -> document.clamped(block, key, part, 0, max))
                .toArray();
    }
}
