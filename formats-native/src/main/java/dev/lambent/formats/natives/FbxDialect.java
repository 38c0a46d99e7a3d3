package dev.lambent.formats.natives;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.assimp.Assimp;

/** FBX. Assimp drops visibility, the saved weights of blend shapes, aim, orthographic cameras and how textures wrap. */
final class FbxDialect implements Dialect {
    /** Maya's orthographic cameras are this many units wide at a zoom of 1. */
    private static final double ORTHOGRAPHIC_WIDTH = 30;

    private static final double MILLIMETRES_PER_INCH = 25.4;

    private final ImportedScene scene;
    private final boolean blender;
    private final double unitsPerMetre;
    private final Map<Integer, FbxDocument.Item> models = new HashMap<>();
    private final Map<FbxDocument.Item, Integer> nodes = new HashMap<>();
    private final Map<String, FbxDocument.Item> textures = new HashMap<>();

    FbxDialect(FbxDocument document, ImportedScene scene) {
        this.scene = scene;
        blender = Dialect.isModernBlender(document.program);
        unitsPerMetre = 100 / document.settings.number("UnitScaleFactor", 1);
        document.items.stream()
                .filter(item -> item.entry.name().equals("Texture"))
                .forEach(item -> textures.putIfAbsent(
                        item.entry.child("RelativeFilename").value(0), item));
        // Assimp renames models whose names repeat, but keeps their order.
        List<Iterator<FbxDocument.Item>> waiting = new ArrayList<>();
        for (ImportedScene.Node node : scene.nodes()) {
            Iterator<FbxDocument.Item> siblings = node.parent() == ImportedScene.NO_PARENT
                    ? List.of(document.root).iterator()
                    : waiting.get(node.parent());
            if (isHelper(node) || !siblings.hasNext()) {
                waiting.add(siblings);
                continue;
            }
            FbxDocument.Item model = siblings.next();
            models.put(waiting.size(), model);
            nodes.put(model, waiting.size());
            waiting.add(model.children("Model").iterator());
        }
    }

    /** Returns whether a node is one of those that Assimp adds for each pivot and offset of a model. */
    static boolean isHelper(ImportedScene.Node node) {
        return node.name().contains("_$AssimpFbx$_");
    }

    private Optional<FbxDocument.Item> model(int node) {
        return Optional.ofNullable(models.get(node));
    }

    private Optional<FbxDocument.Item> attribute(int node) {
        return model(node)
                .flatMap(model -> model.children("NodeAttribute").stream().findFirst());
    }

    @Override
    public String name(int node) {
        return model(node).map(FbxDocument.Item::name).orElse("");
    }

    /** Rigs hide their joints, but not what hangs on them. */
    @Override
    public boolean isHidden(int node) {
        return model(node)
                .filter(model -> !model.entry.value(2).startsWith("Limb"))
                .filter(model -> model.number("Visibility", 1) <= 0 || model.number("Show", 1) == 0)
                .isPresent();
    }

    /** Assimp names a target "channel.shape". Of a channel with several shapes, the last stands for full weight. */
    @Override
    public double restWeight(int node, ImportedScene.Part mesh, int target) {
        String name = mesh.targets().get(target).name();
        return model(node).stream()
                .flatMap(model -> model.children("Geometry").stream())
                .flatMap(geometry -> geometry.children("Deformer").stream())
                .flatMap(blendShape -> blendShape.children("Deformer").stream())
                .filter(channel -> {
                    List<FbxDocument.Item> shapes = channel.children("Geometry");
                    return !shapes.isEmpty()
                            && (name.equals(channel.name() + "."
                                            + shapes.get(shapes.size() - 1).name())
                                    || name.equals(channel.name()));
                })
                .mapToDouble(channel -> channel.number(
                                "DeformPercent",
                                FbxDocument.parse(
                                        channel.entry.child("DeformPercent").value(0), 0))
                        / 100)
                .findFirst()
                .orElse(0);
    }

