package dev.lambent.formats.stl;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Name;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.text.WordScanner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;

/** Reads the text form: any number of solids, whose loops may have more than three corners. */
final class TextStl {
    private static final String ENDS_IN_FACET = "the file ends inside a facet, so it is cut short";

    private final WordScanner words;
    private final Facets facets;
    private final Limits limits;
    private final Warnings warnings;
    private Triples loop = new Triples();

    private boolean inSolid;
    private boolean inFacet;

    private TextStl(WordScanner words, Facets facets, Limits limits, Warnings warnings) {
        this.words = words;
        this.facets = facets;
        this.limits = limits;
        this.warnings = warnings;
    }

    static void read(Path file, Facets facets, Limits limits, Warnings warnings) throws IOException {
        try (InputStream in = Encodings.open(file, limits.monitor())) {
            new TextStl(new WordScanner(in, file, warnings), facets, limits, warnings).solids();
        }
    }

    private void solids() throws IOException {
        while (words.hasWord() || words.nextLine()) {
            if (words.take("vertex")) {
                inSolid = true;
                loop.add(number(), number(), number());
            } else if (words.take("facet")) {
                closeLoop();
                inFacet = true;
            } else if (words.take("endloop") || words.take("endfacet")) {
                closeLoop();
                inFacet = false;
            } else if (words.take("normal")) {
                skipNormal();
            } else if (words.take("solid")) {
                startOrEndSolid(true);
            } else if (words.take("endsolid")) {
                startOrEndSolid(false);
            } else if (!words.take("outer") && !words.take("loop")) {
                String word = words.word();
                // A few exporters spell it as two words.
                if (word.equalsIgnoreCase("end") && words.take("solid")) {
                    startOrEndSolid(false);
                    continue;
                }
                inSolid |= "solid".startsWith(word.toLowerCase(Locale.ROOT));
                warnings.once(
                        "unknown", words.origin(), "skipping unknown words, the first being " + Encodings.quote(word));
            }
        }
        if (loop.size() > 0 || inFacet) {
            throw words.origin().error(ENDS_IN_FACET);
        }
        if (inSolid) {
            // Some exporters leave it out.
            words.warnOfCut("it does not end with endsolid");
        }
    }

    private void startOrEndSolid(boolean start) {
        closeLoop();
        inSolid = start;
        inFacet = false;
        String name = name();
        if (start) {
            facets.startSolid(new Name(name, Origin.NONE).bare());
        }
    }

    private double number() throws IOException {
        if (!words.hasWord() && !words.nextLine()) {
            throw words.origin().error(ENDS_IN_FACET);
        }
        return words.number();
    }

    private void skipNormal() {
        while (words.hasWord() && !words.take("outer")) {
            words.word();
        }
    }

    /** A name may hold any word, unless the whole file is on one line. */
    private String name() {
        StringJoiner name = new StringJoiner(" ");
        while (words.hasWord()) {
            if (!words.take("facet")) {
                name.add(words.word());
            } else if (words.take("normal")) {
                break;
            } else {
                name.add("facet");
            }
        }
        skipNormal();
        return name.toString();
    }

    private void closeLoop() {
        if (loop.size() == 0) {
            return;
        }
        if (loop.size() < 3) {
            warnings.once(words.origin(), "skipping facets with fewer than three corners");
        }
        limits.checkTriangles((long) facets.count() + loop.size() - 2, words.origin());
        Polygon polygon = new Polygon(loop);
        IntList corners = new IntList();
        for (int i = 0; i < loop.size(); i++) {
            polygon.add(i);
            corners.add(i);
        }
        IntList triangles = new IntList();
        polygon.triangulate(corners, triangles);
        double[] facet = new double[9];
        for (int first = 0; first < triangles.size(); first += 3) {
            for (int i = 0; i < facet.length; i++) {
                facet[i] = loop.get(triangles.get(first + i / 3), i % 3);
            }
            facets.add(facet, Facets.PLAIN);
        }
        loop = new Triples();
    }
}
