package dev.lambent.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.io.Inventory;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What {@code lambent info} prints, as lines or as JSON. */
final class InfoReport {
    private final Inventory inventory;
    private final Bounds bounds;
    private final Map<String, Long> counts = new LinkedHashMap<>();

    /** How many objects use each material. */
    private final Map<Material, Integer> materials = new LinkedHashMap<>();

    InfoReport(Inventory inventory) {
        this.inventory = inventory;
        Scene scene = inventory.scene();
        bounds = scene.bounds();
        List<Mesh> meshes = scene.objects().stream().map(SceneObject::mesh).toList();
        counts.put("objects", (long) meshes.size());
        counts.put("meshes", meshes.stream().distinct().count());
        counts.put("vertices", meshes.stream().mapToLong(Mesh::vertexCount).sum());
        counts.put("triangles", count(meshes, Topology.TRIANGLES));
        counts.put("lines", count(meshes, Topology.LINES));
        counts.put("points", count(meshes, Topology.POINTS));
        counts.put("lights", (long) scene.lights().map(List::size).orElse(0));
        for (SceneObject object : scene.objects()) {
            Stream.concat(Stream.of(object.material()), object.backMaterial().stream())
                    .distinct()
                    .forEach(material -> materials.merge(material, 1, Integer::sum));
        }
    }

    private static long count(List<Mesh> meshes, Topology topology) {
        return meshes.stream()
                .filter(mesh -> mesh.topology() == topology)
                .mapToLong(mesh -> mesh.indices().length / topology.corners())
                .sum();
    }

    private static List<String> maps(Material material) {
        Values values = material.values();
        return values.names().stream()
                .filter(name -> values.get(name).orElseThrow() instanceof Value.Maps)
                .toList();
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts.forEach((name, count) -> lines.add(name + ": " + count));
        lines.add("camera: " + (inventory.scene().camera().isPresent() ? "its own" : "automatic"));
        if (!bounds.isEmpty()) {
            lines.add("bounds: " + text(bounds.min()) + " to " + text(bounds.max()));
            lines.add("size: " + text(bounds.max().sub(bounds.min())));
        }
        List<String> parts = PartTree.of(inventory.scene()).lines();
        lines.add("parts: " + parts.size());
        lines.addAll(parts);
        inventory.choices().forEach((setting, names) -> {
            lines.add(setting + "s: " + names.size());
            for (int i = 0; i < names.size(); i++) {
                lines.add(("  " + i + " " + names.get(i)).stripTrailing());
            }
        });
        lines.add("materials: " + materials.size());
        materials.forEach((material, users) -> lines.add("  "
                + material.values().origin().describe(material.type())
                + (maps(material).isEmpty() ? "" : " with " + String.join(", ", maps(material)))
                + " on " + users + (users == 1 ? " object" : " objects")));
        lines.add("textures: " + inventory.images().size());
        for (Inventory.Picture image : inventory.images()) {
            lines.add("  " + image.name() + ": "
                    + image.size()
                            .map(size -> size.width() + "x" + size.height())
                            .orElse("unreadable"));
        }
        lines.add("missing: " + inventory.missing().size());
        inventory.missing().forEach(name -> lines.add("  " + name));
        return lines;
    }

    private static String text(Vector3 point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(7))
                                .stripTrailingZeros()
                                .toPlainString()
                        : Double.toString(value))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
        }
        json.writeBooleanField("camera", inventory.scene().camera().isPresent());
        if (!bounds.isEmpty()) {
            json.writeObjectFieldStart("bounds");
            write("min", bounds.min(), json);
            write("max", bounds.max(), json);
            json.writeEndObject();
        }
        PartTree.of(inventory.scene()).write(json);
        Map<String, List<String>> choices = new TreeMap<>(inventory.choices());
        List.of("animation", "camera", "variant").forEach(setting -> choices.putIfAbsent(setting, List.of()));
        for (Map.Entry<String, List<String>> choice : choices.entrySet()) {
            Json.writeTexts(choice.getKey() + "s", choice.getValue(), json);
        }
        writeMaterials(json);
        writeTextures(json);
        Json.writeTexts("missing", inventory.missing(), json);
        json.writeEndObject();
    }

    private void writeMaterials(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("materials");
        for (Map.Entry<Material, Integer> use : materials.entrySet()) {
            json.writeStartObject();
            json.writeStringField("origin", use.getKey().values().origin().toString());
            json.writeStringField("model", use.getKey().type());
            Json.writeTexts("maps", maps(use.getKey()), json);
            json.writeNumberField("objects", use.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeTextures(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("textures");
        for (Inventory.Picture image : inventory.images()) {
            json.writeStartObject();
            json.writeStringField("name", image.name());
            json.writeBooleanField("readable", image.size().isPresent());
            if (image.size().isPresent()) {
                json.writeNumberField("width", image.size().get().width());
                json.writeNumberField("height", image.size().get().height());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(String field, Vector3 point, JsonGenerator json) throws IOException {
        json.writeFieldName(field);
        json.writeArray(new double[] {point.x(), point.y(), point.z()}, 0, 3);
    }
}
