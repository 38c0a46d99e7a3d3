import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;

/** Writes the images of the texturing examples. Run {@code java GenerateTextures.java} in this folder. */
public final class GenerateTextures {
    /** The colour at u and v, which grows upward, as three numbers from 0 to 1. */
    private interface Paint {
        double[] at(double u, double v);
    }

    /** A stud's height as a share of its tile's width. */
    private static final double STUD_HEIGHT = 0.2;

    private GenerateTextures() {}

    public static void main(String[] args) throws IOException {
        write("chequer", 64, 64, grey((u, v) -> ((int) (2 * u) + (int) (2 * v)) % 2));
        write("target", 128, 128, GenerateTextures::target);
        write("brick-height", 384, 384, grey(GenerateTextures::brick));
        write("studs-height", 64, 64, grey(GenerateTextures::stud));
        write("studs-normal", 64, 64, GenerateTextures::studNormal);
        write("court", 512, 256, (u, v) -> {
            double turn = 2 * Math.PI * (u - 0.5);
            double level = Math.sin(Math.PI * v);
            return court(level * Math.cos(turn), -Math.cos(Math.PI * v), level * Math.sin(turn));
        });
        write("court-ball", 256, 256, (u, v) -> {
            double x = 2 * u - 1;
            double y = 2 * v - 1;
            double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
            return court(2 * z * x, 2 * z * y, 2 * z * z - 1);
        });
        for (int i = 0; i < 6; i++) {
            int face = i;
            write("court-" + i, 128, 128, (u, v) -> cubeFace(face, 2 * u - 1, 2 * v - 1));
        }
        double[][] strata = {{0.85, 0.35, 0.25}, {0.95, 0.8, 0.4}, {0.2, 0.65, 0.6}, {0.2, 0.3, 0.55}};
        for (int i = 0; i < strata.length; i++) {
            int slice = i;
            write("slice-" + i, 8, 8, (u, v) -> strata[(slice + (int) (4 * u) + (int) (4 * v)) % strata.length]);
        }
    }

    private static Paint grey(DoubleBinaryOperator height) {
        return (u, v) -> {
            double value = height.applyAsDouble(u, v);
            return new double[] {value, value, value};
        };
    }

    /** A ring around the middle, and a colour for each quarter. */
    private static double[] target(double u, double v) {
        double[][] quarters = {{0.2, 0.4, 0.7}, {0.2, 0.68, 0.62}, {0.9, 0.4, 0.28}, {0.95, 0.76, 0.35}};
        boolean onRing = Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.3) < 0.05;
        return onRing ? new double[] {0.96, 0.95, 0.92} : quarters[(int) (2 * u) + 2 * (int) (2 * v)];
    }

    /** Three bricks by six, where the brick texture has them. */
    private static double brick(double u, double v) {
        double y = 6 * v;
        double x = 3 * u + 0.5 * Math.floor(y);
        double fromJoint = Math.min(2 * Math.abs(x - Math.rint(x)), Math.abs(y - Math.rint(y)));
        double t = Math.max(0, Math.min(1, (fromJoint - 0.07) / 0.12));
        return t * t * (3 - 2 * t);
    }

    private static double stud(double u, double v) {
        return 0.5 + 0.5 * Math.cos(Math.PI * Math.min(1, Math.hypot(u - 0.5, v - 0.5) / 0.45));
    }

    private static double[] studNormal(double u, double v) {
        double step = 1e-4;
        double x = STUD_HEIGHT * (stud(u - step, v) - stud(u + step, v)) / (2 * step);
        double y = STUD_HEIGHT * (stud(u, v - step) - stud(u, v + step)) / (2 * step);
        double twice = 2 * Math.sqrt(x * x + y * y + 1);
        return new double[] {0.5 + x / twice, 0.5 + y / twice, 0.5 + 1 / twice};
    }

    private static double[] cubeFace(int face, double right, double up) {
        return switch (face) {
            case 0 -> court(1, up, -right);
            case 1 -> court(-1, up, right);
            case 2 -> court(right, 1, -up);
            case 3 -> court(right, -1, up);
            case 4 -> court(right, up, 1);
            default -> court(-right, up, -1);
        };
    }

    /** What is seen in a direction: a chequered floor, a ring of columns and a sky with a sun. */
    private static double[] court(double x, double y, double z) {
        double rise = y / Math.max(1e-9, Math.hypot(x, z));
        double turn = Math.atan2(z, x) / (2 * Math.PI) + 1;
        if (rise < -0.2) {
            boolean dark = ((int) (Math.floor(x / y) + Math.floor(z / y)) & 1) == 0;
            return dark ? new double[] {0.25, 0.27, 0.32} : new double[] {0.85, 0.82, 0.75};
        }
        if (rise < 0.55 && (rise > 0.42 || 12 * turn % 1 < 0.3)) {
            return new double[] {0.75 + 0.15 * Math.cos(2 * Math.PI * turn), 0.45, 0.3};
        }
        double length = Math.sqrt(x * x + y * y + z * z);
        if ((-0.48 * x + 0.64 * y + 0.6 * z) / length > 0.985) {
            return new double[] {1, 0.98, 0.9};
        }
        double up = Math.max(0, y / length);
        return new double[] {0.8 - 0.55 * up, 0.87 - 0.4 * up, 0.95 - 0.1 * up};
    }

    /** Each pixel is the mean of four by four samples. */
    private static void write(String name, int width, int height, Paint paint) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < width * height; pixel++) {
            double[] sum = new double[3];
            for (int i = 0; i < 16; i++) {
                double[] color = paint.at(
                        (pixel % width + (i % 4 + 0.5) / 4) / width, 1 - (pixel / width + (i / 4 + 0.5) / 4) / height);
                for (int channel = 0; channel < 3; channel++) {
                    sum[channel] += color[channel] / 16;
                }
            }
            int rgb = 0;
            for (double value : sum) {
                rgb = rgb << 8 | (int) Math.round(255 * value);
            }
            image.setRGB(pixel % width, pixel / width, rgb);
        }
        ImageIO.write(image, "png", new File(name + ".png"));
    }
}
