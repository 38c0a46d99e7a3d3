package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Choices;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Poses;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.math.Bounds;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Srgb;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.assimp.Assimp;

/** Turns Assimp's nodes and meshes into objects. */
final class AssimpScene {
    private final ImportedScene scene;
    private final Dialect dialect;
    private final Path file;
    private final ReadContext context;
    private final Origin origin;
    private final Limits limits;
    private final Warnings warnings;
    private final AssimpPose pose;
    private final boolean moves;
    private final Map<Form, Mesh> meshes = new HashMap<>();
    private final Map<Integer, Boolean> painted = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private long faces;

    /** All that decides a mesh without a skin. */
    private record Form(int part, boolean colored, List<Double> weights) {}

    /** All that decides a material. The set is the one of Assimp's that the mesh has as its second. */
    private record Use(int material, boolean colored, int secondSet) {}

    private record Placed(SceneObject object, Use use) {}

    AssimpScene(ImportedScene scene, Dialect dialect, Path file, ReadContext context) {
        this.scene = scene;
        this.dialect = dialect;
        this.file = file;
        this.context = context;
        origin = Origin.of(file);
        limits = new Limits(context);
        warnings = new Warnings(context.diagnostics());
        List<ImportedScene.Clip> clips = dialect.clips();
        List<String> names = clips.stream().map(ImportedScene.Clip::name).toList();
        context.offers(ReaderSettings.ANIMATION, names);
        List<Integer> chosen = Choices.animations(names, file, context.settings(), warnings);
        moves = !chosen.isEmpty();
        pose = new AssimpPose(scene, chosen.stream().map(clips::get).toList(), origin, context);
    }

    Scene convert() {
        BitSet hidden = new BitSet();
        List<PartName> names = new ArrayList<>();
        for (int index = 0; index < scene.nodes().size(); index++) {
            int parent = scene.nodes().get(index).parent();
            boolean isRoot = parent == ImportedScene.NO_PARENT;
            names.add(isRoot ? PartName.NONE : names.get(parent).child(dialect.name(index)));
            hidden.set(index, dialect.isHidden(index) || (!isRoot && hidden.get(parent)));
            if (!hidden.get(index)) {
                place(index, names.get(index));
            }
        }
        Bounds bounds = placed.stream().map(each -> each.object.bounds()).reduce(Bounds.EMPTY, Bounds::union);
        if (placed.isEmpty() || (bounds.isEmpty() && !moves)) {
            throw origin.error("nothing to draw: "
                    + (hidden.isEmpty() ? "the file places no mesh" : "the file hides every mesh that it places"));
        }
        AssimpTextures textures = new AssimpTextures(scene, file, context);
        AssimpMaterial.Shared shared =
                new AssimpMaterial.Shared(textures, dialect, warnings, file, bounds.isEmpty() ? 1 : bounds.radius());
        Map<Use, Material> materials = new HashMap<>();
        Scene.Builder result = Scene.builder().origin(origin).inStudio(true);
        placed.forEach(each -> result.add(
                each.object.withMaterial(materials.computeIfAbsent(each.use, use -> material(use, shared)))));
        AssimpRig rig = new AssimpRig(scene, dialect, pose, file);
        rig.lights(hidden).forEach(result::add);
        rig.camera(bounds, context).ifPresent(result::camera);
        return result.build();
    }

    private Material material(Use use, AssimpMaterial.Shared shared) {
        AssimpMaterial source = new AssimpMaterial(use.material, properties(use.material), use.secondSet, shared);
        if (source.name().equals(Assimp.AI_DEFAULT_MATERIAL_NAME)
                || source.name().equals("%%%DEFAULT")) {
            return use.colored ? Material.DEFAULT.with("diffuse", Color.WHITE) : Material.DEFAULT;
        }
        return dialect.material(source).named(source.name());
    }

    private AssimpProperties properties(int material) {
        return material >= 0 && material < scene.materials().size()
                ? scene.materials().get(material)
                : AssimpProperties.DEFAULT;
    }

