package dev.lambent.formats.scene;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.StoredImages;
import dev.lambent.image.Image;
import dev.lambent.io.SceneWriter;
import dev.lambent.math.Color;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.Node;

/** Writes Lambent's own scene files in YAML, with meshes as binary glTF and images as PNG or Radiance HDR. */
public final class SceneFileWriter implements SceneWriter {
    @Override
    public String name() {
        return "scene";
    }

    @Override
    public String description() {
        return "Scene files in YAML, with their meshes and images";
    }

    @Override
    public List<String> extensions() {
        return List.of("yaml", "yml");
    }

    @Override
    public void write(Scene scene, Path file, Diagnostics diagnostics) throws IOException {
        SideFiles files = new SideFiles(file, diagnostics);
        Map<String, Node> root = new LinkedHashMap<>(Map.of("version", Yaml.number(1)));
        if (!scene.settings().names().isEmpty()) {
            root.put("render", settings(scene.settings(), files));
        }
        if (scene.camera().isPresent()) {
            root.put("camera", camera(scene.camera().get(), files));
        }
        root.put("background", background(scene.background()));
        if (scene.fog().isPresent()) {
            root.put("fog", block("type", scene.fog().get(), "fog", files));
        }
        if (scene.lights().isPresent()) {
            root.put("lights", blocks(scene.lights().get(), "light", files));
        }
        if (!scene.effects().isEmpty()) {
            root.put("effects", blocks(scene.effects(), "effect", files));
        }
        List<Node> objects = new ArrayList<>();
        for (SceneObject object : scene.objects()) {
            if (object.mesh().indices().length > 0) {
                objects.add(object(object, files));
            }
        }
        root.put("objects", Yaml.blockList(objects));
        Files.writeString(file, Yaml.document(root));
    }

    private static Node object(SceneObject object, SideFiles files) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>(Map.of("file", Yaml.text(files.mesh(object))));
        // Also an empty name is written, or the object would take that of its file.
        entries.put("name", Yaml.text(object.name().toString()));
        entries.put("material", material(object.material(), files));
        if (object.backMaterial().isPresent()) {
            entries.put("backMaterial", material(object.backMaterial().get(), files));
        }
        return Yaml.blockMapping(entries);
    }

    /** Keys such as {@code base.roughness} go into the mapping of the material that they belong to. */
    private static Node material(Material material, SideFiles files) throws IOException {
        Map<String, Node> nested = new LinkedHashMap<>();
        Material own = material;
        for (String key : material.values().names()) {
            String name = key.substring(0, Math.max(0, key.indexOf('.')));
            if (own.values().get(name).orElse(null) instanceof Value.Text model) {
                nested.put(name, material(material.nested(name, model.text()), files));
                own = own.withoutNested(name);
            }
        }
        Map<String, Node> entries = entries("model", own, "image", files);
        entries.putAll(nested);
        return Yaml.mapping(entries);
    }

    private static Node blocks(List<? extends Configured<?>> plugins, String use, SideFiles files) throws IOException {
        List<Node> items = new ArrayList<>();
        for (Configured<?> plugin : plugins) {
            items.add(block("type", plugin, use, files));
        }
        return Yaml.blockList(items);
    }

    private static Node settings(Settings settings, SideFiles files) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        settings.names()
                .forEach(name -> entries.put(name, Yaml.text(settings.text(name).orElseThrow())));
        for (String named : settings.names()) {
            boolean isFile = named.equals("environment") || named.equals(RenderSettings.MASK.name());
            Optional<Path> path =
                    isFile || RenderSettings.setsParameter(named) ? settings.path(named) : Optional.empty();
            if (path.isPresent() && (isFile || Files.isRegularFile(path.get()))) {
                entries.put(named, Yaml.text(files.copy(path.get(), named)));
            }
        }
        return Yaml.mapping(entries);
    }

    private static Node camera(Camera camera, SideFiles files) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("position", Yaml.vector(camera.position()));
        entries.put("target", Yaml.vector(camera.target()));
        entries.put("up", Yaml.vector(camera.up()));
        if (camera.near() > 0) {
            entries.put("near", Yaml.number(camera.near()));
        }
        if (camera.projection().isPresent()) {
            entries.putAll(entries("type", camera.projection().get(), "camera", files));
        } else if (camera.orthographicHeight().isPresent()) {
            entries.put("orthographic", Yaml.number(camera.orthographicHeight().getAsDouble()));
        } else if (camera.intrinsics().isPresent()) {
            Intrinsics lens = camera.intrinsics().get();
            Map<String, Node> pixels = new LinkedHashMap<>();
            pixels.put("fx", Yaml.exactNumber(lens.fx()));
            pixels.put("fy", Yaml.exactNumber(lens.fy()));
            pixels.put("cx", Yaml.exactNumber(lens.cx()));
            pixels.put("cy", Yaml.exactNumber(lens.cy()));
            entries.put("intrinsics", Yaml.mapping(pixels));
        } else {
            entries.put("fov", Yaml.number(camera.fov()));
        }
        return Yaml.mapping(entries);
    }

    private static Node background(Background background) {
        if (background.equals(Background.TRANSPARENT)) {
            return Yaml.text("transparent");
        }
        Color color = background.color();
        return background.equals(Background.ENVIRONMENT)
                ? Yaml.text("environment")
                : Yaml.numbers(List.of(color.red(), color.green(), color.blue()));
    }

    /** Spells a plugin's name under a key, then its values. Their images are named after what they are used for. */
    private static Node block(String nameKey, Configured<?> plugin, String use, SideFiles files) throws IOException {
        return Yaml.mapping(entries(nameKey, plugin, use, files));
    }

    private static Map<String, Node> entries(String nameKey, Configured<?> plugin, String use, SideFiles files)
            throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>(Map.of(nameKey, Yaml.text(plugin.type())));
        boolean unencoded = false;
        for (String name : plugin.values().names()) {
            Value value = plugin.values().get(name).orElseThrow();
            Origin origin = plugin.values().origin(name);
            List<Node> items = new ArrayList<>();
            if (value instanceof Value.Row row) {
                items.add(Yaml.numbers(row.values()));
            } else if (value instanceof Value.Text text) {
                items.add(Yaml.text(text.text()));
            } else if (value instanceof Value.Flag flag) {
                items.add(Yaml.flag(flag.on()));
            } else if (value instanceof Value.Data data) {
                items.add(Yaml.text(files.data(data.file(), name)));
            } else if (value instanceof Value.Maps maps) {
                for (TextureMap layer : maps.layers()) {
                    items.add(block("type", layer, name, files));
                }
            } else if (value instanceof Value.Images images) {
                for (Image image : images.images()) {
                    boolean marked = plugin instanceof TextureMap && StoredImages.needsLinearMark(image);
                    unencoded |= marked;
                    Image stored = marked || !StoredImages.needsLinearMark(image) ? image : image.toLinear();
                    items.add(Yaml.text(files.image(stored, use, origin)));
                }
            }
            entries.put(name, Yaml.oneOrList(items));
        }
        if (unencoded) {
            entries.put(CommonParameters.ENCODING.name(), Yaml.text("linear"));
        }
        return entries;
    }
}
