package dev.lambent.prepare;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.SplitValues;
import dev.lambent.backend.Stage;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.settings.Size;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.view.Sprites;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A stage of nothing but triangles, for a tracer: its points and lines are quads that face one camera. */
public final class SpriteStage implements Stage {
    private final Key key;
    private final StagedScene staged;
    private final View view;
    private final List<SceneObject> objects;

    private record Key(
            StagedScene staged,
            ByValue camera,
            Size size,
            double lineWidth,
            double pointSize,
            SceneOptions.Style style,
            SceneOptions.Ink ink,
            Optional<Color> paper)
            implements Derivation<SpriteStage> {
        @Override
        public SpriteStage compute() {
            return new SpriteStage(this);
        }
    }

    /** Scene steps make a new camera for each frame, even if it has not moved. */
    private record ByValue(Camera camera) {
        private List<?> values() {
            return List.of(
                    camera.position(),
                    camera.target(),
                    camera.up(),
                    camera.fov(),
                    camera.near(),
                    camera.orthographicHeight(),
                    camera.intrinsics(),
                    camera.projection());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof ByValue that && values().equals(that.values());
        }

        @Override
        public int hashCode() {
            return values().hashCode();
        }
    }

    /** Returns a stage as a scene's camera sees it. One that needs no quads is returned as it is. */
    public static Stage of(StagedScene staged, Scene scene, SceneOptions options, ViewOptions view) {
        if (options.style() == SceneOptions.Style.SOLID
                && staged.objects().stream().allMatch(SpriteStage::isSurface)) {
            return staged;
        }
        return staged.context.derive(new Key(
                staged,
                new ByValue(scene.camera().orElseThrow()),
                view.size(),
                view.lineWidth(),
                view.pointSize(),
                options.style(),
                options.ink(),
                options.style().paperOn(scene.background())));
    }

    private SpriteStage(Key key) {
        this.key = key;
        staged = key.staged;
        view = staged.view(key.camera.camera, key.size);
        List<SceneObject> all =
                new ArrayList<>(staged.objects().stream().map(this::drawn).toList());
        if (key.style == SceneOptions.Style.HIDDEN_LINE) {
            staged.objects().stream().filter(SpriteStage::isSurface).forEach(object -> all.add(sprites(object)));
        }
        if (key.style.hasFeatureLines()) {
            FeatureLines lines = new FeatureLines(staged, key.ink, key.paper);
            Material ink = plain(lines.color);
            // The surfaces under the ink see only its back, so it does not shade them.
            Material clear = ink.with(CommonParameters.OPACITY.name(), 0);
            lines.quads(view, key.lineWidth)
                    .forEach(quads -> all.add(SceneObject.of(quads, ink).withBackMaterial(clear)));
        }
        objects = List.copyOf(all);
    }

    private static boolean isSurface(SceneObject object) {
        return object.mesh().topology() == Topology.TRIANGLES;
    }

    private SceneObject drawn(SceneObject object) {
        if (isSurface(object) && key.paper.isPresent()) {
            Material paper = plain(key.paper.get());
            Mesh bare = Mesh.builder(object.mesh().positions())
                    .indices(object.mesh().indices())
                    .build();
            return object.withMesh(Look.of(object).isColored() ? bare : object.mesh())
                    .withMaterial(paper)
                    .withBackMaterial(paper);
        }
        return isSurface(object) && key.style.isSolid() ? object : sprites(object);
    }

    private SceneObject sprites(SceneObject object) {
        Mesh thin = ObjectDraws.outline(object.mesh(), key.style, staged.crease, staged.context);
        double pixels = thin.topology() == Topology.POINTS ? key.pointSize : key.lineWidth;
        return SceneObject.of(
                Sprites.of(thin, object.transform(), view, pixels),
                ObjectDraws.hollow(object.material()).with(CommonParameters.DOUBLE_SIDED.name(), true));
    }

    /** Returns a material of any model that is not lit and takes nothing but a colour. */
    private Material plain(Color color) {
        List<String> onlyColor = List.of(CommonParameters.COLOR.name());
        return plugins().all(ReflectionModel.KIND).stream()
                .filter(model -> !model.isLit()
                        && model.parameters().stream()
                                .map(Parameter::name)
                                .toList()
                                .equals(onlyColor))
                .findFirst()
                .map(model -> Material.of(model.name()).with(onlyColor.get(0), color))
                .orElseThrow(() -> new LambentException("no plugin can show a plain colour; add lambent-lighting"));
    }

    @Override
    public List<SceneObject> objects() {
        return objects;
    }

    @Override
    public boolean isThin(int object) {
        return object >= sceneObjects()
                || !isSurface(staged.objects().get(object))
                || !(key.style.isSolid() || key.paper.isPresent());
    }

    @Override
    public int sceneObjects() {
        return staged.objects().size();
    }

    @Override
    public List<Light> lights() {
        return staged.lights();
    }

    @Override
    public Vector3 origin() {
        return staged.origin();
    }

    @Override
    public Mesh complete(Mesh mesh, Set<Attribute> attributes) {
        return staged.complete(mesh, attributes);
    }

    @Override
    public Assembly assemble() {
        return staged.assemble();
    }

    @Override
    public SplitValues split(Material material, boolean colored) {
        return staged.split(material, colored);
    }

    @Override
    public SplitValues split(Light light) {
        return staged.split(light);
    }

    @Override
    public SplitValues splitLighting() {
        return staged.splitLighting();
    }

    @Override
    public Plugins plugins() {
        return staged.plugins();
    }
}
