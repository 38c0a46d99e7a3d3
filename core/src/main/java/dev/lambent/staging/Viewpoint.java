package dev.lambent.staging;

import dev.lambent.io.ReaderSettings;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.view.Basis;
import java.util.List;
import java.util.Optional;

/** Reads the settings that say from where a scene is seen. */
final class Viewpoint {
    private static final List<Setting<?>> SETTINGS = List.of(
            RenderSettings.VIEW,
            RenderSettings.AZIMUTH,
            RenderSettings.ELEVATION,
            RenderSettings.UP,
            RenderSettings.ZOOM,
            RenderSettings.MARGIN,
            RenderSettings.EYE,
            RenderSettings.TARGET,
            RenderSettings.FRAME_BOX);

    /** Those that only say where the camera is to stand. */
    private static final List<Setting<?>> PLACING = List.of(
            RenderSettings.VIEW,
            RenderSettings.AZIMUTH,
            RenderSettings.ELEVATION,
            RenderSettings.MARGIN,
            RenderSettings.FRAME_BOX);

    private record Angles(double azimuth, double elevation) {}

    private Viewpoint() {}

    /** Returns those of them that were given. */
    static Settings given(Settings settings) {
        Settings given = Settings.NONE;
        for (Setting<?> setting : SETTINGS) {
            String name = setting.name();
            if (settings.has(setting)) {
                if (!settings.get(ReaderSettings.CAMERA).isEmpty()) {
                    throw settings.origin(name)
                            .error(name + " replaces the file's camera; give it or " + ReaderSettings.CAMERA.name()
                                    + ", not both");
                }
                given = given.with(name, settings.text(name).orElseThrow(), settings.origin(name));
            }
        }
        for (Setting<?> setting : PLACING) {
            if (given.has(setting) && given.get(RenderSettings.EYE).isPresent()) {
                throw given.origin(setting.name())
                        .error("eye places the camera; give it or " + setting.name() + ", not both");
            }
        }
        return given;
    }

    /** Returns the point that a setting gives in the model's coordinates, once the model is upright. */
    static Optional<Vector3> point(Setting<Optional<Vector3>> setting, Settings settings) {
        return settings.get(setting).map(UpAxis.raising(settings.get(RenderSettings.UP))::point);
    }

    /** Returns a camera whose picture is magnified about its middle by the setting {@code zoom}. */
    static Camera zoomed(Camera camera, Settings settings) {
        double zoom = settings.get(RenderSettings.ZOOM);
        if (zoom == 1) {
            return camera;
        }
        if (camera.projection().isPresent()) {
            throw settings.origin(RenderSettings.ZOOM.name())
                    .error("the camera \"" + camera.projection().get().type()
                            + "\" cannot zoom; set its own parameters");
        }
        double slope = StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)) / zoom;
        return camera.orthographicHeight().isPresent()
                ? camera.withOrthographicHeight(camera.orthographicHeight().getAsDouble() / zoom)
                : camera.withFov(StrictMath.toDegrees(2 * StrictMath.atan(slope)));
    }

    /** Returns the automatic camera's axes. They are well defined from straight above and below too. */
    static Basis basis(Settings settings) {
        double azimuth = settings.get(RenderSettings.AZIMUTH);
        double elevation = settings.get(RenderSettings.ELEVATION);
        Angles named = switch (settings.get(RenderSettings.VIEW)) {
            case "front" -> new Angles(0, 0);
            case "back" -> new Angles(180, 0);
            case "left" -> new Angles(-90, 0);
            case "right" -> new Angles(90, 0);
            case "top" -> new Angles(0, 90);
            case "bottom" -> new Angles(0, -90);
            case "iso" -> new Angles(45, StrictMath.toDegrees(StrictMath.atan(StrictMath.sqrt(0.5))));
            default -> new Angles(azimuth, elevation);
        };
        Matrix4 turn = Matrix4.rotation(new Vector3(
                -(settings.has(RenderSettings.ELEVATION) ? elevation : named.elevation),
                settings.has(RenderSettings.AZIMUTH) ? azimuth : named.azimuth,
                0));
        return Basis.facing(turn.column(2), isSteep(turn.column(2)) ? turn.column(1) : Vector3.UP);
    }

    /** Returns the direction that a camera with these axes shows upward. */
    static Vector3 up(Basis basis) {
        return isSteep(basis.back()) ? basis.up() : Vector3.UP;
    }

    static boolean isSteep(Vector3 towardEye) {
        return Math.abs(towardEye.y()) > 1 - 1e-9;
    }

    /** Returns what a scene follows once it is completed. A scene stays turned until {@code up} is given again. */
    static Settings after(Scene scene, Settings settings) {
        Settings before = scene.viewpoint();
        Settings given = given(settings);
        if (before.overriddenBy(given).equals(before)) {
            return before;
        }
        String up = RenderSettings.UP.name();
        return before.text(up)
                .map(axis -> Settings.of(up, axis))
                .orElse(Settings.NONE)
                .overriddenBy(given);
    }
}
