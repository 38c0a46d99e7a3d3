package dev.lambent.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The named parts of a scene within their groups, in the order of the file, as {@code lambent info} lists them. */
final class PartTree {
    private final Map<String, PartTree> children = new LinkedHashMap<>();

    /** These count what is in the groups below too. */
    private int objects;

    private long triangles;

    private PartTree() {}

    static PartTree of(Scene scene) {
        PartTree root = new PartTree();
        for (SceneObject object : scene.objects()) {
            PartTree node = root;
            for (String step : object.name().steps()) {
                node = node.children.computeIfAbsent(step, name -> new PartTree());
                node.objects++;
                node.triangles += object.mesh().topology() == Topology.TRIANGLES
                        ? object.mesh().triangleCount()
                        : 0;
            }
        }
        return root;
    }

    /** Returns a line for each group and part below this one. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        addLines("  ", lines);
        return lines;
    }

    private void addLines(String indent, List<String> lines) {
        children.forEach((name, child) -> {
            lines.add(indent + name + ": " + child.triangles + (child.triangles == 1 ? " triangle" : " triangles"));
            child.addLines(indent + "  ", lines);
        });
    }

    void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("parts");
        for (Map.Entry<String, PartTree> child : children.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", child.getKey());
            json.writeNumberField("objects", child.getValue().objects);
            json.writeNumberField("triangles", child.getValue().triangles);
            child.getValue().write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
