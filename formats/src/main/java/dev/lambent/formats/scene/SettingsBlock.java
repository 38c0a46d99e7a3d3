package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;

/** Turns a mapping into the text that flags would give. Whoever declares a setting parses it. */
final class SettingsBlock {
    private SettingsBlock() {}

    static Settings read(Node block, Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Settings settings = Settings.NONE;
        for (Node entry : block.entries()) {
            settings = settings.with(entry.name(), text(entry), entry.origin(), folder);
        }
        return settings;
    }

    /** Returns a value's text; the items of a list are joined by commas. */
    static String text(Node node) {
        if (node.is(Node.Type.LIST)) {
            return node.items().stream().map(SettingsBlock::text).collect(Collectors.joining(","));
        }
        if (node.is(Node.Type.NUMBER)) {
            // Programs that write JSON often spell 800 as 800.0.
            return node.text("a number").replaceFirst("(?<=[0-9])\\.0*$", "");
        }
        return node.is(Node.Type.FLAG) ? Boolean.toString(node.flag()) : node.text("a word, a number or a list");
    }
}
