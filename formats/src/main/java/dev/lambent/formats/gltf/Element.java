package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its path, such as {@code meshes[2].primitives[0]}, because most glTF is on one line. */
final class Element {
    private final Node node;
    private final String path;

    /** The values that animations give, by path. All elements of a file share it. */
    private final Map<String, double[]> animated;

    private @Nullable Origin origin;

    private Element(Node node, String path, Map<String, double[]> animated) {
        this.animated = animated;
        this.node = node;
        this.path = path;
    }

    static Element root(Node node) {
        return new Element(node, "", new HashMap<>());
    }

    Origin origin() {
        if (origin == null) {
            origin = path.isEmpty() ? node.origin() : Origin.of(node.origin().describe(path));
        }
        return origin;
    }

    LambentException error(String message) {
        return origin().error(message);
    }

    LambentException mismatch(String expected) {
        return named().mismatch(expected);
    }

    private Node named() {
        return path.isEmpty() ? node : node.called(path);
    }

    /** Returns the value of a key. Some exporters write null for what they leave out. */
    Optional<Element> get(String key) {
        return named().get(key).filter(value -> !value.is(Node.Type.NOTHING)).map(this::child);
    }

    Element require(String key) {
        return child(named().require(key));
    }

    private Element child(Node value) {
        return new Element(value, path.isEmpty() ? value.name() : path + "." + value.name(), animated);
    }

    Optional<Element> extension(String name) {
        return get("extensions").flatMap(extensions -> extensions.get(name));
    }

    List<Element> items() {
        List<Element> items = new ArrayList<>();
        for (Node item : named().items()) {
            items.add(new Element(item, path + "[" + items.size() + "]", animated));
        }
        return items;
    }

    /** Returns the items of a list that may be absent. */
    List<Element> items(String key) {
        return get(key).map(Element::items).orElse(List.of());
    }

    String text() {
        return named().text("text");
    }

    String text(String key, String fallback) {
        return get(key).map(Element::text).orElse(fallback);
    }

    boolean flag(String key) {
        return flag(key, false);
    }

    boolean flag(String key, boolean fallback) {
        return animated(key, 1)
                .map(value -> value[0] != 0)
                .or(() -> get(key).map(value -> value.named().flag()))
                .orElse(fallback);
    }

    /** Gives a key, which may be absent, the value that is read from now on by those methods that take a fallback. */
    void animate(String key, double[] value) {
        animated.put(path + "." + key, value);
    }

    Optional<double[]> animated(String key) {
        return animated.isEmpty() ? Optional.empty() : Optional.ofNullable(animated.get(path + "." + key));
    }

    private Optional<double[]> animated(String key, int length) {
        Optional<double[]> value = animated(key);
        if (value.isPresent() && value.get().length != length) {
            throw error("an animation gives " + value.get().length + " numbers for " + key + ", which has " + length);
        }
        return value;
    }

    boolean isMapping() {
        return node.is(Node.Type.MAPPING);
    }

    double number() {
        return named().number();
    }

    double number(String key, double fallback) {
        return animated(key, 1)
                .map(value -> value[0])
                .or(() -> get(key).map(Element::number))
                .orElse(fallback);
    }

    /** Returns a count, an offset or an index. */
    int natural() {
        double value = number();
        if (value < 0 || value > Integer.MAX_VALUE || value != Math.rint(value)) {
            throw mismatch("a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    int natural(String key, int fallback) {
        return get(key).map(Element::natural).orElse(fallback);
    }

    /** Returns an index into a list of some size. */
    int index(int size, String list) {
        int index = natural();
        if (index >= size) {
            throw error("there is no " + list + "[" + index + "]; the list has " + size);
        }
        return index;
    }

    double[] numbers() {
        return items().stream().mapToDouble(Element::number).toArray();
    }

    /** Returns a list that is as long as its default. */
    double[] numbers(String key, double... fallback) {
        double[] values = animated(key, fallback.length)
                .or(() -> get(key).map(Element::numbers))
                .orElse(fallback);
        if (values.length != fallback.length) {
            throw require(key).mismatch(fallback.length + " numbers");
        }
        return values;
    }

    /** Returns the keys of a mapping. */
    List<String> keys() {
        return named().entries().stream().map(Node::name).toList();
    }
}
