package dev.lambent.formats.natives;

import dev.lambent.formats.natives.ColladaDocument.Tag;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.assimp.Assimp;

/**
 * Converts an effect of Collada's common profile. Assimp fills in grey for each colour that it lacks.
 *
 * @param effect its element, unless the XML could not be read that far
 * @param inverted whether the file's exporter writes 1 less the {@code transparency} that the specification asks for
 */
record ColladaEffect(AssimpMaterial source, Optional<Tag> effect, boolean inverted) {
    /** From an effect down to the parameters of its shader, or to those in an extra. */
    private static final int LEVELS = 5;

    /** Old exporters write 0 for opaque. By the specification that is invisible, which nobody means. */
    static boolean areInverted(Collection<Tag> effects, String program) {
        List<Double> given = effects.stream()
                .filter(effect -> mode(effect).equals("A_ONE")
                        && effect.find("transparency", LEVELS).isPresent())
                .map(ColladaEffect::transparency)
                .toList();
        return program.matches("Google SketchUp ([1-6]\\.|7\\.0).*") || (given.contains(0.0) && !given.contains(1.0));
    }

    private static String mode(Tag effect) {
        String mode = effect.find("transparent", LEVELS).attribute("opaque");
        return mode.isEmpty() ? "A_ONE" : mode;
    }

    private static double transparency(Tag effect) {
        return Math.max(
                0,
                Math.min(1, effect.find("transparency", LEVELS).find("float", 1).number(0, 1)));
    }

    private boolean states(String parameter) {
        return effect.map(tag -> tag.find(parameter, LEVELS).isPresent()).orElse(true);
    }

    private Color color(String parameter, String key, Color fallback) {
        return source.color(key).filter(found -> states(parameter)).orElse(fallback);
    }

    Material convert() {
        int shader = source.integer(Assimp.AI_MATKEY_SHADING_MODEL);
        Material material =
                shader == Assimp.aiShadingMode_NoShading ? constant() : lit(shader != Assimp.aiShadingMode_Gouraud);
        if (effect.filter(tag -> tag.find("double_sided", LEVELS).isOff()).isPresent()) {
            material = material.withValues(material.values().without("doubleSided"));
        }
        return source.withRelief(withOpacity(material), 1);
    }

    private Material lit(boolean shiny) {
        Color emission = color("emission", Assimp.AI_MATKEY_COLOR_EMISSIVE, Color.BLACK);
        boolean glows = !emission.equals(Color.BLACK)
                || source.file(AssimpMaterial.EMISSIVE).isPresent();
        Material material = source.phong(
                color("diffuse", Assimp.AI_MATKEY_COLOR_DIFFUSE, glows ? Color.BLACK : AssimpMaterial.GRAY),
                color("specular", Assimp.AI_MATKEY_COLOR_SPECULAR, Color.BLACK),
                shiny ? source.number(Assimp.AI_MATKEY_SHININESS).orElse(0) : 0);
        return source.withEmission(material, emission, AssimpMaterial.EMISSIVE);
    }

    /** It shows its emission alone. Some exporters give a diffuse colour instead, and SketchUp's edges a transparent one. */
    private Material constant() {
        Material dark = source.start("lambert").with("diffuse", 0);
        if (states("emission") || states("diffuse")) {
            AssimpMaterial.Slot slot = source.first(AssimpMaterial.EMISSIVE, AssimpMaterial.DIFFUSE);
            Color diffuse = color("diffuse", Assimp.AI_MATKEY_COLOR_DIFFUSE, Color.BLACK);
            Color emission = color("emission", Assimp.AI_MATKEY_COLOR_EMISSIVE, Color.BLACK);
            return source.file(slot).isPresent() && source.image(slot).isEmpty()
                    ? dark.with("diffuse", AssimpMaterial.GRAY)
                    : source.withEmission(dark, emission.equals(Color.BLACK) ? diffuse : emission, slot);
        }
        Tag ink = effect.orElseThrow().find("transparent", LEVELS).find("color", 1);
        return source.start("unlit")
                .with(
                        "color",
                        IntStream.range(0, 3)
                                .mapToDouble(i -> Math.max(0, ink.number(i, 0)))
                                .toArray());
    }

    /** The opacity is alpha or luminance, times the transparency, or 1 less that in the modes that end in ZERO. */
    private Material withOpacity(Material material) {
        if (effect.isEmpty()) {
            return source.withOpacity(
                    material, source.number(Assimp.AI_MATKEY_OPACITY).orElse(1), AssimpMaterial.OPACITY);
        }
        String mode = mode(effect.get());
        boolean byAlpha = mode.startsWith("A_");
        boolean zero = mode.endsWith("_ZERO");
        double factor = transparency(effect.get());
        if (inverted && mode.equals("A_ONE") && states("transparency")) {
            source.warn("taking a transparency of 0 to mean opaque, as old exporters do");
            factor = 1 - factor;
        }
        Optional<Image> image = source.image(AssimpMaterial.OPACITY);
        boolean shared = source.file(AssimpMaterial.OPACITY).equals(source.file(AssimpMaterial.DIFFUSE));
        if (image.isPresent() && (shared || mode.equals("A_ONE"))) {
            // Whatever the mode, a colour's own texture means its alpha.
            Material mapped = source.withOpacity(material, 1, AssimpMaterial.OPACITY);
            return zero || factor == 0 || factor == 1
                    ? mapped
                    : mapped.withValues(mapped.values().without("cutoff")).with("opacity", factor);
        }
        if (image.isPresent()) {
            return source.withCoverage(
                    material, 1, coverage(image.get().asData(), byAlpha, zero, factor), AssimpMaterial.OPACITY);
        }
        Tag color = effect.get().find("transparent", LEVELS).find("color", 1);
        if (zero && !color.isPresent()) {
            return source.withPlainOpacity(material, 1);
        }
        double share = factor
                * (byAlpha
                        ? color.number(3, 1)
                        : luminance(color.number(0, 1), color.number(1, 1), color.number(2, 1)));
        return source.withPlainOpacity(material, Math.rint((zero ? 1 - share : share) * 1e6) / 1e6);
    }

    private static Image coverage(Image data, boolean byAlpha, boolean zero, double factor) {
        int[] gray = new int[data.width() * data.height()];
        Arrays.setAll(gray, pixel -> {
            int x = pixel % data.width();
            int y = pixel / data.width();
            double share = factor
                    * Math.min(
                            1,
                            byAlpha
                                    ? data.get(x, y, 3)
                                    : luminance(data.get(x, y, 0), data.get(x, y, 1), data.get(x, y, 2)));
            return 0xff000000 | (0x010101 * (int) Math.round(255 * (zero ? 1 - share : share)));
        });
        return Image.ofLinear(data.width(), data.height(), gray);
    }

    /** The weights are the specification's. */
    private static double luminance(double red, double green, double blue) {
        return 0.212671 * red + 0.715160 * green + 0.072169 * blue;
    }
}
