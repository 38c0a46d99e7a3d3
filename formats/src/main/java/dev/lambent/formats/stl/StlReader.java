package dev.lambent.formats.stl;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads STL. The facets' own normals are left out, since many exporters write zeros; the winding gives them. */
public final class StlReader implements ModelReader {
    private static final int SNIFFED_BYTES = 4096;

    @Override
    public String name() {
        return "stl";
    }

    @Override
    public String description() {
        return "STL, text and binary";
    }

    @Override
    public List<String> extensions() {
        return List.of("stl");
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.WITH_TIDYING;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Warnings warnings = new Warnings(context.diagnostics());
        Limits limits = new Limits(context);
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(SNIFFED_BYTES);
        }
        Facets facets = new Facets(Origin.of(file), warnings);
        if (isText(head) && !BinaryStl.fitsExactly(head, Files.size(file))) {
            TextStl.read(file, facets, limits, warnings);
        } else {
            BinaryStl.read(file, facets, limits, warnings);
        }
        return Scene.builder()
                .origin(Origin.of(file))
                .objects(facets.toObjects())
                .build();
    }

    /** Binary headers often start with "solid" too. Without its zero bytes, UTF-16 reads as ASCII. */
    private static boolean isText(byte[] head) {
        String text =
                new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
        return text.contains("endsolid") || (text.contains("facet") && text.contains("vertex"));
    }
}
