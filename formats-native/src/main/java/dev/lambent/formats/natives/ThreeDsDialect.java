package dev.lambent.formats.natives;

import dev.lambent.math.Color;
import dev.lambent.math.Srgb;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.util.List;
import org.lwjgl.assimp.Assimp;

/** The 3DS format. Assimp does not place its cameras and lamps reliably, so they are left out. */
record ThreeDsDialect(ImportedScene scene) implements Dialect {
    @Override
    public String name(int node) {
        String name = scene.nodes().get(node).name();
        return name.startsWith("$$$") || name.startsWith("3DSMesh_") ? "" : name;
    }

    @Override
    public List<ImportedScene.Clip> clips() {
        return scene.clips().stream()
                .map(clip -> new ImportedScene.Clip("", clip.motions(), clip.morphs()))
                .toList();
    }

    @Override
    public Material material(AssimpMaterial source) {
        double strength = source.number(Assimp.AI_MATKEY_SHININESS_STRENGTH).orElse(1);
        Material material = source.phong(
                color(source, Assimp.AI_MATKEY_COLOR_DIFFUSE, AssimpMaterial.GRAY),
                AssimpMaterial.times(
                        color(source, Assimp.AI_MATKEY_COLOR_SPECULAR, Color.BLACK), Math.min(1, strength)),
                shininess(source));
        material = source.withEmission(
                material, color(source, Assimp.AI_MATKEY_COLOR_EMISSIVE, Color.BLACK), AssimpMaterial.EMISSIVE);
        material = source.withOpacity(
                material, source.number(Assimp.AI_MATKEY_OPACITY).orElse(1), AssimpMaterial.OPACITY);
        return source.withRelief(material, 1);
    }

    /** The file holds a glossiness g, which 3ds Max shows as an exponent of 2^(10 g). Assimp gives a percentage, or 65535 g if g is a float. */
    private static double shininess(AssimpMaterial source) {
        double stored = source.number(Assimp.AI_MATKEY_SHININESS).orElse(0);
        return stored > 0 ? StrictMath.pow(2, 10 * Math.min(1, stored / (stored > 100 ? 0xffff : 100))) : 0;
    }

    /** Colours are stored as the screen showed them. */
    private static Color color(AssimpMaterial source, String key, Color fallback) {
        return source.color(key)
                .map(own -> new Color(Srgb.decode(own.red()), Srgb.decode(own.green()), Srgb.decode(own.blue())))
                .orElse(fallback);
    }

    @Override
    public TextureMap laid(TextureMap map, String file, UvTransform transform) {
        return transform.turnedBy(StrictMath.toDegrees(transform.rotation())).applyTo(map, 0.5);
    }
}
