package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads the statements of an OBJ file. */
final class ObjParser {
    private final WordScanner words;
    private final Warnings warnings;
    private final ObjContent content = new ObjContent();
    private final ObjEnding ending = new ObjEnding(content);
    private final Map<String, Map<Topology, Faces>> byMaterial = new HashMap<>();
    private final Map<String, Integer> smoothingGroups = new HashMap<>();
    private Map<Topology, Faces> current;
    private int smoothingGroup = Faces.UNSTATED;

    private final Limits limits;
    private final Origin origin;
    private long primitives;

    /** The number of vertices before the last face. */
    private int verticesOfEarlierParts;

    private PartName object = PartName.NONE;

    private ObjParser(WordScanner words, Limits limits, Origin origin, Warnings warnings) {
        this.limits = limits;
        this.origin = origin;
        this.words = words;
        this.warnings = warnings;
        current = lists(new Name("", Origin.NONE));
    }

    static ObjContent parse(Path file, Limits limits, Warnings warnings) throws IOException {
        try (InputStream in = Encodings.open(file, limits.monitor())) {
            ObjParser parser = new ObjParser(new WordScanner(in, file, warnings), limits, Origin.of(file), warnings);
            parser.words.readComments("#MRGB", parser::polypaint);
            while (parser.words.nextLine()) {
                if (parser.words.sees('v') || parser.words.sees('V')) {
                    parser.ending.sawVertexData(parser.words.lineNumber());
                }
                parser.statement();
            }
            parser.ending
                    .signOfCut(parser.words.lineNumber(), parser.words.endsInLine())
                    .ifPresent(parser.words::warnOfCut);
            return parser.content;
        }
    }

    private void statement() {
        if (words.take("v")) {
            vertex();
        } else if (words.take("f")) {
            element(Topology.TRIANGLES);
        } else if (words.take("vt")) {
            content.uvs.add(words.number(), words.hasWord() ? words.number() : 0, 0);
        } else if (words.take("vn")) {
            content.normals.add(words.number(), words.number(), words.number());
        } else {
            rareStatement(words.word());
        }
    }

