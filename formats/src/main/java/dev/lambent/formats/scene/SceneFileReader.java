package dev.lambent.formats.scene;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.gltf.GltfReader;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.tree.Documents;
import dev.lambent.formats.tree.Node;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Background;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.shape.ShapeMeshes;
import dev.lambent.shape.ShapeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads Lambent's own scene files, in YAML or JSON. */
public final class SceneFileReader implements ModelReader {
    private static final List<String> KEYS = List.of(
            "$schema", "version", "render", "camera", "background", "fog", "lights", "materials", "objects", "effects");

    @Override
    public String name() {
        return "scene";
    }

    @Override
    public String description() {
        return "Scene files in YAML or JSON";
    }

    @Override
    public List<String> extensions() {
        return Documents.EXTENSIONS;
    }

    @Override
    public boolean readsScenes() {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.SETTINGS;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Limits limits = new Limits(context);
        limits.checkNesting(context.depth(), Origin.of(file));
        Node root = Documents.read(file, limits).called("a scene");
        FormatVersion.check(root);
        root.allowOnly(KEYS);
        if (!context.settings().get(ReaderSettings.CAMERA).isEmpty()) {
            context.diagnostics()
                    .warn(
                            Origin.of(file)
                                    .describe(
                                            "the setting camera chooses among a glTF file's cameras, and a scene uses none of those"));
        }
        NamedFiles files = new NamedFiles(file, context);
        PluginBlocks plugins = new PluginBlocks(files);
        Scene.Builder scene = Scene.builder().origin(Origin.of(file));
        root.get("render").ifPresent(node -> scene.settings(renderSettings(node, file)));
        root.get("camera").ifPresent(node -> scene.camera(CameraBlock.read(node, plugins)));
        root.get("background")
                .ifPresent(node -> scene.background(Background.parse(SettingsBlock.text(node), node.origin())));
        root.get("fog").ifPresent(node -> scene.fog(plugins.fog(node)));
        root.get("lights")
                .ifPresent(node ->
                        scene.lights(node.items().stream().map(plugins::light).toList()));
        root.get("effects")
                .ifPresent(node -> scene.effects(
                        node.oneOrMore().stream().map(plugins::effect).toList()));
        MaterialTable materials = new MaterialTable(plugins, files);
        root.get("materials").ifPresent(materials::declare);
        Node objects = root.require("objects");
        if (objects.items().isEmpty()) {
            throw objects.origin().error("objects is empty, so there is nothing to draw");
        }
        ObjectBlock block = new ObjectBlock(
                files, materials, plugins, new ShapeMeshes(Plugins.of(context.plugins(ShapeSource.KIND))));
        long instances = 0;
        long primitives = 0;
        for (Node object : objects.items()) {
            long before = primitives;
            ObjectBlock.Placed placed =
                    block.read(object, more -> limits.checkTriangles(before + more, object.origin()));
            for (SceneObject part : placed.parts()) {
                primitives +=
                        part.mesh().indices().length / part.mesh().topology().corners();
                limits.checkInstances(++instances, object.origin());
                limits.checkTriangles(primitives, object.origin());
                scene.add(part);
            }
            for (Light lamp : placed.lamps()) {
                limits.checkInstances(++instances, object.origin());
                scene.add(lamp).inStudio(root.get("lights").isEmpty());
            }
        }
        return scene.build();
    }

    /** A limit guards against files, so no file may raise its own. What poses a model is fixed before the load starts. */
    private static Settings renderSettings(Node block, Path file) {
        Settings settings = SettingsBlock.read(block, file);
        List<Setting<?>> forbidden = new ArrayList<>(new GltfReader().settings());
        forbidden.add(RenderSettings.MAX_LIGHTS);
        for (Setting<?> ofLoad : forbidden) {
            if (settings.has(ofLoad)) {
                throw settings.origin(ofLoad.name())
                        .error("a scene cannot set " + ofLoad.name()
                                + "; give it as an option or in the configuration");
            }
        }
        return settings;
    }
}
