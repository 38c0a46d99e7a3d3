package dev.lambent.batch;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Intrinsics;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes COLMAP's text model. Its points, from which Gaussian splatting starts, are pixels placed at their depths. */
final class ColmapExport implements Export {
    static final String NAME = "colmap";

    private static final int MOST_POINTS = 50_000;
    private static final double GOLDEN = 0.6180339887498949;

    private final Exports set;
    private final StringBuilder images =
            new StringBuilder("# IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME, then X Y POINT3D_ID of each point\n");
    private final StringBuilder points = new StringBuilder("# POINT3D_ID X Y Z R G B ERROR IMAGE_ID POINT2D_IDX\n");
    private int pointCount;

    ColmapExport(Exports set) {
        this.set = set;
    }

    @Override
    public void add(int view, ViewPixels pixels) {
        Calibration camera = set.views().get(view);
        Vector3 move = camera.toCamera().column(3);
        images.append((view + 1) + " " + text(quaternion(camera.toCamera())) + " " + text(move.x(), move.y(), move.z())
                + " 1 " + set.imageName(view) + "\n");
        int[] covered = IntStream.range(0, pixels.ids.length)
                .filter(pixel -> pixels.ids[pixel] != 0)
                .toArray();
        int count =
                Math.min(covered.length, Math.max(1, MOST_POINTS / set.views().size()));
        int[] colors = pixels.colors();
        IntToDoubleFunction depths = pixels.depths();
        for (int i = 0; i < count; i++) {
            // One from each of some equal runs of pixels; the jitter keeps them from forming lines.
            int pixel = covered[(int) ((i + (count < covered.length ? i * GOLDEN % 1 : 0)) * covered.length / count)];
            double x = pixel % pixels.width + 0.5;
            double y = Math.floorDiv(pixel, pixels.width) + 0.5;
            Vector3 point = camera.point(x, y, depths.applyAsDouble(pixel));
            int rgb = colors[pixel];
            images.append((i == 0 ? "" : " ") + text(x, y) + " " + ++pointCount);
            points.append(pointCount + " " + text(point.x(), point.y(), point.z()) + " " + (rgb >> 16 & 255) + " "
                    + (rgb >> 8 & 255) + " " + (rgb & 255) + " 0 " + (view + 1) + " " + i + "\n");
        }
        images.append('\n');
    }

    @Override
    public void finish() {
        Intrinsics lens = set.views().get(0).lens();
        write(
                "cameras.txt",
                "# CAMERA_ID MODEL WIDTH HEIGHT FX FY CX CY\n1 PINHOLE "
                        + set.size().width() + " " + set.size().height() + " "
                        + text(lens.fx(), lens.fy(), lens.cx(), lens.cy()) + "\n");
        write("images.txt", images.toString());
        write("points3D.txt", points.toString());
    }

    private void write(String name, String text) {
        set.files().accept("sparse/0/" + name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The JDK's own digits for a double differ between its versions. */
    private static String text(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> NumberOutput.toString(number + 0.0, true))
                .collect(Collectors.joining(" "));
    }

    /** Returns w, x, y and z. These rows are four times the quaternion's products with each of its parts (Shepperd 1978). */
    private static double[] quaternion(Matrix4 m) {
        double[] difference = {m.get(2, 1) - m.get(1, 2), m.get(0, 2) - m.get(2, 0), m.get(1, 0) - m.get(0, 1)};
        double[] sum = {m.get(2, 1) + m.get(1, 2), m.get(0, 2) + m.get(2, 0), m.get(1, 0) + m.get(0, 1)};
        double trace = m.get(0, 0) + m.get(1, 1) + m.get(2, 2);
        double[][] rows = {
            {1 + trace, difference[0], difference[1], difference[2]},
            {difference[0], 1 + 2 * m.get(0, 0) - trace, sum[2], sum[1]},
            {difference[1], sum[2], 1 + 2 * m.get(1, 1) - trace, sum[0]},
            {difference[2], sum[1], sum[0], 1 + 2 * m.get(2, 2) - trace}
        };
        int best = IntStream.range(0, 4)
                .reduce((one, other) -> rows[other][other] > rows[one][one] ? other : one)
                .orElse(0);
        return Arrays.stream(rows[best])
                .map(part -> part / (2 * Math.sqrt(rows[best][best])))
                .toArray();
    }
}
