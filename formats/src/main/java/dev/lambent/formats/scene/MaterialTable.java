package dev.lambent.formats.scene;

import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.tree.Node;
import dev.lambent.internal.Names;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Material;
import java.util.HashMap;
import java.util.Map;

/** The materials of one scene file. Each is checked where it is written, whether or not an object uses it. */
final class MaterialTable {
    private final Map<String, Material> declared = new HashMap<>();
    private final PluginBlocks plugins;
    private final ReadContext context;

    MaterialTable(PluginBlocks plugins, ReadContext context) {
        this.plugins = plugins;
        this.context = context;
    }

    void declare(Node block) {
        for (Node entry : block.entries()) {
            declared.put(entry.name(), checked(entry));
        }
    }

    /** Returns the material that an object names or spells out. */
    Material use(Node node) {
        if (node.is(Node.Type.MAPPING)) {
            return checked(node);
        }
        String name = node.text("a name from materials, or a mapping");
        Material material = declared.get(name);
        if (material == null) {
            throw node.origin()
                    .error("materials has no " + Encodings.quote(name) + "; " + Names.suggest(name, declared.keySet()));
        }
        return material;
    }

    private Material checked(Node block) {
        Material material = plugins.material(block);
        context.check(material);
        return material;
    }
}
