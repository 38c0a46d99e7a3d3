package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The objects of an FBX file, with their properties and connections. */
final class FbxDocument {
    final String program;
    final Item settings;
    final Item root;
    final List<Item> items = new ArrayList<>();

    /** A model, a camera's or lamp's attribute, a deformer, a texture or the like. */
    static final class Item {
        final FbxRecords.Entry entry;

        /** What is connected to it as a whole, in the order of the file. */
        final List<Item> children = new ArrayList<>();

        /** What is connected to each of its properties. */
        final Map<String, Item> links = new HashMap<>();

        private final FbxRecords.Entry template;

        private Item(FbxRecords.Entry entry, FbxRecords.Entry template) {
            this.entry = entry;
            this.template = template;
        }

        /** A text file has "Class::name", and a binary one the name, two bytes and the class. */
        String name() {
            String both = entry.value(1);
            return both.contains("\0") ? both.substring(0, both.indexOf('\0')) : both.replaceFirst("^\\w*::", "");
        }

        List<Item> children(String type) {
            return children.stream()
                    .filter(child -> child.entry.name().equals(type))
                    .toList();
        }

        /** Returns a property's first number. Files leave out those that equal their class's template. */
        double number(String property, double fallback) {
            return Stream.of(entry, template)
                    .flatMap(holder -> holder.child("Properties70").children().stream())
                    .filter(own -> own.value(0).equals(property))
                    .findFirst()
                    .map(own -> parse(own.value(4), fallback))
                    .orElse(fallback);
        }
    }

    FbxDocument(FbxRecords.Entry records, Path file) {
        FbxRecords.Entry none = new FbxRecords.Entry("");
        program = records.child("FBXHeaderExtension").child("Creator").value(0);
        settings = new Item(records.child("GlobalSettings"), none);
        root = new Item(none, none);
        Map<String, FbxRecords.Entry> templates = new HashMap<>();
        records.child("Definitions")
                .all("ObjectType")
                .forEach(type -> templates.put(type.value(0), type.child("PropertyTemplate")));
        Map<String, Item> byId = new HashMap<>(Map.of("0", root));
        for (FbxRecords.Entry entry : records.child("Objects").children()) {
            items.add(new Item(entry, templates.getOrDefault(entry.name(), none)));
            byId.putIfAbsent(entry.value(0), items.get(items.size() - 1));
        }
        if (records.all("Connections").isEmpty()) {
            throw Origin.of(file).error("the file has no Connections; it may be cut short");
        }
        for (FbxRecords.Entry connection : records.child("Connections").children()) {
            Item from = byId.get(connection.value(1));
            Item to = byId.get(connection.value(2));
            if (from != null && to != null && connection.value(0).equals("OO")) {
                to.children.add(from);
            } else if (from != null && to != null) {
                to.links.put(connection.value(3), from);
            }
        }
    }

    static double parse(String text, double fallback) {
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : fallback;
        } catch (NumberFormatException notOne) {
            return fallback;
        }
    }
}
