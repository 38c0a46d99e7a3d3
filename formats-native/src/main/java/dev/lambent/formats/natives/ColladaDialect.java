package dev.lambent.formats.natives;

import dev.lambent.formats.natives.ColladaDocument.Tag;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lwjgl.assimp.Assimp;

/** Collada. Assimp names nodes by their ids, and drops visibility, orthographic cameras and much of an effect. */
final class ColladaDialect implements Dialect {
    private final ImportedScene scene;
    private final ColladaDocument document;
    private final Map<String, Tag> nodes;
    private final Map<String, Tag> cameras;
    private final Map<String, Tag> effects;
    private final Map<String, Tag> materialsByName = new HashMap<>();
    private final List<Tag> materials;
    private final boolean blender;
    private final boolean inverted;

    ColladaDialect(ColladaDocument document, ImportedScene scene) {
        this.scene = scene;
        this.document = document;
        nodes = document.byUrl("node");
        cameras = document.byUrl("camera");
        effects = document.byUrl("effect");
        // Assimp lists them by their ids.
        materials = List.copyOf(new TreeMap<>(document.byUrl("material")).values());
        materials.forEach(material -> materialsByName.putIfAbsent(nameOf(material), material));
        String program = document.root.find("authoring_tool", 4).text();
        blender = Dialect.isModernBlender(program);
        inverted = ColladaEffect.areInverted(effects.values(), program);
    }

    private static String nameOf(Tag tag) {
        return tag.attribute("name").isEmpty() ? tag.attribute("id") : tag.attribute("name");
    }

    private Optional<Tag> node(int index) {
        return Optional.ofNullable(nodes.get("#" + scene.nodes().get(index).name()));
    }

    @Override
    public String name(int node) {
        String own = scene.nodes().get(node).name();
        return node(node).map(ColladaDialect::nameOf).orElse(own.startsWith("$") ? "" : own);
    }

    /** The exporters of 3ds Max and Maya say so in an extra. Rigs hide their joints, but not what hangs on them. */
    @Override
    public boolean isHidden(int node) {
        return node(node).filter(tag -> !tag.attribute("type").equals("JOINT")).stream()
                .flatMap(tag -> tag.all("extra").stream())
                .anyMatch(extra -> extra.find("visibility", 3).isOff());
    }

    /** Without clips, all of a file's animations play together. */
    @Override
    public List<ImportedScene.Clip> clips() {
        List<ImportedScene.Clip> found = scene.clips();
        List<Tag> named = document.all("animation_clip");
        if (named.isEmpty() && !found.isEmpty()) {
            return List.of(new ImportedScene.Clip(
                    "",
                    found.stream().flatMap(clip -> clip.motions().stream()).toList(),
                    found.stream().flatMap(clip -> clip.morphs().stream()).toList()));
        }
        return named.size() != found.size()
                ? found
                : IntStream.range(0, found.size())
                        .mapToObj(i -> new ImportedScene.Clip(
                                nameOf(named.get(i)),
                                found.get(i).motions(),
                                found.get(i).morphs()))
                        .toList();
    }

    @Override
    public Optional<Optics> optics(int node, ImportedScene.Lens lens) {
        Optional<Tag> camera =
                node(node).map(tag -> cameras.get(tag.find("instance_camera", 1).attribute("url")));
        double aspect = camera.map(tag -> tag.find("aspect_ratio", 4).number(0, 0))
                .filter(own -> own > 0)
                .orElse(1.0);
        Optional<Tag> parallel = camera.map(tag -> tag.find("orthographic", 3)).filter(Tag::isPresent);
        if (parallel.isPresent()) {
            double half = parallel.get().find("xmag", 1).number(0, 1) / aspect;
            return Optional.of(new Optics(2 * parallel.get().find("ymag", 1).number(0, half), true));
        }
        double derived = Dialect.vertical(lens.angle(), aspect);
        return Optional.of(new Optics(
                camera.map(tag -> tag.find("yfov", 4).number(0, derived)).orElse(derived), false));
    }

    /** An ambient light is left out, since the studio does its job. Assimp passes a spot's falloff angle on as the inner cone. */
    @Override
    public Optional<Beam> beam(int node, ImportedScene.Lamp lamp) {
        Optional<String> type = Optional.ofNullable(Map.of(
                        Assimp.aiLightSource_DIRECTIONAL, "directional",
                        Assimp.aiLightSource_POINT, "point",
                        Assimp.aiLightSource_SPOT, "spot")
                .get(lamp.type()));
        double half = StrictMath.toDegrees(lamp.innerCone()) / 2;
        return type.map(kind -> new Beam(kind, vector(lamp.color()), vector(lamp.attenuation()), 0.85 * half, half))
                .map(beam -> blender ? Dialect.ofBlender(beam, 1) : beam);
    }

    private static Vector3 vector(float[] numbers) {
        return new Vector3(numbers[0], numbers[1], numbers[2]);
    }

    @Override
    public Material material(AssimpMaterial source) {
        Tag material = source.index < materials.size()
                        && nameOf(materials.get(source.index)).equals(source.name())
                ? materials.get(source.index)
                : materialsByName.get(source.name());
        Tag effect = material == null
                ? null
                : effects.get(material.find("instance_effect", 1).attribute("url"));
        return new ColladaEffect(source, Optional.ofNullable(effect), inverted).convert();
    }
}
