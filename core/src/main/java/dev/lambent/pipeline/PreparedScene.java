package dev.lambent.pipeline;

import dev.lambent.assembly.ShaderAssembler;
import dev.lambent.assembly.Uniforms;
import dev.lambent.assembly.Workshop;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.geometry.Meshes;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Topology;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.shadow.Shadows;
import dev.lambent.view.Scratch;
import dev.lambent.view.Sprites;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scene with its programs assembled and its meshes completed: everything that does not depend on the camera. */
final class PreparedScene {
    private final StagedScene staged;
    private final Settings settings;
    private final List<Bounds> boxes;
    private final Shadows shadows = new Shadows();
    private final AtomicReference<@Nullable Scratch> spare = new AtomicReference<>();
    private final DrawLists lists;
    private final Optional<Shader> sky;

    /** The floor lies under both the scene and the extent, which is in the world and may be empty. */
    PreparedScene(StagedScene staged, Color paper, Bounds extent) {
        this.staged = staged;
        settings = staged.settings;
        boxes = new ArrayList<>(staged.boxes());
        Workshop workshop = staged.workshop;
        Scene scene = staged.scene;
        List<SceneObject> objects = staged.objects();
        Bounds bounds = objects.stream()
                .map(SceneObject::bounds)
                .reduce(extent.transform(Matrix4.translation(staged.origin().mul(-1))), Bounds::union);
        ShaderAssembler assembler = new ShaderAssembler(workshop, scene, settings, shadows);
        boolean color = settings.get(RenderSettings.PASS).equals("color");
        boolean ground = color && settings.get(RenderSettings.GROUND);
        OptionalInt overhead = ground && shadows.isEmpty()
                ? OptionalInt.of(shadows.add(Ground.overhead(bounds)))
                : OptionalInt.empty();
        lists = new DrawLists(assembler, workshop.derivations(), settings, !shadows.isEmpty());
        Shader hider = assembler.plain(paper);
        for (int index : drawingOrder(objects)) {
            lists.add(objects.get(index), index + 1, hider);
        }
        if (ground) {
            Matrix4 floor = Ground.under(bounds);
            boxes.add(Shapes.plane().bounds().transform(floor));
            lists.surfaces.add(plane(floor, bounds, assembler.ground(overhead)));
        }
        sky = color && scene.background().equals(Background.ENVIRONMENT)
                ? Optional.of(assembler
                        .sky()
                        .orElseThrow(
                                () -> scene.origin().error("the background is the environment, but no light is one")))
                : Optional.empty();
        lists.warnings.forEach(workshop.diagnostics()::warn);
    }

    /** Of transparent surfaces at one depth the first drawn counts, so their order must not come from the scene's. */
    private static List<Integer> drawingOrder(List<SceneObject> objects) {
        String[] keys = objects.stream()
                .map(object -> {
                    Values values = object.material().values();
                    return values.get(CommonParameters.OPACITY.name()).isEmpty()
                            ? ""
                            : object.bounds()
                                    + values.names().stream()
                                            .sorted()
                                            .flatMap(name -> values.get(name).stream())
                                            .filter(Value.Row.class::isInstance)
                                            .toList()
                                            .toString();
                })
                .toArray(String[]::new);
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparing(index -> keys[index]))
                .toList();
    }

    /** Returns a camera's view of this scene. */
    View view(Camera camera) {
        return staged.view(camera, boxes);
    }

    /** Draws the shadow maps for a view, and returns what binds them. */
    Consumer<Bindings.Builder> shadowMaps(View view, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {
        Size size = settings.get(RenderSettings.SIZE);
        int side = settings.get(RenderSettings.SHADOW_SIZE);
        return shadows.draw(
                lists.casters,
                view,
                side > 0 ? side : Math.max(1024, Math.min(2048, 3 * Math.max(size.width(), size.height()) / 2)),
                rasterizer,
                monitor,
                scratch);
    }

    /** Lends the memory of intermediate pictures to one frame at a time; others at that time get their own. */
    Image withScratch(Function<Scratch, Image> frame) {
        Scratch scratch = Objects.requireNonNullElseGet(spare.getAndSet(null), Scratch::new);
        Image image = frame.apply(scratch);
        scratch.reclaim(0);
        spare.set(scratch);
        return image;
    }

    /** Returns whether a shader reads the depth of the opaque surfaces. */
    boolean hasMedia() {
        return !lists.media.isEmpty();
    }

    /** Returns what a view shows where there is no object. */
    List<Draw> sky(View view) {
        return sky.stream()
                .map(shader ->
                        plane(view.screenAt(view.near() + 0.99 * (view.far() - view.near())), boxes.get(0), shader))
                .toList();
    }

    /** Returns all that a view shows. */
    List<Draw> draws(View view) {
        List<Draw> draws = new ArrayList<>(lists.surfaces);
        for (DrawLists.Thin thin : lists.thin) {
            double pixels = settings.get(
                    thin.mesh().topology() == Topology.POINTS ? RenderSettings.POINT_SIZE : RenderSettings.LINE_WIDTH);
            Mesh quads = Sprites.of(thin.mesh(), thin.transform(), view, pixels);
            Mesh complete = new MeshSupply(quads, MeshSupply.readBy(Stream.of(thin.shader())), 0, false).compute();
            draws.add(
                    Draw.of(complete, Matrix4.IDENTITY, Uniforms.ofObject(Matrix4.IDENTITY, quads.bounds(), thin.id()))
                            .withFront(thin.shader())
                            .withBack(thin.shader()));
        }
        double depth = view.near();
        for (DrawLists.Filled filled : lists.media) {
            if (filled.box().distanceTo(view.eye()) == 0
                    && Meshes.encloses(filled.mesh(), filled.transform(), view.eye())) {
                depth += Math.max(0.05 * view.near(), view.isOrthographic() ? 1e-5 * view.far() : 0);
                draws.add(plane(view.screenAt(depth), filled.box(), filled.fromInside()));
            }
        }
        draws.addAll(sky(view));
        return draws;
    }

    private static Draw plane(Matrix4 transform, Bounds box, Shader shader) {
        Mesh mesh = new MeshSupply(Shapes.plane(), MeshSupply.readBy(Stream.of(shader)), 0, false).compute();
        return Draw.of(mesh, transform, Uniforms.ofObject(transform, box, 0)).withFront(shader);
    }
}
