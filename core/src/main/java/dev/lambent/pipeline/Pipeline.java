package dev.lambent.pipeline;

import dev.lambent.assembly.Derivations;
import dev.lambent.assembly.Workshop;
import dev.lambent.backend.Job;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Tracer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.view.View;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Completes scenes and turns them into jobs for a backend. Thread-safe. */
public final class Pipeline {
    private final Workshop workshop;
    private final Upright upright;
    private final Bounds extent;
    private volatile @Nullable Prepared last;

    /** What a prepared scene depends on. The camera is not among it. */
    private record Source(
            List<SceneObject> objects,
            Optional<List<Light>> lights,
            Optional<Fog> fog,
            Color paper,
            boolean sky,
            Settings settings) {}

    /** A staged scene, and its passes' programs once a rasteriser has asked for them. */
    private static final class Prepared {
        final Source source;
        final StagedScene staged;
        private @Nullable PreparedScene forPasses;

        Prepared(Source source, StagedScene staged) {
            this.source = source;
            this.staged = staged;
        }

        synchronized PreparedScene forPasses(Bounds extent) {
            if (forPasses == null) {
                forPasses = new PreparedScene(staged, source.paper, extent);
            }
            return forPasses;
        }
    }

    /** Creates a pipeline. */
    public Pipeline(Plugins plugins, Diagnostics diagnostics) {
        this(plugins, diagnostics, Bounds.EMPTY);
    }

    /** Creates a pipeline for the poses of one scene, whose floor lies under the box that holds them all. */
    Pipeline(Plugins plugins, Diagnostics diagnostics, Bounds extent) {
        this.extent = extent;
        workshop = new Workshop(plugins, new Derivations(), Vector3.ZERO, diagnostics);
        upright = new Upright(plugins);
    }

    /** Returns a scene with the camera, lights and background that the settings ask for. */
    public Scene complete(Scene given, Settings settings) {
        checkLights(given, settings);
        Scene scene = upright.turn(given, settings);
        if (scene.objects().stream().allMatch(object -> object.mesh().bounds().isEmpty())) {
            throw scene.origin().error("there is nothing to draw");
        }
        Camera camera = Framing.camera(scene, settings);
        Scene.Builder complete = scene.toBuilder()
                .camera(camera)
                .viewpoint(Viewpoint.after(scene, settings))
                .lights(image(RenderSettings.ENVIRONMENT, settings)
                        .map(image -> Studio.withEnvironment(
                                scene.lights().orElse(List.of()),
                                image,
                                settings.origin(RenderSettings.ENVIRONMENT.name())))
                        .or(() -> Studio.ownLights(scene, camera))
                        .orElseGet(() -> Studio.around(camera)));
        String background = settings.get(RenderSettings.BACKGROUND);
        if (!background.isEmpty()) {
            complete.background(Background.parse(background, settings.origin(RenderSettings.BACKGROUND.name())));
        }
        return complete.build();
    }

    private static void checkLights(Scene scene, Settings settings) {
        int count = scene.lights().map(List::size).orElse(0);
        int limit = settings.get(RenderSettings.MAX_LIGHTS);
        if (count > limit) {
            throw scene.origin()
                    .error(count + " lights are over the limit of " + limit + "; the setting "
                            + RenderSettings.MAX_LIGHTS.name() + " raises the limit");
        }
    }

    /** Returns a complete scene as the settings change its parts. */
    public Scene resolve(Scene scene, Settings settings) {
        return Overrides.apply(complete(scene, settings), settings, workshop);
    }

    private Optional<Image> image(Setting<String> setting, Settings settings) {
        return settings.path(setting).map(file -> ImageFile.read(settings, setting.name(), workshop));
    }

    /** Returns the job of rendering a scene. */
    public Job job(Scene scene, Settings settings, Monitor monitor) {
        return new SceneJob(this, complete(scene, settings), settings, monitor);
    }

    private Prepared prepare(Scene scene, Settings settings) {
        Background background = scene.background();
        Source source = new Source(
                scene.objects(),
                scene.lights(),
                scene.fog(),
                background.alpha() > 0 ? background.color() : Color.WHITE,
                background.equals(Background.ENVIRONMENT),
                settings);
        Prepared prepared = last;
        if (prepared == null || !prepared.source.equals(source)) {
            last = null;
            workshop.derivations().nextScene();
            prepared = new Prepared(source, new StagedScene(scene, settings, workshop));
            last = prepared;
        }
        return prepared;
    }

    private record SceneJob(Pipeline pipeline, Scene scene, Settings settings, Monitor monitor) implements Job {
        @Override
        public Image rasterize(Rasterizer rasterizer) {
            PreparedScene prepared = pipeline.prepare(scene, settings).forPasses(pipeline.extent);
            View center = prepared.view(scene.camera().orElseThrow());
            return prepared.withScratch(
                    scratch -> shoot(center, new Passes(this, prepared, center, rasterizer, scratch)));
        }

        @Override
        public StagedScene stage() {
            return pipeline.prepare(scene, settings).staged;
        }

        @Override
        public Image trace(Tracer tracer) {
            StagedScene staged = stage();
            return shoot(staged.view(scene.camera().orElseThrow(), staged.boxes()), new TracedViews(this, tracer));
        }

        private Image shoot(View center, Painter painter) {
            return new Shot(this, center, painter).take(pipeline.image(RenderSettings.MASK, settings));
        }
    }
}
