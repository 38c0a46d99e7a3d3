package dev.lambent.pipeline;

import dev.lambent.assembly.OpenAssembly;
import dev.lambent.assembly.Workshop;
import dev.lambent.backend.Assembly;
import dev.lambent.backend.Stage;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.view.View;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A scene as the settings change it, near the origin and displaced. Every kind of backend starts from it. */
final class StagedScene implements Stage {
    /** A scene that is this many of its radii from the origin is moved to it. */
    private static final double FAR_AWAY = 16;

    final Settings settings;
    final Workshop workshop;
    final Scene scene;

    private final List<SceneObject> objects;
    private final Supplier<Assembly> assemblies;

    StagedScene(Scene original, Settings settings, Workshop shared) {
        this.settings = settings;
        Bounds world = original.bounds();
        Vector3 origin = world.center().length() > FAR_AWAY * world.radius() ? world.center() : Vector3.ZERO;
        Matrix4 toOrigin = Matrix4.translation(origin.mul(-1));
        workshop = new Workshop(shared.plugins(), shared.derivations(), origin, shared.diagnostics());
        scene = Overrides.apply(original, settings, workshop);
        objects = DisplacedMesh.applyTo(
                scene.objects().stream()
                        .map(object -> object.transformed(toOrigin))
                        .toList(),
                settings,
                workshop);
        assemblies = OpenAssembly.of(workshop, scene, settings);
    }

    /** Returns a camera's view, with its planes fitted to some boxes. */
    View view(Camera camera, List<Bounds> boxes) {
        return new View(
                camera.moved(camera.position().sub(origin()), camera.target().sub(origin())),
                settings.get(RenderSettings.SIZE),
                boxes);
    }

    /** Returns a box around each object that is not empty. */
    List<Bounds> boxes() {
        return objects.stream()
                .map(SceneObject::bounds)
                .filter(box -> !box.isEmpty())
                .toList();
    }

    @Override
    public List<SceneObject> objects() {
        return objects;
    }

    @Override
    public List<Light> lights() {
        return scene.lights().orElseThrow();
    }

    @Override
    public Vector3 origin() {
        return workshop.origin();
    }

    @Override
    public Mesh complete(Mesh mesh, Set<Attribute> attributes) {
        Set<String> names = attributes.stream().map(Attribute::name).collect(Collectors.toSet());
        return workshop.derivations().get(MeshSupply.of(mesh, names, settings));
    }

    @Override
    public Assembly assemble() {
        return assemblies.get();
    }

    @Override
    public Plugins plugins() {
        return workshop.plugins();
    }
}
