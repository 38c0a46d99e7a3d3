package dev.lambent.staging;

import dev.lambent.assembly.CameraOptics;
import dev.lambent.assembly.Guard;
import dev.lambent.camera.CameraModel;
import dev.lambent.math.Bounds;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Projection;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.step.StepContext;
import dev.lambent.view.Optics;
import dev.lambent.view.View;
import java.util.List;

/** Gives cameras the projection and the parameters that the settings ask for. */
final class CameraChoice {
    private static final String PREFIX = "camera.";

    // The plugins that stand for a camera's own field of view and height.
    private static final String PERSPECTIVE = "perspective";
    private static final String ORTHOGRAPHIC = "orthographic";

    private final StepContext context;
    private final Settings settings;
    private final Size size;

    CameraChoice(StepContext context) {
        this.context = context;
        settings = spelledOut(context.settings());
        size = settings.get(RenderSettings.SIZE);
    }

    private static Settings spelledOut(Settings given) {
        String name = RenderSettings.FOV.name();
        if (given.has(RenderSettings.FOV) && given.names().contains(PREFIX + name)) {
            throw given.origin(name).error("give " + name + " or " + PREFIX + name + ", not both");
        }
        return given.text(name)
                .map(text -> given.with(PREFIX + name, text, given.origin(name)))
                .orElse(given);
    }

    /** Returns a camera as it is asked for, in the same place. It has a plugin only if it needs one. */
    Camera applyTo(Camera own) {
        Camera camera = plain(own);
        String name = settings.get(RenderSettings.PROJECTION);
        Values none = Values.at(settings.origin(RenderSettings.PROJECTION.name()));
        if (own.projection()
                .filter(projection -> projection.type().equals(name))
                .isPresent()) {
            return withParameters(own);
        }
        if (name.equals(PERSPECTIVE) || name.equals(ORTHOGRAPHIC)) {
            return withParameters(
                    projectionOf(camera).type().equals(name) ? camera : reprojected(camera, name.equals(ORTHOGRAPHIC)));
        }
        return withParameters(
                name.equals(RenderSettings.PROJECTION.defaultText())
                        ? own
                        : own.withProjection(Projection.of(name).withValues(none)));
    }

    private Camera withParameters(Camera camera) {
        if (settings.names().stream().noneMatch(name -> name.startsWith(PREFIX))) {
            return plain(camera);
        }
        Projection projection = projectionOf(camera);
        CameraModel model = context.plugins()
                .get(CameraModel.KIND, projection.type(), projection.values().origin());
        ParameterSettings parameters = new ParameterSettings(context, settings);
        Projection changed = projection.withValues(parameters.apply(PREFIX, projection.values(), model));
        parameters.checkAllWereUsed(PREFIX);
        return plain(camera.withProjection(changed));
    }

    /** Returns whether the settings give an orthographic camera its height, so that framing must leave it. */
    boolean setsHeight() {
        return settings.names().contains(PREFIX + "height");
    }

    /** Returns whether the settings say how much a camera sees. */
    boolean setsLens() {
        return setsHeight() || settings.names().contains(PREFIX + RenderSettings.FOV.name());
    }

    /** Returns what is known of a plugin's rays. */
    Optics optics(Projection projection) {
        return context.derive(new CameraOptics(projection, size.aspect(), context.plugins()));
    }

    private static Projection projectionOf(Camera camera) {
        return camera.projection()
                .orElseGet(() -> camera.orthographicHeight().isPresent()
                        ? Projection.of(ORTHOGRAPHIC)
                                .with("height", camera.orthographicHeight().getAsDouble())
                        : Projection.of(PERSPECTIVE).with("fov", camera.fov()));
    }

    private Camera plain(Camera camera) {
        if (camera.projection().isEmpty()) {
            return camera;
        }
        Projection projection = camera.projection().get();
        CameraModel model = CameraOptics.check(projection, context.plugins());
        return Guard.call(model, () -> model.asPlain(new PlainArguments(projection.values()), camera))
                .orElse(camera);
    }

    /** Returns a camera in perspective or in parallel, in which the target keeps its size if it had a matrix. */
    private Camera reprojected(Camera camera, boolean parallel) {
        List<Bounds> target = List.of(new Bounds(camera.target(), camera.target()));
        View view = camera.projection()
                .map(projection -> new View(camera, optics(projection), size, target))
                .orElseGet(() -> new View(camera, size, target));
        double height = view.pixelSize(view.targetDepth()) * size.height();
        return parallel
                ? camera.withOrthographicHeight(height)
                : camera.withFov(StrictMath.toDegrees(2 * StrictMath.atan(height / 2 / view.targetDepth())));
    }
}
