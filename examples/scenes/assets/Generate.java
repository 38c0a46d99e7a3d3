import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;

/** Writes the models and images of this folder. Run {@code java Generate.java} here. */
public final class Generate {
    private static final double TURN = 2 * Math.PI;

    private record Point(double x, double y, double z) {
        Point plus(Point other, double factor) {
            return new Point(x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        Point cross(Point other) {
            return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        Point unit() {
            double length = Math.sqrt(x * x + y * y + z * z);
            return new Point(x / length, y / length, z / length);
        }
    }

    private Generate() {}

    public static void main(String[] arguments) throws IOException {
        tube("knot.obj", 192, 20);
        tube("coarse-knot.obj", 40, 7);
        helix();
        image("tiles.png", 512, 512, (u, v) -> ((int) (u * 16) + (int) (v * 16)) % 2 == 0 ? 1.0 : 0.72);
        image("lattice.png", 512, 256, (u, v) -> 12 * (Math.hypot(u * 12 % 1 - 0.5, v * 6 % 1 - 0.5) - 0.36));
        image("keyhole.png", 640, 360, (u, v) -> 360 * Math.max(
                0.44 - Math.hypot((u - 0.32) * 16 / 9, v - 0.5), 0.44 - Math.hypot((u - 0.68) * 16 / 9, v - 0.5)));
        sky(384, 192);
    }

    /** A trefoil that stands in the XY plane and reaches about 1 from the origin. */
    private static Point trefoil(double turns) {
        double t = TURN * turns;
        return new Point(0.28 * (Math.sin(t) + 2 * Math.sin(2 * t)), 0.28 * (2 * Math.cos(2 * t) - Math.cos(t)), 0.3 * Math.sin(3 * t));
    }

    private static void tube(String file, int rings, int sides) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int ring = 0; ring < rings; ring++) {
            Point middle = trefoil((double) ring / rings);
            Point along = trefoil((double) ring / rings + 1e-6).plus(middle, -1).unit();
            Point out = along.cross(new Point(0, 0, 1)).unit();
            for (int side = 0; side < sides; side++) {
                double angle = TURN * side / sides;
                text.append(vertex(middle.plus(out, 0.19 * Math.cos(angle)).plus(along.cross(out), 0.19 * Math.sin(angle))));
            }
        }
        for (int ring = 0; ring < rings; ring++) {
            int here = 1 + ring * sides;
            int next = 1 + (ring + 1) % rings * sides;
            for (int side = 0; side < sides; side++) {
                int after = (side + 1) % sides;
                text.append("f " + (here + side) + " " + (here + after) + " " + (next + after) + " " + (next + side) + "\n");
            }
        }
        Files.writeString(Path.of(file), text);
    }

    /** A line that winds up a sphere, and points in a Fibonacci spiral on a larger one. */
    private static void helix() throws IOException {
        int count = 600;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 2 * count; i++) {
            boolean line = i < count;
            double share = (i % count + 0.5) / count;
            double y = line ? -Math.cos(Math.PI * share) : 2 * share - 1;
            double angle = line ? 12 * TURN * share : i * Math.PI * (3 - Math.sqrt(5));
            double radius = Math.sqrt(1 - y * y);
            Point point = new Point(0, 0, 0).plus(new Point(radius * Math.cos(angle), y, radius * Math.sin(angle)), line ? 0.7 : 1);
            text.append(vertex(point).strip());
            text.append(String.format(Locale.ROOT, line ? " 1 %.2f 0.3\n" : " 0.35 %.2f 1\n", 0.4 + 0.6 * share));
        }
        for (int i = 0; i < 2 * count; i++) {
            text.append(i == 0 ? "l " : i == count ? "\np " : " ").append(i + 1);
        }
        Files.writeString(Path.of("helix.obj"), text.append('\n'));
    }

    private static String vertex(Point point) {
        return String.format(Locale.ROOT, "v %.4f %.4f %.4f\n", point.x, point.y, point.z);
    }

    private static void image(String file, int width, int height, BiFunction<Double, Double, Double> gray) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < width * height; i++) {
            double value = gray.apply((i % width + 0.5) / width, (i / width + 0.5) / height);
            image.getRaster().setSample(i % width, i / width, 0, Math.round(255 * Math.max(0, Math.min(1, value))));
        }
        ImageIO.write(image, "png", Path.of(file).toFile());
    }

    /** An evening sky over dark ground, as a flat Radiance file. */
    private static void sky(int width, int height) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + height + " +X " + width + "\n").getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < width * height; i++) {
            Point color = radiance((i % width + 0.5) / width, 0.5 - (i / width + 0.5) / height);
            int exponent = Math.getExponent(Math.max(color.x, Math.max(color.y, color.z))) + 1;
            for (double channel : new double[] {color.x, color.y, color.z}) {
                file.write((int) Math.scalb(channel, 8 - exponent));
            }
            file.write(exponent + 128);
        }
        Files.write(Path.of("dusk.hdr"), file.toByteArray());
    }

    /** The height runs from -0.5 straight down to 0.5 straight up. */
    private static Point radiance(double u, double height) {
        double fromSun = Math.hypot(2 * Math.IEEEremainder(u - 0.95, 1), height - 0.1);
        double clouds = Math.max(0, Math.sin(70 * height + 3 * Math.sin(3 * TURN * u) + Math.sin(7 * TURN * u)));
        Point sky = new Point(0.1, 0.22, 0.6)
                .plus(new Point(1.1, 0.45, -0.25), Math.exp(-14 * Math.abs(height)))
                .plus(new Point(0.5, 0.3, 0.2), clouds * clouds * Math.exp(-7 * Math.abs(height)))
                .plus(new Point(1, 0.7, 0.4), 90 * Math.exp(-700 * fromSun * fromSun) + 2 * Math.exp(-5 * fromSun));
        Point ground = new Point(0.05, 0.04, 0.045).plus(new Point(0.2, 0.1, 0.07), Math.exp(-18 * Math.abs(height)));
        double above = Math.max(0, Math.min(1, 0.5 + 60 * height));
        return ground.plus(sky.plus(ground, -1), above);
    }
}
