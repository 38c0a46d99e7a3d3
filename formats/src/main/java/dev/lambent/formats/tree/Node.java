package dev.lambent.formats.tree;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.internal.Names;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A value in a document, with its key and its line. Asking for a type that it does not have is a located error. */
public final class Node {
    /** What a node holds. */
    public enum Type {
        NOTHING,
        FLAG,
        NUMBER,
        TEXT,
        LIST,
        MAPPING
    }

    private final String name;
    private final Origin origin;
    private final Type type;
    private final String text;
    private final List<Node> children;

    /** The children of a mapping carry their keys as names. */
    Node(String name, Origin origin, Type type, String text, List<Node> children) {
        this.name = name;
        this.origin = origin;
        this.type = type;
        this.text = text;
        this.children = children;
    }

    /** Returns the same content under another name and at another place. */
    Node placed(String newName, Origin newOrigin) {
        return new Node(newName, newOrigin, type, text, children);
    }

    /** Returns the same node as errors should call it. */
    public Node called(String newName) {
        return placed(newName, origin);
    }

    /** Returns its key, or words for a node that has none. */
    public String name() {
        return name;
    }

    /** Returns the line of its key, or else its own. */
    public Origin origin() {
        return origin;
    }

    /** Returns whether it is of a type. */
    public boolean is(Type wanted) {
        return type == wanted;
    }

    /** Returns text, a number or a flag as it was written. */
    public String text(String expected) {
        if (type != Type.TEXT && type != Type.NUMBER && type != Type.FLAG) {
            throw mismatch(expected);
        }
        return text;
    }

    /** Returns a finite number. */
    public double number() {
        if (type != Type.NUMBER || !Double.isFinite(Double.parseDouble(text))) {
            throw mismatch("a number");
        }
        return Double.parseDouble(text);
    }

    /** Returns true or false. */
    public boolean flag() {
        if (type != Type.FLAG) {
            throw mismatch("true or false");
        }
        return Boolean.parseBoolean(text);
    }

    /** Returns a list of three numbers. */
    public Vector3 vector() {
        if (type != Type.LIST || children.size() != 3) {
            throw mismatch("three numbers like [0, 1, 2]");
        }
        List<Node> items = items();
        return new Vector3(
                items.get(0).number(), items.get(1).number(), items.get(2).number());
    }

    /** Returns the items of a list. */
    public List<Node> items() {
        if (type != Type.LIST) {
            throw mismatch("a list");
        }
        String itemName = name.startsWith("each item") ? name : "each item of " + name;
        List<Node> items = new ArrayList<>(children.size());
        for (Node child : children) {
            items.add(child.called(itemName));
        }
        return items;
    }

    /** Returns the items of a list, or else the node alone. */
    public List<Node> oneOrMore() {
        return type == Type.LIST ? items() : List.of(this);
    }

    /** Returns the values of a mapping, each named by its key. */
    public List<Node> entries() {
        if (type != Type.MAPPING) {
            throw mismatch("a mapping of keys to values");
        }
        return Collections.unmodifiableList(children);
    }

    /** Returns the value of a key in a mapping. */
    public Optional<Node> get(String key) {
        for (Node entry : entries()) {
            if (entry.name.equals(key)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** Returns the value of a key that a mapping must have. */
    public Node require(String key) {
        return get(key).orElseThrow(() -> origin.error(name + " needs the key \"" + key + "\""));
    }

    /** Returns the value of whichever of some keys a mapping has, and checks that it has no second. */
    public Optional<Node> atMostOneOf(List<String> keys) {
        List<Node> given =
                entries().stream().filter(entry -> keys.contains(entry.name)).toList();
        if (given.size() > 1) {
            throw given.get(1)
                    .origin
                    .error(name + " takes \"" + given.get(0).name + "\" or \"" + given.get(1).name + "\", not both");
        }
        return given.stream().findFirst();
    }
    /** Checks that a mapping has no key but these. */
    public void allowOnly(List<String> keys) {
        for (Node entry : entries()) {
            if (!keys.contains(entry.name)) {
                throw entry.origin.error(
                        name + " has no key " + Encodings.quote(entry.name) + "; " + Names.suggest(entry.name, keys));
            }
        }
    }

    /** Returns the error for a node that is not what was expected. */
    public LambentException mismatch(String expected) {
        String found = switch (type) {
            case NOTHING -> "empty" + text;
            case FLAG, NUMBER -> text;
            case TEXT -> Encodings.quote(text);
            case LIST -> "a list of " + children.size();
            case MAPPING -> "a mapping";
        };
        return origin.error(name + " must be " + expected + ", not " + found);
    }
}