    private void place(int node, PartName name) {
        int[] parts = scene.nodes().get(node).meshes();
        boolean anyPainted = Arrays.stream(parts).anyMatch(part -> painted.computeIfAbsent(part, this::isPainted));
        for (int part : parts) {
            ImportedScene.Part source = scene.meshes().get(part);
            faces += source.indices().length / source.corners();
            limits.checkTriangles(faces, origin);
            limits.checkInstances(placed.size() + 1L, origin);
            limits.checkVertices(source.positions().length / 3, origin);
            // Under a texture, a colour set is a mask for some game's shader, and authoring programs do not show it.
            boolean colored = anyPainted
                    && source.colors().length > 0
                    && !AssimpMaterial.hasColorMap(properties(source.material()));
            List<Double> weights = IntStream.range(0, source.targets().size())
                    .mapToObj(target ->
                            pose.weight(node, target).orElseGet(() -> dialect.restWeight(node, source, target)))
                    .toList();
            List<Integer> sets = uvSets(source);
            placed.add(new Placed(
                    object(new Form(part, colored, weights), pose.world(node)).named(name),
                    new Use(source.material(), colored, sets.size() > 1 ? sets.get(1) : -1)));
        }
    }

    /** A colour set that nobody has painted is black all over. */
    private boolean isPainted(int part) {
        float[] rgba = scene.meshes().get(part).colors();
        return IntStream.range(0, rgba.length).anyMatch(i -> i % 4 < 3 && rgba[i] > 0);
    }

    private static List<Integer> uvSets(ImportedScene.Part source) {
        return IntStream.range(0, source.uvs().size())
                .filter(set -> source.uvs().get(set).length > 0)
                .boxed()
                .toList();
    }

    private SceneObject object(Form shape, Matrix4 world) {
        ImportedScene.Part source = scene.meshes().get(shape.part);
        Deformation deformed = new Deformation(source);
        if (source.bones().isEmpty()) {
            Mesh mesh = meshes.computeIfAbsent(shape, key -> {
                deformed.morph(shape.weights);
                return mesh(source, deformed, shape.colored);
            });
            return Poses.isVisible(world, mesh.topology())
                    ? SceneObject.of(mesh, Material.DEFAULT).transformed(world)
                    : SceneObject.of(Poses.HIDDEN, Material.DEFAULT);
        }
        deformed.morph(shape.weights);
        Matrix4 placement = deformed.skin(pose, world);
        return SceneObject.of(mesh(source, deformed, shape.colored), Material.DEFAULT)
                .transformed(placement);
    }

    private Mesh mesh(ImportedScene.Part source, Deformation deformed, boolean colored) {
        Topology topology = switch (source.corners()) {
            case 1 -> Topology.POINTS;
            case 2 -> Topology.LINES;
            default -> Topology.TRIANGLES;
        };
        Mesh.Builder mesh = Mesh.builder(deformed.positions).topology(topology).indices(source.indices());
        if (areDirections(deformed.normals)) {
            mesh.attribute(Attribute.NORMAL, deformed.normals);
        }
        List<Integer> sets = uvSets(source);
        for (int place = 0; place < Math.min(2, sets.size()); place++) {
            mesh.attribute(
                    place == 0 ? Attribute.UV : Attribute.UV2, source.uvs().get(sets.get(place)));
        }
        if (colored) {
            mesh.attribute(Attribute.COLOR, linear(source.colors()));
        }
        try {
            return mesh.build();
        } catch (IllegalArgumentException bad) {
            throw origin.error("mesh " + Encodings.quote(source.name()) + ": " + bad.getMessage(), bad);
        }
    }

    /** Assimp fills the normals that a file lacks with zeros or NaN. */
    private static boolean areDirections(float[] normals) {
        long sound = IntStream.range(0, normals.length / 3)
                .filter(i -> Math.abs(normals[3 * i]) + Math.abs(normals[3 * i + 1]) + Math.abs(normals[3 * i + 2]) > 0)
                .count();
        return sound > 0 && 3 * sound == normals.length;
    }

    /** Colour sets are sRGB, and their alpha is not opacity. */
    private static float[] linear(float[] stored) {
        float[] rgba = new float[stored.length];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 < 3 && stored[i] < 1 ? (float) Srgb.decode(Math.max(0, stored[i])) : 1;
        }
        return rgba;
    }
}
