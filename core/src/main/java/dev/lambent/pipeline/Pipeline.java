package dev.lambent.pipeline;

import dev.lambent.assembly.Derivations;
import dev.lambent.backend.Job;
import dev.lambent.backend.Monitor;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Completes scenes and turns them into jobs for a backend. Thread-safe. */
public final class Pipeline {
    private final Plugins plugins;
    private final Diagnostics diagnostics;
    private final Derivations derivations = new Derivations();
    private volatile @Nullable Prepared last;

    /** What a prepared scene depends on. The camera is not among it. */
    private record Source(
            List<SceneObject> objects, Optional<List<Light>> lights, Optional<Fog> fog, Settings settings) {}

    private record Prepared(Source source, PreparedScene scene) {}

    /** Creates a pipeline. */
    public Pipeline(Plugins plugins, Diagnostics diagnostics) {
        this.plugins = plugins;
        this.diagnostics = diagnostics;
    }

    /** Returns a scene with a camera, lights and the background that the settings ask for. */
    public Scene complete(Scene scene, Settings settings) {
        if (scene.objects().stream().allMatch(object -> object.mesh().bounds().isEmpty())) {
            throw scene.origin().error("there is nothing to draw");
        }
        Camera camera = scene.camera().orElseGet(() -> Framing.of(scene, settings));
        Scene.Builder complete =
                scene.toBuilder().camera(camera).lights(scene.lights().orElseGet(() -> Studio.around(camera)));
        String background = settings.get(RenderSettings.BACKGROUND);
        if (!background.isEmpty()) {
            complete.background(Background.parse(background, settings.origin(RenderSettings.BACKGROUND.name())));
        }
        return complete.build();
    }

    /** Returns the job of rendering a scene. */
    public Job job(Scene scene, Settings settings, Monitor monitor) {
        return new SceneJob(this, complete(scene, settings), settings, monitor);
    }

    private PreparedScene prepare(Scene scene, Settings settings) {
        Source source = new Source(scene.objects(), scene.lights(), scene.fog(), settings);
        Prepared prepared = last;
        if (prepared == null || !prepared.source.equals(source)) {
            derivations.nextScene();
            prepared = new Prepared(source, new PreparedScene(scene, settings, plugins, derivations, diagnostics));
            last = prepared;
        }
        return prepared.scene;
    }

    private record SceneJob(Pipeline pipeline, Scene scene, Settings settings, Monitor monitor) implements Job {
        @Override
        public Image rasterize(Rasterizer rasterizer) {
            PreparedScene prepared = pipeline.prepare(scene, settings);
            Size size = settings.get(RenderSettings.SIZE);
            View view = new View(scene.camera().orElseThrow(), size, prepared);
            return rasterizer.draw(
                    Pass.builder(size, view.worldToClip())
                            .samples(settings.get(RenderSettings.SAMPLES))
                            .background(scene.background())
                            .bindings(view.bindings().build())
                            .draws(prepared.draws())
                            .build(),
                    monitor);
        }
    }
}
