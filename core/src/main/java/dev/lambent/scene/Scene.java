package dev.lambent.scene;

import dev.lambent.diagnostics.Origin;
import dev.lambent.math.Bounds;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Objects, lights and a camera. A scene without a camera is framed, and one without lights lit, automatically. */
@API(status = API.Status.STABLE)
public final class Scene {
    private final List<SceneObject> objects;
    private final @Nullable List<Light> lights;
    private final @Nullable Camera camera;
    private final @Nullable Fog fog;
    private final List<Effect> effects;
    private final Set<String> appliedSteps;
    private final boolean inStudio;
    private final Background background;
    private final Settings settings;
    private final Settings viewpoint;
    private final Origin origin;
    private final List<Path> sources;

    private Scene(Builder builder) {
        objects = List.copyOf(builder.objects);
        lights = builder.lights == null ? null : List.copyOf(builder.lights);
        camera = builder.camera;
        fog = builder.fog;
        effects = builder.effects;
        appliedSteps = builder.appliedSteps;
        inStudio = builder.inStudio;
        background = builder.background;
        settings = builder.settings;
        viewpoint = builder.viewpoint;
        origin = builder.origin;
        sources = builder.sources;
    }

    /** Starts an empty scene. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a scene from this one. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .objects(objects)
                .effects(effects)
                .appliedSteps(appliedSteps)
                .background(background)
                .settings(settings)
                .viewpoint(viewpoint)
                .origin(origin)
                .sources(sources);
        lights().ifPresent(builder::lights);
        builder.inStudio = inStudio;
        builder.camera = camera;
        builder.fog = fog;
        return builder;
    }

    /** Returns the objects. */
    public List<SceneObject> objects() {
        return objects;
    }

    /** Returns the lights, if the scene says which it has. An empty list means darkness. */
    public Optional<List<Light>> lights() {
        return Optional.ofNullable(lights);
    }

    /** Returns whether the studio environment joins the scene's own lights, unless one of them is an environment. */
    public boolean isInStudio() {
        return inStudio;
    }

    /** Returns the camera, if the scene has one. */
    public Optional<Camera> camera() {
        return Optional.ofNullable(camera);
    }

    /** Returns the fog, if there is any. */
    public Optional<Fog> fog() {
        return Optional.ofNullable(fog);
    }

    /** Returns the effects on the picture, in the order in which they apply. */
    public List<Effect> effects() {
        return effects;
    }

    /** Returns the names of the scene steps that have changed this scene already, and are not to do so again. */
    public Set<String> appliedSteps() {
        return appliedSteps;
    }

    /** Returns the background. */
    public Background background() {
        return background;
    }

    /** Returns the settings that the scene asks for: its {@code render} block. */
    public Settings settings() {
        return settings;
    }

    /**
     * Returns those of the settings {@code view}, {@code azimuth}, {@code up} and the like that the scene already
     * follows. Rendering does not apply them again, so the camera of a completed scene can be moved.
     */
    public Settings viewpoint() {
        return viewpoint;
    }

    /** Returns the file that the scene came from. */
    public Origin origin() {
        return origin;
    }

    /** Returns every file that was read to load the scene: its own, and models, materials and images. */
    public List<Path> sources() {
        return sources;
    }

    /** Returns a box that holds every object. */
    public Bounds bounds() {
        return objects.stream().map(SceneObject::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Collects the parts of a scene. */
    public static final class Builder {
        private final List<SceneObject> objects = new ArrayList<>();
        private @Nullable List<Light> lights;
        private @Nullable Camera camera;
        private @Nullable Fog fog;
        private List<Effect> effects = List.of();
        private Set<String> appliedSteps = Set.of();
        private boolean inStudio;
        private Background background = Background.DEFAULT;
        private Settings settings = Settings.NONE;
        private Settings viewpoint = Settings.NONE;
        private Origin origin = Origin.NONE;
        private List<Path> sources = List.of();

        private Builder() {}

        /** Adds an object. */
        public Builder add(SceneObject object) {
            objects.add(object);
            return this;
        }

        /** Adds a light, which turns automatic lighting off. */
        public Builder add(Light light) {
            if (lights == null) {
                lights = new ArrayList<>();
            }
            lights.add(light);
            return this;
        }

        /** Replaces the objects. */
        public Builder objects(List<SceneObject> replacement) {
            objects.clear();
            objects.addAll(replacement);
            return this;
        }

        /** Replaces the lights, which turns automatic lighting off. */
        public Builder lights(List<Light> replacement) {
            lights = new ArrayList<>(replacement);
            return this;
        }

        /** Keeps the studio environment beside any lights, for a model that brings lamps but no surroundings. */
        public Builder inStudio(boolean inStudio) {
            this.inStudio = inStudio;
            return this;
        }

        /** Sets the camera. */
        public Builder camera(Camera camera) {
            this.camera = camera;
            return this;
        }

        /** Sets the fog. */
        public Builder fog(Fog fog) {
            this.fog = fog;
            return this;
        }

        /** Replaces the effects on the picture. */
        public Builder effects(List<Effect> replacement) {
            effects = List.copyOf(replacement);
            return this;
        }

        /** Sets what {@link Scene#appliedSteps()} returns. */
        public Builder appliedSteps(Set<String> names) {
            appliedSteps = Set.copyOf(names);
            return this;
        }

        /** Sets the background. */
        public Builder background(Background background) {
            this.background = background;
            return this;
        }

        /** Sets the settings that the scene asks for. */
        public Builder settings(Settings settings) {
            this.settings = settings;
            return this;
        }

        /** Sets what {@link Scene#viewpoint()} returns. */
        public Builder viewpoint(Settings applied) {
            viewpoint = applied;
            return this;
        }

        /** Sets the place that errors about the whole scene name. */
        public Builder origin(Origin origin) {
            this.origin = origin;
            return this;
        }

        /** Sets the files that the scene was read from. */
        public Builder sources(List<Path> files) {
            sources = List.copyOf(files);
            return this;
        }

        /** Returns the scene. */
        public Scene build() {
            return new Scene(this);
        }
    }
}
