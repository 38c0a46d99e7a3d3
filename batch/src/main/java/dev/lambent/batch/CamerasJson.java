package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.CameraProbe;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Size;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the cameras of a data set, with the axes of OpenCV: x to the right, y down and z ahead. */
final class CamerasJson {
    static final String NAME = "cameras.json";

    private static final int VERSION = 1;

    private CamerasJson() {}

    /** Takes the objects whose ids some pass shows, which may be none. */
    static OutputFolder.Content of(
            List<Camera> cameras, Size size, IntFunction<Map<String, String>> files, List<SceneObject> objects) {
        return Json.file(out -> {
            out.writeNumberField("version", VERSION);
            out.writeNumberField("width", size.width());
            out.writeNumberField("height", size.height());
            out.writeArrayFieldStart("views");
            for (int index = 0; index < cameras.size(); index++) {
                writeView(out, cameras.get(index), size, files.apply(index));
            }
            out.writeEndArray();
            if (!objects.isEmpty()) {
                out.writeObjectFieldStart("objects");
                for (int index = 0; index < objects.size(); index++) {
                    out.writeStringField(
                            Integer.toString(index + 1),
                            objects.get(index).name().toString());
                }
                out.writeEndObject();
            }
        });
    }

    /** Returns a camera with the same rays and no plugin, or throws if the file has no way to describe them. */
    static Camera describable(Camera camera, Size size, Plugins plugins) {
        return camera.projection()
                .map(
                        projection -> CameraProbe.of(projection, size, plugins)
                                .asPlain(camera)
                                .orElseThrow(
                                        () -> projection
                                                .values()
                                                .origin()
                                                .error(
                                                        NAME + " cannot describe the camera \"" + projection.type()
                                                                + "\", which is neither a pinhole nor orthographic; choose another with --projection")))
                .orElse(camera);
    }

    private static void writeView(JsonGenerator out, Camera camera, Size size, Map<String, String> files)
            throws IOException {
        out.writeStartObject();
        out.writeObjectFieldStart("files");
        for (Map.Entry<String, String> file : files.entrySet()) {
            out.writeStringField(file.getKey(), file.getValue());
        }
        out.writeEndObject();
        out.writeStringField("projection", camera.orthographicHeight().isPresent() ? "orthographic" : "perspective");
        Calibration calibration = Calibration.of(camera, size);
        Intrinsics lens = calibration.lens();
        Matrix4 intrinsics = Matrix4.ofAxes(
                new Vector3(lens.fx(), 0, 0),
                new Vector3(0, lens.fy(), 0),
                new Vector3(lens.cx(), lens.cy(), 1),
                Vector3.ZERO);
        Json.matrix(out, "intrinsics", intrinsics, 3);
        Json.matrix(out, "worldToCamera", calibration.toCamera(), 4);
        Json.matrix(out, "cameraToWorld", calibration.toWorld(), 4);
        out.writeEndObject();
    }
}