    private void rareStatement(String keyword) {
        if (words.endsInLine()
                && !words.hasWord()
                && !keyword.equalsIgnoreCase("g")
                && !keyword.equalsIgnoreCase("end")) {
            words.warnOfCut("its last line is only " + Encodings.quote(keyword));
            return;
        }
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "usemtl" -> {
                current = lists(new Name(words.rest(), words.origin()));
                if (words.endsInLine()) {
                    words.warnOfCut("no face follows its last usemtl");
                }
            }
            case "mtllib" -> content.libraries.add(new Name(words.rest(), words.origin()));
            case "s" -> smoothingGroup = smoothingGroup(words.word().toLowerCase(Locale.ROOT));
            case "fo" -> element(Topology.TRIANGLES);
            case "l" -> element(Topology.LINES);
            case "p" -> element(Topology.POINTS);
            case "curv", "curv2", "surf" ->
                warnings.once(words.origin(), "free-form curves and surfaces are not drawn");
            case "o" -> {
                object = PartName.of(new Name(words.rest(), Origin.NONE).bare());
                content.parts.start(words.lineNumber(), object);
            }
            case "g" -> content.parts.start(words.lineNumber(), groups());
            case "mg",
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
                // These tune curves and other programs' displays.
            }
            default ->
                warnings.once(
                        "unknown",
                        words.origin(),
                        "skipping unknown statements, the first being " + Encodings.quote(keyword));
        }
    }

    /** Each word is a group that the faces belong to. Maya and SketchUp write the innermost first. */
    private PartName groups() {
        PartName inner = PartName.NONE;
        while (words.hasWord()) {
            String group = words.word();
            if (!group.equals("default")
                    && !group.equals("(null)")
                    && !object.steps().contains(group)) {
                inner = inner.within(PartName.of(group));
            }
            limits.step();
        }
        return inner.within(object);
    }

    /** After x, y and z comes nothing, a weight that only curves use, or a colour. */
    private void vertex() {
        int index = content.positions.add(words.number(), words.number(), words.number());
        limits.checkVertices(index + 1L, origin);
        double red = words.hasWord() ? words.number() : 0;
        double green = words.hasWord() ? words.number() : 0;
        if (words.hasWord()) {
            while (content.colors.size() < index) {
                content.colors.add(Double.NaN, Double.NaN, Double.NaN);
            }
            content.colors.add(red, green, words.number());
        }
    }

    /** ZBrush follows the vertices of a part with their colours, eight hex digits each: a mask, red, green and blue. */
    private void polypaint(String line) {
        String digits = line.strip();
        if (digits.length() % 8 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            warnings.once(words.origin(), "skipping #MRGB lines that do not hold eight hex digits for each vertex");
            return;
        }
        while (content.colors.size() < verticesOfEarlierParts) {
            content.colors.add(Double.NaN, Double.NaN, Double.NaN);
        }
        for (int at = 0; at < digits.length() && content.colors.size() < content.positions.size(); at += 8) {
            int color = HexFormat.fromHexDigits(digits, at + 2, at + 8);
            content.colors.add((color >> 16) / 255.0, (color >> 8 & 255) / 255.0, (color & 255) / 255.0);
        }
    }

    private void element(Topology topology) {
        verticesOfEarlierParts = content.positions.size();
        Faces faces = Objects.requireNonNull(current.get(topology));
        int fewest = topology.corners();
        for (int corners = 1; words.hasWord(); corners++) {
            if (corners >= fewest) {
                limits.checkTriangles(++primitives, origin);
            }
            int position = index(faces, content.positions, "vertex");
            boolean more = words.sees('/');
            int uv = more ? optionalIndex(faces, content.uvs, "texture coordinate") : Faces.ABSENT;
            int normal = more ? optionalIndex(faces, content.normals, "normal") : Faces.ABSENT;
            if (!words.atEndOfWord()) {
                throw words.unexpected("a corner like 1, 1/2, 1//3 or 1/2/3");
            }
            if (position == Faces.ABSENT) {
                throw words.origin().error("a " + faces.noun() + " uses vertex 0, but OBJ counts from 1");
            }
            faces.addCorner(position, uv, normal);
        }
        faces.endFace(smoothingGroup, words.lineNumber());
        ending.sawElement(faces);
    }

    private int optionalIndex(Faces faces, Triples list, String noun) {
        return words.take('/') && !words.sees('/') && !words.atEndOfWord() ? index(faces, list, noun) : Faces.ABSENT;
    }

    /** Some exporters write 0 for a texture coordinate or normal that they lack, which comes out as absent. */
    private int index(Faces faces, Triples list, String noun) {
        int written = words.integer();
        if (written < -list.size()) {
            throw words.origin()
                    .error("a " + faces.noun() + " uses " + noun + " " + written + ", but only " + list.size()
                            + " come before it");
        }
        return written < 0 ? list.size() + written : written - 1;
    }

    private Map<Topology, Faces> lists(Name material) {
        return byMaterial.computeIfAbsent(material.text(), text -> {
            limits.checkInstances(byMaterial.size(), origin);
            Map<Topology, Faces> added = new EnumMap<>(Topology.class);
            for (Topology topology : List.of(Topology.TRIANGLES, Topology.LINES, Topology.POINTS)) {
                Faces faces = new Faces(text.isEmpty() ? null : material, topology);
                added.put(topology, faces);
                content.faces.add(faces);
            }
            return added;
        });
    }

    private int smoothingGroup(String name) {
        return name.equals("off") || name.equals("0") || name.isEmpty()
                ? Faces.FLAT
                : smoothingGroups.computeIfAbsent(name, added -> smoothingGroups.size() + 1);
    }
}
