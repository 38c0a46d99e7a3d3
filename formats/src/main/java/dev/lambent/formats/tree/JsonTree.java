package dev.lambent.formats.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the tree of a JSON text. Comments and trailing commas are allowed, since people edit these files. */
final class JsonTree {
    private final JsonParser parser;
    private final Path file;

    private final Limits limits;
    private final boolean lastValues;

    private JsonTree(JsonParser parser, Path file, Limits limits, boolean lastValues) {
        this.lastValues = lastValues;
        this.limits = limits;
        this.parser = parser;
        this.file = file;
    }

    static Node parse(String text, Path file, Limits limits, boolean lastValues) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                // Exporters write NaN; it is an error only where a number is read.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                // A data URI is one long string, and the text is in memory already.
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            return new JsonTree(parser, file, limits, lastValues).document();
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                return Documents.scalar(Origin.of(file), Node.Type.NOTHING, "");
            }
            Node root = value(0);
            if (parser.nextToken() != null) {
                throw origin().error("not valid JSON: more text follows the end of the document");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            // The rest of Jackson's message speaks of its own options and sources.
            String problem = malformed
                    .getOriginalMessage()
                    .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at .*|: enable `.*|, from `.*)", "");
            if (problem.contains("end-of-input")) {
                problem += "; the file may be cut short";
            }
            throw Origin.of(file, parser.currentLocation().getLineNr()).error("not valid JSON: " + problem, malformed);
        }
    }

    private Node value(int depth) throws IOException {
        Origin origin = origin();
        limits.checkNesting(depth, origin);
        return switch (parser.currentToken()) {
            case START_OBJECT -> Documents.mapping(origin, entries(depth + 1));
            case START_ARRAY -> Documents.list(origin, items(depth + 1));
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                Documents.scalar(origin, Node.Type.NUMBER, parser.getText().replace("INF", "Infinity"));
            case VALUE_TRUE, VALUE_FALSE -> Documents.scalar(origin, Node.Type.FLAG, parser.getText());
            case VALUE_STRING -> Documents.scalar(origin, Node.Type.TEXT, parser.getText());
            default -> Documents.scalar(origin, Node.Type.NOTHING, "");
        };
    }

    private List<Node> entries(int depth) throws IOException {
        List<Node> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Origin origin = origin();
            parser.nextToken();
            entries.add(value(depth).placed(key, origin));
        }
        if (!lastValues) {
            return entries;
        }
        Map<String, Node> last = new LinkedHashMap<>();
        entries.forEach(entry -> last.put(entry.name(), entry));
        return List.copyOf(last.values());
    }

    private List<Node> items(int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth));
        }
        return items;
    }

    private Origin origin() {
        return Origin.of(file, parser.currentTokenLocation().getLineNr());
    }
}
