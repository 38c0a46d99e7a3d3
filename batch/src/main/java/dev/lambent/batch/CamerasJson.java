package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.CameraProbe;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.settings.Size;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the cameras of a data set, with the axes of OpenCV: x to the right, y down and z ahead. */
final class CamerasJson {
    static final String NAME = "cameras.json";

    private static final int VERSION = 1;

    /** The JDK's own digits for a double differ between its versions. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private CamerasJson() {}

    static void write(List<Camera> cameras, Size size, IntFunction<Map<String, String>> files, OutputStream stream)
            throws IOException {
        try (JsonGenerator out = JSON.createGenerator(stream)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            out.writeStartObject();
            out.writeNumberField("version", VERSION);
            out.writeNumberField("width", size.width());
            out.writeNumberField("height", size.height());
            out.writeArrayFieldStart("views");
            for (int index = 0; index < cameras.size(); index++) {
                writeView(out, cameras.get(index), size, files.apply(index));
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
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
        Intrinsics lens = camera.intrinsics().orElseGet(() -> centred(camera, size));
        Matrix4 intrinsics = Matrix4.ofAxes(
                new Vector3(lens.fx(), 0, 0),
                new Vector3(0, lens.fy(), 0),
                new Vector3(lens.cx(), lens.cy(), 1),
                Vector3.ZERO);
        Matrix4 toWorld = Matrix4.scaling(new Vector3(1, -1, -1))
                .then(Matrix4.facing(camera.position().sub(camera.target()), camera.up()))
                .then(Matrix4.translation(camera.position()));
        // A rotation is undone by its transpose.
        Matrix4 toCamera = Matrix4.translation(camera.position().mul(-1))
                .then(Matrix4.ofAxes(row(toWorld, 0), row(toWorld, 1), row(toWorld, 2), Vector3.ZERO));
        writeMatrix(out, "intrinsics", intrinsics, 3);
        writeMatrix(out, "worldToCamera", toCamera, 4);
        writeMatrix(out, "cameraToWorld", toWorld, 4);
        out.writeEndObject();
    }

    private static Vector3 row(Matrix4 matrix, int row) {
        return new Vector3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
    }

    private static Intrinsics centred(Camera camera, Size size) {
        double height = camera.orthographicHeight().orElse(2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)));
        double focal = size.height() / height;
        return new Intrinsics(focal, focal, size.width() / 2.0, size.height() / 2.0);
    }

    private static void writeMatrix(JsonGenerator out, String key, Matrix4 matrix, int side) throws IOException {
        out.writeArrayFieldStart(key);
        for (int row = 0; row < side; row++) {
            out.writeStartArray();
            for (int column = 0; column < side; column++) {
                // Adding zero turns -0 into 0.
                out.writeNumber(matrix.get(row, column) + 0.0);
            }
            out.writeEndArray();
        }
        out.writeEndArray();
    }
}
