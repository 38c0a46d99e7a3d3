package dev.lambent.formats.natives;

import dev.lambent.formats.mesh.DataMaps;
import dev.lambent.formats.natives.AssimpMaterial.Slot;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lwjgl.assimp.Assimp;

/**
 * Converts an FBX material. The format knows only Lambert and Phong, so each program stores a physically based one in its
 * own way: Blender in Phong's properties, and 3ds Max and Maya in properties of their own.
 *
 * @param blender whether a Blender with such materials wrote it
 */
record FbxMaterial(AssimpMaterial source, boolean blender) {
    private static final double DEFAULT_ROUGHNESS = 0.5;

    /** The prefixes of the PBR and Physical materials of 3ds Max, and of Stingray PBS and Arnold in Maya. */
    private static final List<String> PROGRAMS = List.of("3dsMax|main|", "3dsMax|Parameters|", "Maya|");

    private static final Slot METALNESS = Slot.of(Assimp.aiTextureType_METALNESS);
    private static final Slot ROUGHNESS = Slot.of(Assimp.aiTextureType_DIFFUSE_ROUGHNESS);
    private static final Slot SHININESS = Slot.of(Assimp.aiTextureType_SHININESS);

    Material convert() {
        Optional<Color> base =
                ownColor("basecolor", "base_color", "baseColor").or(() -> source.color(Assimp.AI_MATKEY_BASE_COLOR));
        boolean physical = base.isPresent()
                || source.number(Assimp.AI_MATKEY_METALLIC_FACTOR).isPresent()
                || source.file(source.first(AssimpMaterial.BASE_COLOR, METALNESS))
                        .isPresent();
        Material material = blender ? principled() : physical ? physical(base.orElse(diffuse())) : classic();
        Slot glow = source.first(
                Slot.of(Assimp.aiTextureType_EMISSION_COLOR), Slot.raw("EmissiveFactor"), AssimpMaterial.EMISSIVE);
        material = source.withEmission(material, emission(), glow);
        material = source.withOpacity(
                material, opacity(), source.first(Slot.raw("3dsMax|Parameters|cutout_map"), AssimpMaterial.OPACITY));
        double bump = source.number(Assimp.AI_MATKEY_BUMPSCALING).orElse(1);
        return source.withRelief(material, bump == 0 ? 1 : bump);
    }

    private Color diffuse() {
        return source.color(Assimp.AI_MATKEY_COLOR_DIFFUSE).orElse(AssimpMaterial.GRAY);
    }

    private Material classic() {
        boolean matte = source.integer(Assimp.AI_MATKEY_SHADING_MODEL) == Assimp.aiShadingMode_Gouraud;
        double strength = source.number(Assimp.AI_MATKEY_SHININESS_STRENGTH).orElse(1);
        return source.phong(
                diffuse(),
                AssimpMaterial.times(
                        source.color(Assimp.AI_MATKEY_COLOR_SPECULAR).orElse(Color.BLACK), strength),
                matte || strength <= 0
                        ? 0
                        : source.number(Assimp.AI_MATKEY_SHININESS).orElse(0));
    }

    /** Blender writes (10 - 10 roughness)^2 as the exponent, metalness as the reflection, and half its Specular, where 0.5 is 4%. */
    private Material principled() {
        Material material = source.withColor(source.start("pbr"), "baseColor", diffuse(), AssimpMaterial.DIFFUSE);
        material = source.withShare(
                material,
                "metallic",
                source.number(Assimp.AI_MATKEY_REFLECTIVITY).orElse(0),
                source.map(METALNESS));
        material = source.withShare(
                material,
                "roughness",
                source.number(Assimp.AI_MATKEY_ROUGHNESS_FACTOR).orElse(DEFAULT_ROUGHNESS),
                source.map(SHININESS));
        double specular = Math.max(
                0, 4 * source.number(Assimp.AI_MATKEY_SHININESS_STRENGTH).orElse(0.25));
        return specular == 1 ? material : material.with("specularColor", specular);
    }

    private Material physical(Color base) {
        Slot color = source.first(AssimpMaterial.BASE_COLOR, AssimpMaterial.DIFFUSE);
        boolean glossy =
                own("useGlossiness").orElse(0) == 1 || own("roughness_inv").orElse(0) == 1;
        double given = own("roughness", "glossiness", "specularRoughness")
                .orElse(source.number(Assimp.AI_MATKEY_ROUGHNESS_FACTOR).orElse(DEFAULT_ROUGHNESS));
        Slot rough = source.first(Slot.raw("Maya|specularRoughness"), ROUGHNESS, SHININESS);
        Optional<TextureMap> roughness = source.image(rough)
                .map(image -> source.laid(glossy ? DataMaps.inverted(image.asData()) : image, rough));
        Optional<Color> specular = ownColor("Specular");
        Material material;
        if (specular.isPresent()) {
            material = source.withColor(source.start("pbr-specular"), "diffuse", base, color);
            material = source.withColor(material, "specular", specular.get(), AssimpMaterial.SPECULAR);
            material = source.withShare(
                    material, "glossiness", glossy ? given : 1 - given, glossy ? source.map(rough) : Optional.empty());
        } else {
            material = source.withColor(source.start("pbr"), "baseColor", base, color);
            material = source.withShare(
                    material,
                    "metallic",
                    own("metalness")
                            .orElse(source.number(Assimp.AI_MATKEY_METALLIC_FACTOR)
                                    .orElse(0)),
                    source.map(METALNESS));
            material = source.withShare(material, "roughness", glossy ? 1 - given : given, roughness);
            double glass = own("transparency", "transmission").orElse(0);
            material = glass > 0 ? material.with("transmission", Math.min(1, glass)) : material;
        }
        Optional<TextureMap> occlusion = source.map(Slot.of(Assimp.aiTextureType_AMBIENT_OCCLUSION));
        return occlusion.isPresent() ? material.with("occlusionMap", occlusion.get()) : material;
    }

    private Color emission() {
        return ownColor("emit_color", "emissionColor")
                .map(color -> AssimpMaterial.times(color, own("emission").orElse(1)))
                .or(() -> source.color(Assimp.AI_MATKEY_COLOR_EMISSIVE))
                .orElse(Color.BLACK);
    }

    /**
     * Assimp gives Opacity, or else 1 - TransparentColor x TransparencyFactor if that hides less than all. A factor of 1
     * without either is Maya's and Unity's way to say nothing.
     */
    private double opacity() {
        if (own("transparency", "transmission").orElse(0) > 0) {
            return 1;
        }
        double factor = source.number("$mat.transparencyfactor").orElse(0);
        return source.number(Assimp.AI_MATKEY_OPACITY).orElse(factor < 1 ? 1 - factor : 1);
    }

    private static Stream<String> keys(String... names) {
        return Arrays.stream(names).flatMap(name -> PROGRAMS.stream().map(program -> "$raw." + program + name));
    }

    private OptionalDouble own(String... names) {
        return keys(names).flatMapToDouble(key -> source.number(key).stream()).findFirst();
    }

    private Optional<Color> ownColor(String... names) {
        return keys(names).flatMap(key -> source.color(key).stream()).findFirst();
    }
}
