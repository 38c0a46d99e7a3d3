package dev.lambent.formats.gltf;

import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.formats.tree.Node;
import dev.lambent.io.ReadContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The top-level lists of one file, with what every part of the reader needs to report on it. */
final class GltfDocument {
    final Element root;
    final Path file;
    final ReadContext context;
    final Warnings warnings;
    final Limits limits;
    private final Map<String, List<Element>> lists = new HashMap<>();

    GltfDocument(Node json, Path file, ReadContext context, Warnings warnings) {
        this.root = Element.root(json);
        this.file = file;
        this.context = context;
        this.warnings = warnings;
        this.limits = new Limits(context);
        checkVersion();
    }

    private void checkVersion() {
        Optional<Element> version = root.get("asset").flatMap(asset -> asset.get("version"));
        if (version.isEmpty()) {
            warn(root, "there is no asset.version; assuming glTF 2.0");
        } else if (!version.get().text().matches("2(\\..*)?")) {
            throw version.get()
                    .error("this is glTF " + Encodings.quote(version.get().text()) + "; only 2.0 is read");
        }
        Optional<Element> least = root.get("asset").flatMap(asset -> asset.get("minVersion"));
        if (least.isPresent() && !least.get().text().matches("2(\\.0)*")) {
            throw least.get()
                    .error("the file needs glTF " + Encodings.quote(least.get().text()) + "; only 2.0 is read");
        }
    }

    List<Element> list(String name) {
        return lists.computeIfAbsent(name, root::items);
    }

    List<Element> lights() {
        return lists.computeIfAbsent(
                Lights.EXTENSION,
                name -> root.extension(name).map(found -> found.items("lights")).orElse(List.of()));
    }

    /** Returns the checked index that a reference gives into a list. */
    int index(String list, Element reference) {
        return reference.index(list(list).size(), list);
    }

    /** Returns what a reference names. It is the same object each time, so it can be the key of a cache. */
    Element follow(String list, Element reference) {
        return list(list).get(index(list, reference));
    }

    /** Warns at the first place that has a fault. */
    void warn(Element place, String message) {
        warnings.once(place.origin(), message);
    }

    /** Returns a number brought into its range, with a warning if it was outside. */
    double clamped(Element place, String key, double value, double min, double max) {
        if (value < min || value > max) {
            warn(place, key + " is outside its range; assuming the nearest value within it");
        }
        return Math.max(min, Math.min(max, value));
    }
}
