package dev.lambent.formats.scene;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.tree.Node;
import dev.lambent.internal.Names;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The materials of one scene file. Each is checked where it is written, whether or not an object uses it. */
final class MaterialTable {
    private final Map<String, Node> written = new HashMap<>();
    private final Map<String, Material> declared = new HashMap<>();
    /** The names that are being read, each within the one before. */
    private final Set<String> open = new LinkedHashSet<>();

    private final PluginBlocks plugins;
    private final NamedFiles files;
    private final ReadContext context;
    private int depth;

    MaterialTable(PluginBlocks plugins, NamedFiles files) {
        this.plugins = plugins;
        this.files = files;
        context = files.context();
    }

    void declare(Node block) {
        block.entries().forEach(entry -> written.put(entry.name(), entry));
        block.entries().forEach(entry -> named(entry.name(), entry.origin()));
    }

    /** Returns the material that an object names or spells out. */
    Material use(Node node) {
        if (node.is(Node.Type.MAPPING)) {
            return checked(node);
        }
        String name = node.text("a name from materials, a file, or a mapping");
        if (written.containsKey(name)) {
            return named(name, node.origin());
        }
        if (isFile(name)) {
            return inFile(node);
        }
        throw node.origin()
                .error("materials has no " + Encodings.quote(name) + "; " + Names.suggest(name, written.keySet()));
    }

    /** A nested material can also be just the name of a model. */
    private Material nested(Node node) {
        if (depth == Material.MOST_NESTED) {
            throw node.origin()
                    .error("a material can hold at most " + Material.MOST_NESTED + " others, at all depths together");
        }
        String name = node.is(Node.Type.TEXT) ? node.text("a name") : "";
        if (!written.containsKey(name)
                && context.plugins(ReflectionModel.KIND).stream()
                        .anyMatch(model -> model.name().equals(name))) {
            return Material.of(name).withValues(Values.at(node.origin()));
        }
        depth++;
        Material material = use(node);
        depth--;
        return material;
    }

    private Material named(String name, Origin origin) {
        Material material = declared.get(name);
        if (material == null) {
            if (!open.add(name)) {
                throw origin.error("the material " + Encodings.quote(name) + " holds itself: "
                        + String.join(" > ", open) + " > " + name);
            }
            Node node = requireNonNull(written.get(name));
            material =
                    (node.is(Node.Type.TEXT) && isFile(node.text("a path")) ? inFile(node) : checked(node)).named(name);
            open.remove(name);
            declared.put(name, material);
        }
        return material;
    }

    private boolean isFile(String name) {
        return context.plugins(ModelReader.KIND).stream()
                .filter(ModelReader::readsMaterials)
                .flatMap(reader -> reader.extensions().stream())
                .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
    }

    private Material inFile(Node path) {
        List<Material> found = files.model(path).objects().stream()
                .map(SceneObject::material)
                .distinct()
                .toList();
        if (found.size() != 1) {
            throw path.origin()
                    .error(Encodings.quote(path.text("a path")) + " must hold one material, and holds " + found.size());
        }
        return found.get(0);
    }

    private Material checked(Node block) {
        Material material = plugins.material(block, this::nested);
        context.check(material);
        return material;
    }
}
