package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Projection;
import dev.lambent.scene.Shape;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the mappings that configure a plugin. It goes by the form of each value, and asks the plugin only which keys name data files or materials. */
final class PluginBlocks {
    private static final String TYPE = "type";
    private static final String MODEL = "model";

    private final NamedFiles files;
    private final DataKeys dataKeys;

    PluginBlocks(NamedFiles files) {
        this.files = files;
        dataKeys = new DataKeys(files.context());
    }

    /** Nested materials come first, so that a path such as {@code base.roughness} changes one wherever it is written. */
    Material material(Node block, Function<Node, Material> nested) {
        Material material = Material.of(name(block, MODEL, "blinn-phong"))
                .withValues(Values.at(block.get(MODEL).orElse(block).origin()));
        List<Node> rest = new ArrayList<>();
        for (Node entry : block.entries()) {
            if (dataKeys.holdsMaterial(material, entry.name())) {
                material = material.with(entry.name(), nested.apply(entry));
            } else if (!entry.name().equals(MODEL)) {
                rest.add(entry);
            }
        }
        for (Node entry : rest) {
            material =
                    material.withValues(material.values().with(entry.name(), value(entry, material), entry.origin()));
        }
        return material;
    }

    Light light(Node item) {
        Node block = item.called("a light");
        return configure(Light.of(block.require(TYPE).text("a name")), block, TYPE);
    }

    /** An effect may be given by its name alone. */
    Effect effect(Node item) {
        if (item.is(Node.Type.TEXT)) {
            return Effect.of(item.text("a name")).withValues(Values.at(item.origin()));
        }
        Node block = item.called("an effect");
        return configure(Effect.of(block.require(TYPE).text("a name")), block, TYPE);
    }

    Shape shape(Node node) {
        if (node.is(Node.Type.MAPPING)) {
            return configure(Shape.of(node.require(TYPE).text("a name")), node, TYPE);
        }
        return Shape.of(node.text("a name, or a shape like {type: torus, tube: 0.1}"))
                .withValues(Values.at(node.origin()));
    }

    /** Returns the plugin that a camera names, with all but the keys that place the camera. */
    Optional<Projection> projection(Node block, List<String> placement) {
        return block.get(TYPE).map(type -> {
            Projection projection = Projection.of(type.text("a name"));
            Values values = Values.at(type.origin());
            for (Node entry : block.entries()) {
                if (!entry.name().equals(TYPE) && !placement.contains(entry.name())) {
                    values = values.with(entry.name(), value(entry, projection), entry.origin());
                }
            }
            return projection.withValues(values);
        });
    }

    Fog fog(Node block) {
        return configure(Fog.of(name(block, TYPE, "linear")), block, TYPE);
    }

    private TextureMap map(Node node) {
        if (node.is(Node.Type.TEXT)) {
            return TextureMap.of("image")
                    .withValues(Values.at(node.origin()).with("file", images(node), node.origin()));
        }
        if (!node.is(Node.Type.MAPPING)) {
            throw node.mismatch("a path or a map like {file: picture.png}");
        }
        return configure(TextureMap.of(name(node, TYPE, "image")), node, TYPE);
    }

    private static String name(Node block, String key, String fallback) {
        return block.get(key).map(node -> node.text("a name")).orElse(fallback);
    }

    /** The set begins at the plugin's name, so that an unknown name is reported on its own line. */
    private <T extends Configured<T>> T configure(T use, Node block, String nameKey) {
        Values values = Values.at(block.get(nameKey).orElse(block).origin());
        for (Node entry : block.entries()) {
            if (!entry.name().equals(nameKey)) {
                values = values.with(entry.name(), value(entry, use), entry.origin());
            }
        }
        return use.withValues(values);
    }

    private Value value(Node node, Configured<?> use) {
        if (node.is(Node.Type.TEXT) && dataKeys.includes(use, node.name())) {
            return new Value.Data(files.data(node));
        }
        if (node.name().equals("file")) {
            return images(node);
        }
        // A mapping can only be a map. Under a misspelt key, the plugin's check then suggests the right one.
        if (node.name().endsWith("Map") || node.is(Node.Type.MAPPING)) {
            return new Value.Maps(node.oneOrMore().stream().map(this::map).toList());
        }
        if (node.is(Node.Type.FLAG)) {
            return new Value.Flag(node.flag());
        }
        if (node.is(Node.Type.NUMBER) || node.is(Node.Type.LIST)) {
            List<Double> numbers = new ArrayList<>();
            flatten(node, numbers);
            return new Value.Row(numbers);
        }
        return new Value.Text(node.text("given a value"));
    }

    private Value images(Node node) {
        return new Value.Images(node.oneOrMore().stream().map(files::image).toList());
    }

    private static void flatten(Node node, List<Double> numbers) {
        if (node.is(Node.Type.LIST)) {
            node.items().forEach(item -> flatten(item, numbers));
        } else {
            numbers.add(node.number());
        }
    }
}
