package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads the statements of an OBJ file. */
final class ObjParser {
    private final WordScanner words;
    private final Warnings warnings;
    private final ObjContent content = new ObjContent();
    private final Map<String, Faces> facesByMaterial = new HashMap<>();
    private final Map<String, Integer> smoothingGroups = new HashMap<>();
    private Faces faces = new Faces(null);
    private int smoothingGroup = Faces.UNSTATED;

    private ObjParser(WordScanner words, Warnings warnings) {
        this.words = words;
        this.warnings = warnings;
        content.faces.add(faces);
    }

    static ObjContent parse(Path file, Warnings warnings) throws IOException {
        try (InputStream in = Encodings.open(file)) {
            ObjParser parser = new ObjParser(new WordScanner(in, file, warnings), warnings);
            while (parser.words.nextLine()) {
                parser.statement();
            }
            return parser.content;
        }
    }

    private void statement() {
        if (words.take("v")) {
            vertex();
        } else if (words.take("f")) {
            face();
        } else if (words.take("vt")) {
            content.uvs.add(words.number(), words.hasWord() ? words.number() : 0, 0);
        } else if (words.take("vn")) {
            content.normals.add(words.number(), words.number(), words.number());
        } else {
            rareStatement(words.word());
        }
    }

    private void rareStatement(String keyword) {
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "usemtl" -> useMaterial(new Name(words.rest(), words.origin()));
            case "mtllib" -> content.libraries.add(new Name(words.rest(), words.origin()));
            case "s" -> smoothingGroup = smoothingGroup(words.word().toLowerCase(Locale.ROOT));
            case "fo" -> face();
            case "l", "p" -> warnings.once(words.origin(), "lines and points are not drawn");
            case "curv", "curv2", "surf" ->
                warnings.once(words.origin(), "free-form curves and surfaces are not drawn");
            case "o",
                    "g",
                    "mg",
                    "vp",
                    "cstype",
                    "deg",
                    "bmat",
                    "step",
                    "parm",
                    "trim",
                    "hole",
                    "scrv",
                    "sp",
                    "end",
                    "con",
                    "bevel",
                    "c_interp",
                    "d_interp",
                    "lod",
                    "shadow_obj",
                    "trace_obj",
                    "ctech",
                    "stech" -> {
                // These name things, or tune curves and other programs' displays.
            }
            default ->
                warnings.once(
                        "unknown",
                        words.origin(),
                        "skipping unknown statements, the first being " + Encodings.quote(keyword));
        }
    }

    /** After x, y and z comes nothing, a weight that only curves use, or a colour. */
    private void vertex() {
        int index = content.positions.add(words.number(), words.number(), words.number());
        double red = words.hasWord() ? words.number() : 0;
        double green = words.hasWord() ? words.number() : 0;
        if (words.hasWord()) {
            while (content.colors.size() < index) {
                content.colors.add(Double.NaN, Double.NaN, Double.NaN);
            }
            content.colors.add(red, green, words.number());
        }
    }

    private void face() {
        while (words.hasWord()) {
            int position = index(content.positions, "vertex");
            int uv = optionalIndex(content.uvs, "texture coordinate");
            int normal = optionalIndex(content.normals, "normal");
            if (!words.atEndOfWord()) {
                throw words.unexpected("a corner like 1, 1/2, 1//3 or 1/2/3");
            }
            if (position == Faces.ABSENT) {
                throw words.origin().error("a face uses vertex 0, but OBJ counts from 1");
            }
            faces.addCorner(position, uv, normal);
        }
        faces.endFace(smoothingGroup, words.lineNumber());
    }

    private int optionalIndex(Triples list, String noun) {
        return words.take('/') && !words.sees('/') && !words.atEndOfWord() ? index(list, noun) : Faces.ABSENT;
    }

    /** Some exporters write 0 for a texture coordinate or normal that they lack, which comes out as absent. */
    private int index(Triples list, String noun) {
        int written = words.integer();
        if (written < -list.size()) {
            throw words.origin()
                    .error("a face uses " + noun + " " + written + ", but only " + list.size() + " come before it");
        }
        return written < 0 ? list.size() + written : written - 1;
    }

    private void useMaterial(Name name) {
        faces = facesByMaterial.computeIfAbsent(name.text(), text -> {
            Faces added = new Faces(text.isEmpty() ? null : name);
            content.faces.add(added);
            return added;
        });
    }

    private int smoothingGroup(String name) {
        return name.equals("off") || name.equals("0") || name.isEmpty()
                ? Faces.FLAT
                : smoothingGroups.computeIfAbsent(name, added -> smoothingGroups.size() + 1);
    }
}
