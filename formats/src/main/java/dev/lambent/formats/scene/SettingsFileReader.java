package dev.lambent.formats.scene;

import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.tree.Documents;
import dev.lambent.formats.tree.Node;
import dev.lambent.io.SettingsReader;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a configuration file: the keys of a scene's {@code render} block, at the top level. */
public final class SettingsFileReader implements SettingsReader {
    @Override
    public String name() {
        return "config";
    }

    @Override
    public String description() {
        return "Configuration files in YAML or JSON";
    }

    @Override
    public List<String> extensions() {
        return Documents.EXTENSIONS;
    }

    @Override
    public Settings read(Path file) throws IOException {
        Node root = Documents.read(file, new Limits(Settings.NONE)).called("a configuration");
        if (root.is(Node.Type.NOTHING)) {
            return Settings.NONE;
        }
        FormatVersion.check(root);
        Optional<Node> nested = root.get("render");
        if (nested.isPresent()) {
            throw nested.get().origin().error("a configuration has no render block; put its keys at the top level");
        }
        return SettingsBlock.read(root, file).without("version");
    }
}
