package dev.lambent.image;

import dev.lambent.math.Vector3;
import dev.lambent.settings.Parallel;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Converts cube maps, whose six faces are +X, -X, +Y, -Y, +Z and -Z as OpenGL lays them out. */
@API(status = API.Status.EXPERIMENTAL)
public final class CubeMaps {
    private CubeMaps() {}

    /** Returns the linear image in which a direction lies at u = 0.5 + atan2(z, x) / 2 pi, and acos(y) / pi from the top. */
    public static Image toEquirectangular(List<Image> faces) {
        if (faces.size() != 6) {
            throw new IllegalArgumentException("a cube map has six faces, not " + faces.size());
        }
        int height = Math.max(32, Math.min(2048, 2 * faces.get(0).width()));
        int width = 2 * height;
        double[] cosines = IntStream.range(0, width)
                .mapToDouble(x -> StrictMath.cos(((x + 0.5) / width - 0.5) * 2 * Math.PI))
                .toArray();
        double[] sines = IntStream.range(0, width)
                .mapToDouble(x -> StrictMath.sin(((x + 0.5) / width - 0.5) * 2 * Math.PI))
                .toArray();
        float[] rgba = new float[4 * width * height];
        Parallel.forEach(height, y -> {
            double radius = StrictMath.sin((y + 0.5) / height * Math.PI);
            double up = StrictMath.cos((y + 0.5) / height * Math.PI);
            for (int x = 0; x < width; x++) {
                read(faces, new Vector3(radius * cosines[x], up, radius * sines[x]), rgba, 4 * (y * width + x));
            }
        });
        return Image.ofLinear(width, height, rgba);
    }

    private static void read(List<Image> faces, Vector3 d, float[] into, int at) {
        double major = Math.max(Math.abs(d.x()), Math.max(Math.abs(d.y()), Math.abs(d.z())));
        int index = Math.abs(d.x()) == major
                ? (d.x() > 0 ? 0 : 1)
                : Math.abs(d.y()) == major ? (d.y() > 0 ? 2 : 3) : (d.z() > 0 ? 4 : 5);
        double across = index == 0 ? -d.z() : index == 1 ? d.z() : index == 5 ? -d.x() : d.x();
        double down = index == 2 ? d.z() : index == 3 ? -d.z() : -d.y();
        Image face = faces.get(index);
        double x = (across / major + 1) / 2 * face.width() - 0.5;
        double y = (down / major + 1) / 2 * face.height() - 0.5;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + corner % 2;
            int row = (int) Math.floor(y) + corner / 2;
            double weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
            for (int channel = 0; channel < 4; channel++) {
                into[at + channel] += (float) (weight
                        * face.get(
                                Wrap.CLAMP.apply(column, face.width()), Wrap.CLAMP.apply(row, face.height()), channel));
            }
        }
    }
}
