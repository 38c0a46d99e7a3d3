package dev.lambent.batch;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Intrinsics;

/** Writes the {@code transforms.json} of NeRF, with the keys that Instant-NGP and Nerfstudio add. */
record NerfExport(Exports set) implements Export {
    static final String NAME = "nerf";

    /** Its cameras have OpenGL's axes: y up, and z toward the viewer. */
    private static final Matrix4 OPENGL = Matrix4.scaling(new Vector3(1, -1, -1));

    @Override
    public void add(int view, ViewPixels pixels) {}

    @Override
    public void finish() {
        Intrinsics lens = set.views().get(0).lens();
        set.files().accept("transforms.json", Json.file(out -> {
            out.writeNumberField(
                    "camera_angle_x", 2 * StrictMath.atan(set.size().width() / (2 * lens.fx())));
            out.writeStringField("camera_model", "OPENCV");
            out.writeNumberField("fl_x", lens.fx());
            out.writeNumberField("fl_y", lens.fy());
            out.writeNumberField("cx", lens.cx());
            out.writeNumberField("cy", lens.cy());
            out.writeNumberField("w", set.size().width());
            out.writeNumberField("h", set.size().height());
            out.writeNumberField("integer_depth_scale", set.depthLevel());
            out.writeArrayFieldStart("frames");
            for (int view = 0; view < set.views().size(); view++) {
                out.writeStartObject();
                out.writeStringField("file_path", "images/" + set.imageName(view));
                out.writeStringField("mask_path", set.maskPath(view));
                out.writeStringField("depth_file_path", set.depthPath(view));
                out.writeStringField("depth_path", set.depthPath(view));
                Json.matrix(
                        out,
                        "transform_matrix",
                        OPENGL.then(set.views().get(view).toWorld()),
                        4);
                out.writeEndObject();
            }
            out.writeEndArray();
        }));
    }
}
