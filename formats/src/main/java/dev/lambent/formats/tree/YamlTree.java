package dev.lambent.formats.tree;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.internal.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds the tree of a YAML 1.2 text from parser events, so no tag ever creates an object. */
final class YamlTree {

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");

    private final Parser parser;
    private final Path file;
    private final Limits limits;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** Counted as if every alias were written out, as is the greatest depth within the node being read. */
    private long nodes;

    private int deepest;
    private long aliasedNodes;

    private record Anchored(Node node, long size, int height) {}

    private YamlTree(Parser parser, Path file, Limits limits) {
        this.limits = limits;
        this.parser = parser;
        this.file = file;
    }

    static Node parse(String text, Path file, Limits limits) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        try {
            return new YamlTree(new ParserImpl(settings, new StreamReader(settings, text)), file, limits).document();
        } catch (MarkedYamlEngineException malformed) {
            String context = malformed
                    .getContextMark()
                    .map(mark -> " (" + malformed.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            String hint = text.indexOf('\u00a0') < 0
                    ? ""
                    : "; the file has no-break spaces, which YAML does not take as spaces";
            int end = text.codePointCount(0, text.length());
            if (malformed
                    .getProblemMark()
                    .filter(mark -> mark.getIndex() >= end)
                    .isPresent()) {
                hint += "; the file may be cut short";
            }
            throw origin(file, malformed.getProblemMark())
                    .error("not valid YAML: " + malformed.getProblem() + context + hint, malformed);
        } catch (ReaderException malformed) {
            int line = (int) text.substring(0, text.indexOf(malformed.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw Origin.of(file, line)
                    .error(
                            String.format(
                                    Locale.ROOT,
                                    "not valid YAML: the character U+%04X is not allowed",
                                    malformed.getCodePoint()),
                            malformed);
        } catch (YamlEngineException | NumberFormatException malformed) {
            throw Origin.of(file).error("not valid YAML: " + malformed.getMessage(), malformed);
        }
    }

    private Node document() {
        take(Event.ID.StreamStart);
        Node root = Documents.scalar(Origin.of(file), Node.Type.NOTHING, "");
        while (take(Event.ID.DocumentStart)) {
            Node next = value(0);
            if (root.is(Node.Type.NOTHING)) {
                root = next;
            } else if (!next.is(Node.Type.NOTHING)) {
                throw next.origin().error("a second YAML document starts here; a file holds one");
            }
            take(Event.ID.DocumentEnd);
        }
        return root;
    }

    private Node value(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Origin origin = origin(file, event.getStartMark());
        limits.checkNesting(depth, origin);
        if (event instanceof AliasEvent alias) {
            return expand(alias.getAlias().getValue(), origin, depth);
        }
        long nodesBefore = nodes++;
        int deepestBefore = deepest;
        deepest = depth;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, origin);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = Documents.list(origin, items(depth + 1));
        } else {
            node = Documents.mapping(origin, entries(depth + 1));
        }
        event.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(node, nodes - nodesBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node expand(String name, Origin origin, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw origin.error("no finished anchor is named " + Encodings.quote(name) + "; "
                    + Names.suggest(name, anchors.keySet()));
        }
        nodes += anchored.size;
        aliasedNodes += anchored.size;
        limits.checkAliasedValues(aliasedNodes, origin);
        deepest = Math.max(deepest, depth + anchored.height);
        limits.checkNesting(deepest, origin);
        return anchored.node.placed(Documents.ROOT, origin);
    }

    private static Node scalar(ScalarEvent event, Origin origin) {
        String text = event.getValue();
        if (!event.isPlain() || event.getTag().orElse("").endsWith(":str")) {
            return Documents.scalar(origin, Node.Type.TEXT, text);
        }
        return switch (text) {
            case "" -> Documents.scalar(origin, Node.Type.NOTHING, " (a value that starts with # needs quotes)");
            case "~", "null", "Null", "NULL" -> Documents.scalar(origin, Node.Type.NOTHING, "");
            case "true", "True", "TRUE", "false", "False", "FALSE" -> Documents.scalar(origin, Node.Type.FLAG, text);
            default ->
                Documents.scalar(origin, NUMBER.matcher(text).matches() ? Node.Type.NUMBER : Node.Type.TEXT, text);
        };
    }

    private List<Node> items(int depth) {
        List<Node> items = new ArrayList<>();
        while (!take(Event.ID.SequenceEnd)) {
            items.add(value(depth));
        }
        return items;
    }

    /** The key {@code <<} merges in other mappings; a mapping's own keys win, then those of earlier merges. */
    private List<Node> entries(int depth) {
        List<Node> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        while (!take(Event.ID.MappingEnd)) {
            Node key = value(depth).called("a key");
            Node entry = value(depth).placed(key.text("a name"), key.origin());
            if (entry.name().equals("<<")) {
                entry.oneOrMore().forEach(source -> merged.addAll(source.entries()));
            } else {
                entries.add(entry);
                keys.add(entry.name());
            }
        }
        for (Node entry : merged) {
            if (keys.add(entry.name())) {
                entries.add(entry);
            }
        }
        return entries;
    }

    private boolean take(Event.ID id) {
        boolean found = parser.checkEvent(id);
        if (found) {
            parser.next();
        }
        return found;
    }

    private static Origin origin(Path file, Optional<Mark> mark) {
        return mark.isPresent() ? Origin.of(file, mark.get().getLine() + 1) : Origin.of(file);
    }
}
