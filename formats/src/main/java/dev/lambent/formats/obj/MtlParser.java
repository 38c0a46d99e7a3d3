package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.formats.obj.MtlMaterial.Form;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the statements of an MTL file. */
final class MtlParser {
    private static final String MAP = "map_";

    private final WordScanner words;
    private final Warnings warnings;
    private boolean sawTriple;

    private MtlParser(WordScanner words, Warnings warnings) {
        this.words = words;
        this.warnings = warnings;
    }

    static List<MtlMaterial> parse(Path file, Monitor monitor, Warnings warnings) throws IOException {
        try (InputStream in = Encodings.open(file, monitor)) {
            WordScanner words = new WordScanner(in, file, warnings);
            MtlParser parser = new MtlParser(words, warnings);
            List<MtlMaterial> materials = new ArrayList<>();
            while (words.nextLine()) {
                if (words.take("newmtl")) {
                    materials.add(MtlMaterial.empty(new Name(words.rest(), words.origin()), file));
                    parser.suspectCut("nothing follows its last newmtl");
                } else if (materials.isEmpty()) {
                    warnings.once(words.origin(), "skipping what comes before the first newmtl");
                    parser.suspectCut("it has no material");
                } else {
                    parser.statement(materials.get(materials.size() - 1));
                    words.checkLastNumber();
                }
            }
            return materials;
        }
    }

    /** A fault in a last line that has no line end is most likely where the file was cut. */
    private void suspectCut(String sign) {
        if (words.endsInLine()) {
            words.warnOfCut(sign);
        }
    }

    private void statement(MtlMaterial material) {
        String written = words.word();
        String keyword = written.toLowerCase(Locale.ROOT);
        boolean map = keyword.startsWith(MAP);
        Property property =
                Property.of(map ? keyword.substring(MAP.length()) : keyword).orElse(null);
        if (!words.hasWord()) {
            suspectCut("its last line is only " + Encodings.quote(written));
        }
        if (property == null) {
            warnings.once(
                    "unknown in library",
                    words.origin(),
                    "skipping unknown statements, the first being " + Encodings.quote(written));
        } else if (map || property.form == Form.MAP) {
            MtlMap parsed = MtlMap.parse(words);
            if (!parsed.file().text().matches(".*\\.[^./\\\\]{3,}")) {
                suspectCut("its last map's name has no whole ending");
            }
            if (property == Property.REFLECTION) {
                material.reflections().put(parsed.projection().toLowerCase(Locale.ROOT), parsed);
            } else if (!parsed.file().text().isEmpty()) {
                material.maps().put(property, parsed);
            }
        } else if (words.take("spectral")) {
            warnings.once(words.origin(), "skipping colours that are given as spectra");
        } else if (property.form == Form.COLOR) {
            material.colors().put(property, color());
        } else {
            if (words.take("-halo")) {
                warnings.once(words.origin(), "taking d -halo as plain d");
            }
            material.numbers().put(property, finite(words));
        }
    }

    /** One number is a grey. The matrix from CIE XYZ is that of IEC 61966-2-1. */
    private Color color() {
        boolean xyz = words.take("xyz");
        double first = finite(words);
        if (words.hasWord()) {
            sawTriple = true;
        } else if (sawTriple) {
            suspectCut("its last colour has one number, unlike those before it");
        }
        Vector3 v =
                words.hasWord() ? new Vector3(first, finite(words), finite(words)) : new Vector3(first, first, first);
        if (xyz) {
            v = new Vector3(
                    v.dot(new Vector3(3.2406, -1.5372, -0.4986)),
                    v.dot(new Vector3(-0.9689, 1.8758, 0.0415)),
                    v.dot(new Vector3(0.0557, -0.2040, 1.0570)));
        }
        return new Color(Math.max(0, v.x()), Math.max(0, v.y()), Math.max(0, v.z()));
    }

    static double finite(WordScanner words) {
        double value = words.number();
        if (!Float.isFinite((float) value)) {
            throw words.unexpected("a finite number");
        }
        return value;
    }
}
