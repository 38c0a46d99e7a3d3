package dev.lambent.formats.scene;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Vector3;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Builds the nodes of a scene file, for snakeyaml-engine to write. */
final class Yaml {
    /** All other text is quoted, since the reader takes more spellings for numbers and flags than YAML's schema does. */
    private static final Pattern WORD = Pattern.compile("(?!(?i:true|false|null)$)[A-Za-z][A-Za-z0-9._-]*");

    private static final DumpSettings LAYOUT = DumpSettings.builder()
            .setUseUnicodeEncoding(false)
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private static final class Text extends StringWriter implements StreamDataWriter {}

    private Yaml() {}

    static String document(Map<String, Node> entries) {
        Text text = new Text();
        new Dump(LAYOUT).dumpNode(blockMapping(entries), text);
        return text.toString();
    }

    static Node text(String text) {
        return new ScalarNode(
                Tag.STR, text, WORD.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    }

    static Node flag(boolean on) {
        return untagged(Boolean.toString(on));
    }

    static Node number(double number) {
        return untagged(Numbers.format(number));
    }

    /** Keeps every digit. */
    static Node exactNumber(double number) {
        return untagged(Double.toString(number));
    }

    /** The emitter leaves a tag out only if it is the one that the text implies. */
    private static Node untagged(String text) {
        return new ScalarNode(LAYOUT.getSchema().getScalarResolver().resolve(text, true), text, ScalarStyle.PLAIN);
    }

    static Node numbers(List<Double> numbers) {
        return oneOrList(numbers.stream().map(Yaml::number).toList());
    }

    static Node vector(Vector3 vector) {
        return numbers(List.of(vector.x(), vector.y(), vector.z()));
    }

    static Node oneOrList(List<Node> items) {
        return items.size() == 1 ? items.get(0) : new SequenceNode(Tag.SEQ, items, FlowStyle.FLOW);
    }

    /** Returns a list with one item a line. */
    static Node blockList(List<Node> items) {
        return new SequenceNode(Tag.SEQ, items, FlowStyle.BLOCK);
    }

    /** Returns a mapping on one line. */
    static Node mapping(Map<String, Node> entries) {
        return mapping(entries, FlowStyle.FLOW);
    }

    /** Returns a mapping with one entry a line. */
    static Node blockMapping(Map<String, Node> entries) {
        return mapping(entries, FlowStyle.BLOCK);
    }

    private static Node mapping(Map<String, Node> entries, FlowStyle style) {
        List<NodeTuple> pairs = entries.entrySet().stream()
                .map(entry -> new NodeTuple(text(entry.getKey()), entry.getValue()))
                .toList();
        return new MappingNode(Tag.MAP, pairs, style);
    }
}