    @Override
    public List<ImportedScene.Clip> clips() {
        return scene.clips();
    }

    @Override
    public Optional<Optics> optics(int node, ImportedScene.Lens lens) {
        return attribute(node).map(camera -> {
            double aspect = lens.aspect() > 0 ? lens.aspect() : 1;
            if (camera.number("CameraProjectionType", 0) == 1) {
                double width = camera.number("OrthoZoom", 1) * (blender ? unitsPerMetre : ORTHOGRAPHIC_WIDTH);
                return new Optics(width / aspect, true);
            }
            double horizontal = Dialect.vertical(2 * lens.angle(), aspect);
            double film = camera.number("FilmHeight", 0) * MILLIMETRES_PER_INCH;
            double focal = camera.number("FocalLength", 0);
            // The modes are: both angles, the horizontal one, the vertical one, and a focal length.
            return new Optics(
                    switch ((int) camera.number("ApertureMode", 1)) {
                        case 0 -> camera.number("FieldOfViewY", horizontal);
                        case 2 -> camera.number("FieldOfView", horizontal);
                        case 3 ->
                            blender || film <= 0 || focal <= 0
                                    ? horizontal
                                    : StrictMath.toDegrees(2 * StrictMath.atan(film / 2 / focal));
                        default -> horizontal;
                    },
                    false);
        });
    }

    @Override
    public Optional<Beam> beam(int node, ImportedScene.Lamp lamp) {
        return attribute(node)
                .filter(light -> light.number("CastLight", 1) != 0)
                .map(light -> {
                    String type = lamp.type() == Assimp.aiLightSource_DIRECTIONAL
                            ? "directional"
                            : lamp.type() == Assimp.aiLightSource_SPOT ? "spot" : "point";
                    double start = light.number("DecayStart", 0) > 0 ? light.number("DecayStart", 0) : 1;
                    Vector3 attenuation = switch ((int) light.number("DecayType", 0)) {
                        case 0 -> new Vector3(1, 0, 0);
                        case 1 -> new Vector3(0, 1 / start, 0);
                        default -> new Vector3(0, 0, 1 / (start * start));
                    };
                    Beam beam = new Beam(
                            type,
                            new Vector3(lamp.color()[0], lamp.color()[1], lamp.color()[2]),
                            attenuation,
                            StrictMath.toDegrees(lamp.innerCone()) / 2,
                            StrictMath.toDegrees(lamp.outerCone()) / 2);
                    return blender ? Dialect.ofBlender(beam, unitsPerMetre) : beam;
                });
    }

    @Override
    public Vector3 cameraAxis() {
        return new Vector3(1, 0, 0);
    }

    @Override
    public Vector3 lampAxis() {
        return new Vector3(0, -1, 0);
    }

    @Override
    public Optional<Integer> aim(int node) {
        return model(node).map(model -> model.links.get("LookAtProperty")).map(nodes::get);
    }

    @Override
    public Material material(AssimpMaterial source) {
        return new FbxMaterial(source, blender).convert();
    }

    /** Blender writes 1 over its scale, and its angle in radians and the other way round. */
    @Override
    public TextureMap laid(TextureMap plain, String file, UvTransform given) {
        TextureMap map = plain;
        FbxDocument.Item texture = textures.get(file);
        if (texture != null && texture.number("WrapModeU", 0) + texture.number("WrapModeV", 0) > 0) {
            map = map.with("wrap", texture.number("WrapModeU", 0) > 0 ? "clamp" : "repeat")
                    .with("wrapV", texture.number("WrapModeV", 0) > 0 ? "clamp" : "repeat");
        }
        return blender && given.scaleU() * given.scaleV() != 0
                ? new UvTransform(
                                given.offsetU(),
                                given.offsetV(),
                                1 / given.scaleU(),
                                1 / given.scaleV(),
                                -StrictMath.toDegrees(given.rotation()))
                        .applyTo(map, 0)
                : given.applyTo(map, 0.5);
    }
}
