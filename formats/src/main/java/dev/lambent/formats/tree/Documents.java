package dev.lambent.formats.tree;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads YAML and JSON files. Each parser's library is loaded only when a file needs it. */
public final class Documents {
    /** The file name endings, in lower case. */
    public static final List<String> EXTENSIONS = List.of("yaml", "yml", "json");

    static final String ROOT = "the file";

    private Documents() {}

    /** Returns the tree of a file: JSON if its name says so, else YAML. An empty file gives a node of nothing. */
    public static Node read(Path file, Limits limits) throws IOException {
        byte[] bytes;
        try (InputStream in = Encodings.open(file, limits.monitor())) {
            bytes = in.readAllBytes();
        }
        String text = Encodings.decode(bytes, 0, bytes.length);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                ? JsonTree.parse(text, file, limits, false)
                : YamlTree.parse(text, file, limits);
    }

    /** Returns the tree of JSON text that came from a file. Of a key that is repeated the last value counts, as in glTF. */
    public static Node jsonWithLastValues(String text, Path file, Limits limits) throws IOException {
        return JsonTree.parse(text, file, limits, true);
    }

    static Node scalar(Origin origin, Node.Type type, String text) {
        return new Node(ROOT, origin, type, text, List.of());
    }

    static Node list(Origin origin, List<Node> items) {
        return new Node(ROOT, origin, Node.Type.LIST, "", items);
    }

    static Node mapping(Origin origin, List<Node> entries) {
        Map<String, Node> seen = new HashMap<>();
        for (Node entry : entries) {
            Node first = seen.putIfAbsent(entry.name(), entry);
            if (first != null) {
                throw entry.origin()
                        .error("the key " + Encodings.quote(entry.name()) + " is given twice; remove it here or at "
                                + first.origin());
            }
        }
        return new Node(ROOT, origin, Node.Type.MAPPING, "", entries);
    }
}
