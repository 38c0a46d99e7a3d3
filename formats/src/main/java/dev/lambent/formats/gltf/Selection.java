package dev.lambent.formats.gltf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the settings choose from a file: a scene, a camera, a moment of an animation and a variant. */
final class Selection {
    private static final Setting<String> SCENE =
            Setting.text("scene", "", "Scene of a glTF file, by name or index; by default the file's choice");
    private static final Setting<String> CAMERA = ReaderSettings.CAMERA;
    private static final Setting<String> ANIMATION = Setting.text(
            "animation", "", "Animation of a glTF file, by name or index, or all; with a time, by default the first");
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
        String wanted = settings.get(ANIMATION);
        if (wanted.isEmpty() && !settings.has(TIME)) {
            return List.of();
        }
        if (all.isEmpty()) {
            document.warnings.once(Origin.of(document.file), "the file has no animations; drawing it at rest");
            return all;
        }
        return wanted.equals("all") && !names(all).contains(wanted)
                ? all
                : List.of(all.get(choose(ANIMATION, all).orElse(0)));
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

    /** A name wins over an index that is spelt the same. */
    private Optional<Integer> choose(Setting<String> setting, List<Element> options) {
        String wanted = settings.get(setting);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = names(options);
        if (names.contains(wanted)) {
            return Optional.of(names.indexOf(wanted));
        }
        if (wanted.matches("[0-9]{1,9}") && Integer.parseInt(wanted) < options.size()) {
            return Optional.of(Integer.valueOf(wanted));
        }
        String known = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).isEmpty() ? Integer.toString(i) : i + " " + Encodings.quote(names.get(i)))
                .collect(Collectors.joining(", "));
        throw settings.origin(setting.name())
                .error(document.file + " has no " + setting.name() + " " + Encodings.quote(wanted) + "; it has "
                        + (known.isEmpty() ? "none" : known));
    }

    private static List<String> names(List<Element> options) {
        return options.stream().map(option -> option.text("name", "")).toList();
    }
}
