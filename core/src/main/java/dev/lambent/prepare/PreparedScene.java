package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.MaterialKind;
import dev.lambent.assembly.SceneLighting;
import dev.lambent.assembly.ShaderAssembler;
import dev.lambent.assembly.ToneMapping;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.internal.Log;
import dev.lambent.math.Bounds;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.occlusion.GroundPatch;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Background;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.shadow.Shadows;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** All that the passes of a picture need and that does not depend on the view: shaders, meshes, the floor and the sky. */
public final class PreparedScene {
    private static final Log LOG = Log.of(PreparedScene.class);

    private final List<Bounds> boxes;
    private final Shadows shadows = new Shadows();
    private final Bindings lighting;
    private final boolean deferred;
    private final DrawList objects;
    private final Optional<FeatureLines> lines;
    private final Optional<Shader> ink;
    private final Optional<SceneOcclusion> occlusion;
    private final Optional<Draw> floor;
    private final Optional<Shader> sky;

    /** The paper is what hides the lines behind a surface in a hidden-line drawing. */
    private record Key(
            StagedScene staged,
            ToneMapping display,
            boolean hasEffects,
            SceneOptions.Style style,
            Optional<Ground> ground,
            int occlusionSide,
            Optional<Color> paper,
            SceneOptions.Ink ink,
            boolean sky)
            implements Derivation<PreparedScene> {
        @Override
        public PreparedScene compute() {
            return LOG.timed(() -> "prepared " + staged.objects().size() + " objects", () -> new PreparedScene(this));
        }
    }

    /** Returns a scene prepared for a display. */
    public static PreparedScene of(StagedScene staged, Scene scene, SceneOptions options, ToneMapping display) {
        Background background = scene.background();
        Optional<Color> paper = options.style().paperOn(background);
        boolean sky = background.equals(Background.ENVIRONMENT);
        PreparedScene prepared = staged.context
                .derivations()
                .getAlone(new Key(
                        staged,
                        display,
                        !scene.effects().isEmpty(),
                        options.style(),
                        options.ground(),
                        options.occlusionSide(),
                        paper,
                        options.ink(),
                        sky));
        if (sky && prepared.sky.isEmpty()) {
            throw scene.origin().error("the background is the environment, but no light is one");
        }
        return prepared;
    }

    private PreparedScene(Key key) {
        StagedScene staged = key.staged;
        CompileContext context = staged.context;
        SceneLighting lights = staged.lighting(true);
        Bindings numbers = lights.numbers().with(lights.addShadows(shadows));
        deferred = key.hasEffects
                || (!key.display.isIdentity(context) && (key.ground.isPresent() || isSeeThrough(staged)));
        ShaderAssembler assembler = ShaderAssembler.of(lights, key.display, deferred, context);
        boxes = new ArrayList<>(staged.boxes());

        objects = new DrawList(
                staged,
                new ObjectDraws.Method(
                        assembler, key.style, staged.crease, !shadows.isEmpty(), key.paper.map(assembler::plain)));
        boolean contact = key.ground.isPresent() && shadows.isEmpty();
        occlusion = contact || lights.isOccluded()
                ? Optional.of(new SceneOcclusion(staged, objects, lights, key.occlusionSide))
                : Optional.empty();
        if (key.ground.isPresent()) {
            Ground ground = key.ground.get();
            GroundPatch patch = Ground.patchUnder(staged);
            Matrix4 place = Ground.place(patch, !shadows.isEmpty());
            boxes.add(Shapes.plane().bounds().transform(place));
            floor = Optional.of(DrawList.plane(
                    place,
                    patch.scene(),
                    assembler.ground(!shadows.isEmpty(), isSeeThrough(staged), ground.strength())));
            numbers = numbers.with(occlusion
                    .map(all -> all.contactShadow(patch, ground.softness()))
                    .orElse(Bindings.NONE));
        } else {
            floor = Optional.empty();
        }
        lighting = numbers;
        lines = key.style.hasFeatureLines()
                ? Optional.of(new FeatureLines(staged, key.ink, key.paper))
                : Optional.empty();
        ink = lines.map(all -> assembler.plain(all.color));
        sky = key.sky ? assembler.sky() : Optional.empty();
    }

    private static boolean isSeeThrough(StagedScene staged) {
        for (SceneObject object : staged.objects()) {
            Predicate<Material> test = material ->
                    MaterialKind.isSeeThrough(material, Look.of(object).isColored(), staged.context);
            if (test.test(object.material())
                    || object.backMaterial().filter(test).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the shaders leave the display to a resolve program, and give two targets for that. */
    public boolean isDeferred() {
        return deferred;
    }

    /** Returns a view with its planes fitted to all that is drawn. */
    public View fitted(View view) {
        return floor.isPresent() ? view.fittedTo(boxes) : view;
    }

    /** Draws the shadow maps for a view, and returns what binds them and the numbers of the lights. */
    public Consumer<Bindings.Builder> lighting(
            View view, int shadowSide, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {
        return shadows.draw(objects.casters, view, shadowSide, rasterizer, monitor, scratch)
                .andThen(bindings -> bindings.add(lighting));
    }

    /** Returns the occluders, if lights or the ground need them. */
    public Optional<SceneOcclusion> occlusion() {
        return occlusion;
    }

    /** Returns whether a shader reads the depth of the opaque surfaces. */
    public boolean hasMedia() {
        return objects.hasMedia();
    }

    /** Returns what a view shows where there is no object. */
    public List<Draw> sky(View view) {
        return sky.stream()
                .map(shader -> DrawList.plane(
                        view.screenAt(view.near() + 0.99 * (view.far() - view.near())), boxes.get(0), shader))
                .toList();
    }

    /** Returns all that a view shows. */
    public List<Draw> draws(View view, ViewOptions options) {
        List<Draw> draws = objects.draws(view, options);
        ink.ifPresent(shader -> lines.orElseThrow()
                .quads(view, options.lineWidth())
                .forEach(quads -> draws.add(Draw.of(quads, Matrix4.IDENTITY, Bindings.NONE)
                        .withFront(shader)
                        .withBack(shader))));
        floor.ifPresent(draws::add);
        draws.addAll(sky(view));
        return draws;
    }
}
