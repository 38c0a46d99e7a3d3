package dev.lambent.formats.obj;

import dev.lambent.formats.text.Name;
import dev.lambent.math.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What an MTL file says of one material.
 *
 * @param name as written after {@code newmtl}
 * @param library the file, to which its maps' paths are relative
 * @param reflections the {@code refl} maps by their {@code -type}, in lower case
 */
record MtlMaterial(
        Name name,
        Path library,
        Map<Property, Color> colors,
        Map<Property, Double> numbers,
        Map<Property, MtlMap> maps,
        Map<String, MtlMap> reflections) {
    /** What a statement sets. The keyword with {@code map_} in front gives its map. */
    enum Property {
        AMBIENT(Form.COLOR, "ka"),
        DIFFUSE(Form.COLOR, "kd"),
        SPECULAR(Form.COLOR, "ks"),
        EMISSION(Form.COLOR, "ke"),
        TRANSMISSION_FILTER(Form.COLOR, "tf kt"),
        SHININESS(Form.NUMBER, "ns"),
        REFRACTIVE_INDEX(Form.NUMBER, "ni"),
        OPACITY(Form.NUMBER, "d opacity"),
        TRANSPARENCY(Form.NUMBER, "tr"),
        ILLUMINATION(Form.NUMBER, "illum"),
        SHARPNESS(Form.NUMBER, "sharpness"),
        ROUGHNESS(Form.NUMBER, "pr"),
        METALLIC(Form.NUMBER, "pm"),
        SHEEN(Form.COLOR, "ps"),
        CLEARCOAT(Form.NUMBER, "pc"),
        CLEARCOAT_ROUGHNESS(Form.NUMBER, "pcr"),
        ANISOTROPY(Form.NUMBER, "aniso"),
        ANISOTROPY_ROTATION(Form.NUMBER, "anisor"),
        BUMP(Form.MAP, "bump"),
        NORMAL(Form.MAP, "norm normal kn"),
        DISPLACEMENT(Form.MAP, "disp"),
        DECAL(Form.MAP, "decal"),
        REFLECTION(Form.MAP, "refl");

        final Form form;
        private final String keywords;

        Property(Form form, String keywords) {
            this.form = form;
            this.keywords = " " + keywords + " ";
        }

        /** Returns the property of a keyword in lower case. */
        static Optional<Property> of(String keyword) {
            String padded = " " + keyword + " ";
            return Arrays.stream(values())
                    .filter(property -> property.keywords.contains(padded))
                    .findFirst();
        }

        /** Returns its name as messages give it. */
        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** What follows a keyword. */
    enum Form {
        COLOR,
        NUMBER,
        MAP
    }

    /** Returns a material with no statement yet, for the parser to fill. */
    static MtlMaterial empty(Name name, Path library) {
        return new MtlMaterial(
                name,
                library,
                new EnumMap<>(Property.class),
                new EnumMap<>(Property.class),
                new EnumMap<>(Property.class),
                new HashMap<>());
    }

    double number(Property property, double fallback) {
        return numbers.getOrDefault(property, fallback);
    }

    /** Returns whether {@code Tr 1} stands alone. That would be invisible, so its exporter meant opacity. */
    boolean hasInvertedTransparency() {
        return !numbers.containsKey(Property.OPACITY) && number(Property.TRANSPARENCY, 0) >= 1;
    }

    /** Returns whether {@code Tf} is a plain dark grey. Such glass is rare, and some programs write what is absorbed. */
    boolean hasInvertedFilter() {
        Color filter = colors.getOrDefault(Property.TRANSMISSION_FILTER, Color.WHITE);
        return !maps.containsKey(Property.TRANSMISSION_FILTER)
                && filter.red() >= 0
                && filter.red() < 0.5
                && filter.equals(Color.gray(filter.red()));
    }

    /** Returns {@code d}, or else 1 - {@code Tr}. */
    double opacity() {
        return number(Property.OPACITY, hasInvertedTransparency() ? 1 : 1 - number(Property.TRANSPARENCY, 0));
    }
}
