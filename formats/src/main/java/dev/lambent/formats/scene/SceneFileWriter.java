package dev.lambent.formats.scene;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.StoredImages;
import dev.lambent.image.Image;
import dev.lambent.io.SceneWriter;
import dev.lambent.math.Color;
import dev.lambent.math.Numbers;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Light;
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
        List<String> lines = new ArrayList<>(List.of("version: 1"));
        if (!scene.settings().names().isEmpty()) {
            lines.add("render: " + settings(scene.settings(), files));
        }
        scene.camera().ifPresent(camera -> lines.add("camera: " + camera(camera)));
        lines.add("background: " + background(scene.background()));
        if (scene.fog().isPresent()) {
            lines.add("fog: " + block("type", scene.fog().get(), "fog", files));
        }
        if (scene.lights().isPresent()) {
            lines.add(scene.lights().get().isEmpty() ? "lights: []" : "lights:");
            for (Light light : scene.lights().get()) {
                lines.add("  - " + block("type", light, "light", files));
            }
        }
        if (!scene.effects().isEmpty()) {
            lines.add("effects:");
            for (Effect effect : scene.effects()) {
                lines.add("  - " + block("type", effect, "effect", files));
            }
        }
        lines.add("objects:");
        for (SceneObject object : scene.objects()) {
            if (object.mesh().indices().length > 0) {
                lines.add("  - file: " + Yaml.text(files.mesh(object)));
                lines.add("    material: " + block("model", object.material(), "image", files));
                if (object.backMaterial().isPresent()) {
                    lines.add("    backMaterial: "
                            + block("model", object.backMaterial().get(), "image", files));
                }
            }
        }
        Files.writeString(file, String.join("\n", lines) + "\n");
    }

    private static String settings(Settings settings, SideFiles files) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        settings.names()
                .forEach(name -> entries.put(name, Yaml.text(settings.text(name).orElseThrow())));
        for (String named : List.of("environment", RenderSettings.MASK.name())) {
            Optional<Path> path = settings.path(named);
            if (path.isPresent()) {
                entries.put(named, Yaml.text(files.copy(path.get(), named)));
            }
        }
        return Yaml.mapping(entries);
    }

    private static String camera(Camera camera) {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("position", Yaml.vector(camera.position()));
        entries.put("target", Yaml.vector(camera.target()));
        entries.put("up", Yaml.vector(camera.up()));
        if (camera.orthographicHeight().isPresent()) {
            entries.put(
                    "orthographic", Numbers.format(camera.orthographicHeight().getAsDouble()));
        } else if (camera.intrinsics().isPresent()) {
            Intrinsics lens = camera.intrinsics().get();
            entries.put(
                    "intrinsics",
                    "{fx: " + lens.fx() + ", fy: " + lens.fy() + ", cx: " + lens.cx() + ", cy: " + lens.cy() + "}");
        } else {
            entries.put("fov", Numbers.format(camera.fov()));
        }
        return Yaml.mapping(entries);
    }

    private static String background(Background background) {
        if (background.equals(Background.TRANSPARENT)) {
            return "transparent";
        }
        Color color = background.color();
        return background.equals(Background.ENVIRONMENT)
                ? "environment"
                : Yaml.numbers(List.of(color.red(), color.green(), color.blue()));
    }

    /** Spells a plugin's name under a key, then its values. Their images are named after what they are used for. */
    private static String block(String nameKey, Configured<?> plugin, String use, SideFiles files) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>(Map.of(nameKey, Yaml.text(plugin.type())));
        boolean unencoded = false;
        for (String name : plugin.values().names()) {
            Value value = plugin.values().get(name).orElseThrow();
            Origin origin = plugin.values().origin(name);
            List<String> items = new ArrayList<>();
            if (value instanceof Value.Row row) {
                items.add(Yaml.numbers(row.values()));
            } else if (value instanceof Value.Text text) {
                items.add(Yaml.text(text.text()));
            } else if (value instanceof Value.Flag flag) {
                items.add(Boolean.toString(flag.on()));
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
            entries.put(CommonParameters.ENCODING.name(), "linear");
        }
        return Yaml.mapping(entries);
    }
}
