package dev.lambent.formats.natives;

import dev.lambent.formats.natives.ColladaDocument.Tag;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads Collada's morph controllers. Assimp 6.0 refuses any file that has one, so it gets the file without them, and with
 * each target placed as a mesh of its own.
 */
final class ColladaMorphs {
    private static final String TARGET_NODE = "$morph-target-";
    private static final Pattern REWRITTEN =
            Pattern.compile("<(/?)morph(?=[\\s>])|(?<=[\"'])#[^\"'<>]{1,1000}(?=[\"'])|</visual_scene>");

    /** A channel's target: the source of weights, or its controller, and one index. */
    private static final Pattern WEIGHT = Pattern.compile("([^/(]+)[^(]*\\((\\d{1,6})\\)");

    private final ColladaDocument document;
    private final Map<String, Tag> sources;

    /** By the id of the geometry that each changes. */
    private final Map<String, Morph> morphs = new HashMap<>();

    /** The number of each geometry that is a target. */
    private final Map<String, Integer> targets = new LinkedHashMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Morph(
            String controller, String weightSource, boolean relative, List<String> targets, float[] weights) {}

    ColladaMorphs(ColladaDocument document) {
        this.document = document;
        sources = document.byUrl("source");
        for (Tag controller : document.all("controller")) {
            Tag morph = controller.find("morph", 1);
            if (morph.attribute("source").startsWith("#")) {
                Tag inputs = morph.find("targets", 1);
                String weights = input(inputs, "MORPH_WEIGHT");
                List<String> own = List.of(array(input(inputs, "MORPH_TARGET"), "IDREF_array", "Name_array"));
                own.forEach(target -> targets.putIfAbsent(target, targets.size()));
                morphs.put(
                        morph.attribute("source").substring(1),
                        new Morph(
                                "#" + controller.attribute("id"),
                                weights,
                                morph.attribute("method").equals("RELATIVE"),
                                own,
                                floats(weights)));
            }
        }
    }

    boolean isEmpty() {
        return morphs.isEmpty();
    }

    private static String input(Tag holder, String semantic) {
        return holder.all("input").stream()
                .filter(input -> input.attribute("semantic").equals(semantic))
                .map(input -> input.attribute("source"))
                .findFirst()
                .orElse("");
    }

    private String[] array(String url, String... kinds) {
        return Stream.ofNullable(sources.get(url))
                .flatMap(source -> Arrays.stream(kinds).map(kind -> source.find(kind, 1)))
                .filter(array -> !array.text().isEmpty())
                .map(Tag::words)
                .findFirst()
                .orElse(new String[0]);
    }

    private float[] floats(String url) {
        String[] words = array(url, "float_array");
        float[] values = new float[words.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) FbxDocument.parse(words[i], 0);
        }
        return values;
    }

    /** Returns the file as Assimp is to see it: each morph is a skin that nothing uses. */
    byte[] rewritten(byte[] utf8) {
        if (isEmpty()) {
            return utf8;
        }
        Map<String, String> bases = new HashMap<>();
        morphs.forEach((base, morph) -> bases.put(morph.controller, "#" + escaped(base)));
        // Into the last scene alone, so that the text grows no faster than the file.
        String text = new String(utf8, StandardCharsets.UTF_8);
        int last = text.lastIndexOf("</visual_scene>");
        StringBuilder nodes = new StringBuilder();
        targets.forEach((id, number) -> nodes.append(
                "<node id=\"" + TARGET_NODE + number + "\"><instance_geometry url=\"#" + escaped(id) + "\"/></node>"));
        return REWRITTEN
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) != null
                                ? "<" + match.group(1) + "skin"
                                : match.start() == last
                                        ? nodes + match.group()
                                        : bases.getOrDefault(match.group(), match.group())))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String escaped(String id) {
        return id.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }

    /** Returns what Assimp made of that file, with the targets given to their meshes and their weights to the clips. */
    ImportedScene restored(ImportedScene scene) {
        if (isEmpty()) {
            return scene;
        }
        Map<String, int[]> partsOfNode = new HashMap<>();
        scene.nodes().forEach(node -> partsOfNode.put(node.name(), node.meshes()));
        Map<String, List<ImportedScene.Morph>> curves = curves();
        List<ImportedScene.Part> meshes = new ArrayList<>(scene.meshes());
        List<ImportedScene.Node> nodes = new ArrayList<>();
        List<ImportedScene.Morph> animated = new ArrayList<>();
        for (ImportedScene.Node node : scene.nodes()) {
            int[] parts = node.name().startsWith(TARGET_NODE) ? new int[0] : node.meshes();
            nodes.add(new ImportedScene.Node(node.name(), node.parent(), node.transform(), parts));
            // A geometry has one part for each of its materials.
            Map<String, Integer> seen = new HashMap<>();
            for (int part : parts) {
                ImportedScene.Part base = scene.meshes().get(part);
                Morph morph = morphs.get(base.name());
                int place = seen.merge(base.name(), 1, Integer::sum) - 1;
                if (morph != null) {
                    meshes.set(
                            part,
                            base.withTargets(
                                    morph.relative,
                                    IntStream.range(0, morph.targets.size())
                                            .mapToObj(i -> {
                                                int[] own = partsOfNode.getOrDefault(
                                                        TARGET_NODE + targets.get(morph.targets.get(i)), new int[0]);
                                                ImportedScene.Part shape = place < own.length
                                                        ? scene.meshes().get(own[place])
                                                        : base;
                                                float weight = place < own.length && i < morph.weights.length
                                                        ? morph.weights[i]
                                                        : 0;
                                                return new ImportedScene.Target(
                                                        "", weight, shape.positions(), shape.normals());
                                            })
                                            .toList()));
                    Stream.of(morph.weightSource, morph.controller)
                            .flatMap(url -> curves.getOrDefault(url, List.of()).stream())
                            .forEach(curve ->
                                    animated.add(new ImportedScene.Morph(node.name(), curve.target(), curve.weight())));
                }
            }
        }
        List<ImportedScene.Clip> clips = scene.clips().isEmpty() && !animated.isEmpty()
                ? List.of(new ImportedScene.Clip("", List.of(), animated))
                : scene.clips().stream()
                        .map(clip -> new ImportedScene.Clip(clip.name(), clip.motions(), animated))
                        .toList();
        return new ImportedScene(
                nodes, meshes, scene.materials(), scene.textures(), clips, scene.cameras(), scene.lights());
    }

    /** Returns the animations of weights, by the URL of what holds them. They name no node yet. */
    private Map<String, List<ImportedScene.Morph>> curves() {
        Map<String, Tag> samplers = document.byUrl("sampler");
        Map<String, List<ImportedScene.Morph>> curves = new HashMap<>();
        for (Tag channel : document.all("channel")) {
            Matcher target = WEIGHT.matcher(channel.attribute("target"));
            Tag sampler = samplers.get(channel.attribute("source"));
            if (sampler != null && target.matches()) {
                ImportedScene.Keys keys =
                        new ImportedScene.Keys(floats(input(sampler, "INPUT")), floats(input(sampler, "OUTPUT")));
                if (keys.times().length == keys.values().length) {
                    curves.computeIfAbsent("#" + target.group(1), url -> new ArrayList<>())
                            .add(new ImportedScene.Morph("", Integer.parseInt(target.group(2)), keys));
                }
            }
        }
        return curves;
    }
}
