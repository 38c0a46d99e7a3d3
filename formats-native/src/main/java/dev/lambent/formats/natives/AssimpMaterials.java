package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.assimp.Assimp;

/** Turns Assimp's materials into ours. The ambient colour is left out, as it is for OBJ. */
final class AssimpMaterials {
    private static final int NONE = Assimp.aiTextureType_NONE;
    private static final Color DEFAULT_COLOR = Color.gray(0.7);
    private static final double DEFAULT_ROUGHNESS = 0.5;

    private final List<AssimpProperties> sources;
    private final AssimpTextures textures;
    private final Path file;
    private final Diagnostics diagnostics;
    private final Map<Use, Material> converted = new HashMap<>();

    private record Use(int material, boolean vertexColors) {}

    AssimpMaterials(ImportedScene scene, Path file, ReadContext context) {
        sources = scene.materials();
        textures = new AssimpTextures(scene, file, context);
        this.file = file;
        diagnostics = context.diagnostics();
    }

    Material of(ImportedScene.Part mesh) {
        return converted.computeIfAbsent(new Use(mesh.material(), mesh.colors().length > 0), this::convert);
    }

    private Material convert(Use use) {
        AssimpProperties source = sources.get(use.material);
        String name = source.text(Assimp.AI_MATKEY_NAME, NONE).orElse("");
        Origin origin = Origin.of(file + ": material \"" + name + "\"");
        if (name.equals(Assimp.AI_DEFAULT_MATERIAL_NAME)) {
            return use.vertexColors ? Material.DEFAULT.with("diffuse", Color.WHITE) : Material.DEFAULT;
        }
        Material material = withOpacity(reflection(source, origin), source, origin);
        if (isLit(source, Assimp.AI_MATKEY_COLOR_EMISSIVE, Assimp.aiTextureType_EMISSIVE)) {
            material = withColor(
                    material, "emission", source, Assimp.AI_MATKEY_COLOR_EMISSIVE, Assimp.aiTextureType_EMISSIVE);
        }
        Optional<TextureMap> normals = textures.map(source, Assimp.aiTextureType_NORMALS)
                .or(() -> textures.map(source, Assimp.aiTextureType_NORMAL_CAMERA));
        if (has(source, Assimp.aiTextureType_HEIGHT) || has(source, Assimp.aiTextureType_DISPLACEMENT)) {
            diagnostics.warn(origin.describe("bump and displacement maps are not applied"));
        }
        return normals.isPresent() ? material.with("normalMap", normals.get()) : material;
    }

    private Material reflection(AssimpProperties source, Origin origin) {
        Values common = Material.of("lambert")
                .withValues(Values.at(origin))
                .with("doubleSided", true)
                .values();
        // The FBX importer derives a roughness for every material, so only these keys mark a physically based one.
        if (source.number(Assimp.AI_MATKEY_METALLIC_FACTOR).isPresent()
                || has(source, Assimp.aiTextureType_BASE_COLOR)
                || has(source, Assimp.aiTextureType_METALNESS)) {
            Material pbr = Material.of("pbr").withValues(common);
            pbr = isLit(source, Assimp.AI_MATKEY_BASE_COLOR, Assimp.aiTextureType_BASE_COLOR)
                    ? withColor(pbr, "baseColor", source, Assimp.AI_MATKEY_BASE_COLOR, Assimp.aiTextureType_BASE_COLOR)
                    : withDiffuse(pbr, "baseColor", source);
            pbr = withShare(
                    pbr,
                    "metallic",
                    source.number(Assimp.AI_MATKEY_METALLIC_FACTOR).orElse(0),
                    textures.map(source, Assimp.aiTextureType_METALNESS));
            return withShare(
                    pbr,
                    "roughness",
                    source.number(Assimp.AI_MATKEY_ROUGHNESS_FACTOR).orElse(DEFAULT_ROUGHNESS),
                    textures.map(source, Assimp.aiTextureType_DIFFUSE_ROUGHNESS));
        }
        double shininess = source.number(Assimp.AI_MATKEY_SHININESS).orElse(0);
        boolean matte = source.integer(Assimp.AI_MATKEY_SHADING_MODEL, NONE) == Assimp.aiShadingMode_Gouraud;
        if (matte || shininess < 1 || !isLit(source, Assimp.AI_MATKEY_COLOR_SPECULAR, Assimp.aiTextureType_SPECULAR)) {
            return withDiffuse(Material.of("lambert").withValues(common), "diffuse", source);
        }
        Material shiny = withDiffuse(Material.of("blinn-phong").withValues(common), "diffuse", source)
                .with("shininess", shininess);
        return withColor(shiny, "specular", source, Assimp.AI_MATKEY_COLOR_SPECULAR, Assimp.aiTextureType_SPECULAR);
    }

    private Material withDiffuse(Material material, String parameter, AssimpProperties source) {
        return withColor(material, parameter, source, Assimp.AI_MATKEY_COLOR_DIFFUSE, Assimp.aiTextureType_DIFFUSE);
    }

    /** In these formats a texture takes the colour's place, and does not multiply it. */
    private Material withColor(Material material, String parameter, AssimpProperties source, String key, int type) {
        Color fallback = type == Assimp.aiTextureType_EMISSIVE ? Color.BLACK : DEFAULT_COLOR;
        // Where a texture is missing, a black colour is only the importer's filler.
        Color color = color(source, key)
                .filter(own -> !has(source, type) || !own.equals(Color.BLACK))
                .orElse(fallback);
        return textures.map(source, type)
                .map(map -> material.with(parameter, Color.WHITE).with(parameter + "Map", map))
                .orElseGet(() -> material.with(parameter, color));
    }

    private static Material withShare(Material material, String parameter, double share, Optional<TextureMap> map) {
        return map.map(found -> material.with(parameter, 1).with(parameter + "Map", found))
                .orElseGet(() -> material.with(parameter, Math.max(0, Math.min(1, share))));
    }

    private Material withOpacity(Material material, AssimpProperties source, Origin origin) {
        Optional<TextureMap> map = textures.map(source, Assimp.aiTextureType_OPACITY);
        double opacity = source.number(Assimp.AI_MATKEY_OPACITY).orElse(1);
        if (map.isEmpty() && opacity <= 0) {
            diagnostics.warn(
                    origin.describe("taking an opacity of 0 to mean opaque, since exporters disagree on its sense"));
            return material;
        }
        return map.isEmpty() && opacity >= 1 ? material : withShare(material, "opacity", opacity, map);
    }

    private Optional<Color> color(AssimpProperties source, String key) {
        double factor = key.equals(Assimp.AI_MATKEY_COLOR_SPECULAR)
                ? source.number(Assimp.AI_MATKEY_SHININESS_STRENGTH).orElse(1)
                : 1;
        double[] rgb = Arrays.stream(source.numbers(key, NONE))
                .map(value -> Math.max(0, value * factor))
                .toArray();
        return rgb.length < 3 ? Optional.empty() : Optional.of(new Color(rgb[0], rgb[1], rgb[2]));
    }

    private boolean isLit(AssimpProperties source, String key, int type) {
        return has(source, type) || !color(source, key).orElse(Color.BLACK).equals(Color.BLACK);
    }

    private static boolean has(AssimpProperties source, int type) {
        return source.text(Assimp._AI_MATKEY_TEXTURE_BASE, type).isPresent();
    }
}
