package dev.lambent.prepare;

import dev.lambent.assembly.CameraOptics;
import dev.lambent.assembly.CasterAssembler;
import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.OpenAssembly;
import dev.lambent.assembly.SceneLighting;
import dev.lambent.backend.Assembly;
import dev.lambent.backend.SplitValues;
import dev.lambent.backend.Stage;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** A finished scene's objects, near the origin and displaced, with its lights and fog. Every kind of backend starts from it. */
public final class StagedScene implements Stage {
    /** A scene that is this many of its radii from the origin is moved to it. */
    private static final double FAR_AWAY = 16;

    final CompileContext context;
    final OptionalDouble crease;

    private final Key key;
    private final List<SceneObject> objects;
    private final List<Bounds> boxes;

    private record Key(
            List<SceneObject> objects,
            List<Light> lights,
            Optional<Fog> fog,
            String term,
            OptionalDouble crease,
            Bounds extent,
            CompileContext context)
            implements Derivation<StagedScene> {
        @Override
        public StagedScene compute() {
            return new StagedScene(this);
        }
    }

    /** The objects stay the same instances while only lights change, so that nothing made from them is made again. */
    private record Placed(List<SceneObject> objects, OptionalDouble crease, CompileContext context)
            implements Derivation<List<SceneObject>> {
        @Override
        public List<SceneObject> compute() {
            Matrix4 toOrigin = Matrix4.translation(context.origin().mul(-1));
            List<SceneObject> marked = Atlases.markedIn(objects, context);
            return DisplacedMesh.applyTo(
                    context.origin().equals(Vector3.ZERO)
                            ? marked
                            : marked.stream()
                                    .map(object -> object.transformed(toOrigin))
                                    .toList(),
                    crease,
                    context);
        }
    }

    private record Lighting(
            List<Light> lights,
            Optional<Fog> fog,
            String term,
            boolean shadowed,
            boolean tinted,
            CompileContext context)
            implements Derivation<SceneLighting> {
        @Override
        public SceneLighting compute() {
            return new SceneLighting(lights, fog, term, shadowed, tinted, context);
        }
    }

    /**
     * Returns a scene that has lights, staged.
     *
     * @param extent a box that holds the scene in all poses of an animation; empty for a still
     */
    public static StagedScene of(Scene scene, SceneOptions options, Bounds extent, CompileContext context) {
        return context.derivations()
                .getAlone(new Key(
                        scene.objects(),
                        scene.lights().orElseThrow(),
                        scene.fog(),
                        options.term(),
                        options.crease(),
                        extent,
                        context));
    }

    private StagedScene(Key key) {
        this.key = key;
        crease = key.crease;
        Bounds world = key.objects.stream().map(SceneObject::bounds).reduce(key.extent, Bounds::union);
        CompileContext shared = key.context;
        context = new CompileContext(shared.plugins(), shared.derivations(), originFor(world), shared.diagnostics());
        objects = context.derive(new Placed(key.objects, crease, context));
        List<Bounds> filled = objects.stream()
                .map(SceneObject::bounds)
                .filter(box -> !box.isEmpty())
                .toList();
        // A clip may hide everything for a while.
        boxes = filled.isEmpty() ? List.of(extent()) : filled;
        lighting(true);
    }

    /** The origin lies on a coarse grid, so that it stays where it is while objects move. */
    private static Vector3 originFor(Bounds world) {
        Vector3 center = world.center();
        if (center.length() <= FAR_AWAY * world.radius()) {
            return Vector3.ZERO;
        }
        double step = Math.scalb(1.0, Math.getExponent(world.radius()));
        return world.radius() > 0
                ? new Vector3(Math.rint(center.x() / step), Math.rint(center.y() / step), Math.rint(center.z() / step))
                        .mul(step)
                : center;
    }

    SceneLighting lighting(boolean shadowed) {
        boolean tinted = shadowed
                && key.lights.stream()
                        .anyMatch(light -> light.values().names().contains(CommonParameters.SHADOWS.name()))
                && objects.stream()
                        .anyMatch(object -> CasterAssembler.tints(
                                object.material(), Look.of(object).isColored(), context));
        return context.derive(new Lighting(key.lights, key.fog, key.term, shadowed, tinted, context));
    }

    /** Returns the box that holds all poses, which is empty for a still. */
    Bounds extent() {
        return key.extent.transform(Matrix4.translation(origin().mul(-1)));
    }

    /** Returns a camera's view, with its planes fitted to the objects. */
    public View view(Camera camera, Size size) {
        Camera moved =
                camera.moved(camera.position().sub(origin()), camera.target().sub(origin()));
        return camera.projection()
                .map(projection -> context.derive(new CameraOptics(projection, size.aspect(), plugins())))
                .map(optics -> new View(moved, optics, size, boxes))
                .orElseGet(() -> new View(moved, size, boxes));
    }

    /** Returns a box around each object that is not empty. There is at least one. */
    List<Bounds> boxes() {
        return boxes;
    }

    @Override
    public List<SceneObject> objects() {
        return objects;
    }

    @Override
    public List<Light> lights() {
        return key.lights;
    }

    @Override
    public Vector3 origin() {
        return context.origin();
    }

    @Override
    public Mesh complete(Mesh mesh, Set<Attribute> attributes) {
        Set<String> names = attributes.stream().map(Attribute::name).collect(Collectors.toSet());
        return context.derive(MeshSupply.of(mesh, names, crease));
    }

    @Override
    public Assembly assemble() {
        return new OpenAssembly(lighting(false), context);
    }

    @Override
    public SplitValues split(Material material, boolean colored) {
        return OpenAssembly.split(material, colored, context);
    }

    @Override
    public SplitValues split(Light light) {
        return OpenAssembly.split(light, context);
    }

    @Override
    public SplitValues splitLighting() {
        return OpenAssembly.split(lighting(false), context);
    }

    @Override
    public Plugins plugins() {
        return context.plugins();
    }
}
