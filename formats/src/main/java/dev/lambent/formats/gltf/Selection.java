package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Choices;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the settings choose from a file: a scene, a camera, a moment of an animation and a variant. */
final class Selection {
    private static final Setting<String> SCENE =
            Setting.text("scene", "", "Scene of a glTF file, by name or index; by default the file's choice");
    private static final Setting<String> CAMERA = ReaderSettings.CAMERA;
    private static final Setting<String> ANIMATION = ReaderSettings.ANIMATION;
    private static final Setting<Double> TIME = ReaderSettings.TIME;
    private static final Setting<String> VARIANT =
            Setting.text("variant", "", "Material variant of a glTF file, by name or index");

    static final List<Setting<?>> SETTINGS = List.of(SCENE, CAMERA, ANIMATION, TIME, VARIANT);

    private final GltfDocument document;
    private final Settings settings;

    Selection(GltfDocument document) {
        this.document = document;
        this.settings = document.context.settings();
    }

    /** Returns the scene to draw, unless the file has none. */
    Optional<Element> scene() {
        List<Element> scenes = document.list("scenes");
        Optional<Element> chosen = choose(SCENE, scenes).map(scenes::get);
        return scenes.isEmpty()
                ? chosen
                : chosen.or(() -> document.root.get("scene").map(scene -> document.follow("scenes", scene)))
                        .or(() -> Optional.of(scenes.get(0)));
    }

    /** Returns the node, among some, that holds the chosen camera. Exporters often name only the node. */
    Optional<Integer> cameraNode(Set<Integer> shown) {
        String wanted = settings.get(CAMERA);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<Element> nodes = document.list("nodes");
        List<Integer> holders = shown.stream()
                .filter(node -> nodes.get(node).get("camera").isPresent())
                .toList();
        return holders.stream()
                .filter(node -> nodes.get(node).text("name", "").equals(wanted))
                .findFirst()
                .or(() -> choose(CAMERA, document.list("cameras"))
                        .map(camera -> holders.stream()
                                .filter(node ->
                                        nodes.get(node).require("camera").natural() == camera)
                                .findFirst()
                                .orElseThrow(() -> Origin.of(document.file)
                                        .error("no node of the scene holds cameras[" + camera + "]"))));
    }

    List<Element> animations() {
        List<Element> all = document.list("animations");
        return Choices.animations(names(all), document.file, settings, document.warnings).stream()
                .map(all::get)
                .toList();
    }

    double time() {
        return settings.get(TIME);
    }

    /** Tells what there is to choose from. A camera goes by the name of a node that holds it, if it has none itself. */
    void offer(Set<Integer> shown) {
        List<String> cameras = new ArrayList<>(names(document.list("cameras")));
        for (int index : shown) {
            Element node = document.list("nodes").get(index);
            int camera = node.get("camera").map(Element::natural).orElse(cameras.size());
            if (camera < cameras.size() && cameras.get(camera).isEmpty()) {
                cameras.set(camera, node.text("name", ""));
            }
        }
        document.context.offers(CAMERA, cameras);
        document.context.offers(ANIMATION, names(document.list("animations")));
        document.context.offers(VARIANT, names(variants()));
        if (document.list("scenes").size() > 1) {
            document.context.offers(SCENE, names(document.list("scenes")));
        }
    }

    private List<Element> variants() {
        return document.root
                .extension("KHR_materials_variants")
                .map(found -> found.items("variants"))
                .orElse(List.of());
    }

    Optional<Integer> variant() {
        List<Element> all = variants();
        if (all.isEmpty() && !settings.get(VARIANT).isEmpty()) {
            document.warnings.once(Origin.of(document.file), "the file has no variants; drawing its own materials");
            return Optional.empty();
        }
        return choose(VARIANT, all);
    }

    private Optional<Integer> choose(Setting<String> setting, List<Element> options) {
        return Choices.choose(setting, names(options), document.file, settings);
    }

    private static List<String> names(List<Element> options) {
        return options.stream().map(option -> option.text("name", "")).toList();
    }
}
