import java.awt.image.Raster;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Fails unless two pictures show something, and differ by less than one 8-bit step on average. */
final class Alike {
    public static void main(String[] files) throws IOException {
        int[] one = samples(files[0]);
        int[] other = samples(files[1]);
        double mean = IntStream.range(0, one.length)
                .map(i -> Math.abs(one[i] - other[i]))
                .average()
                .orElseThrow();
        long levels = Arrays.stream(one).distinct().count();
        System.out.println("mean difference " + mean + ", " + levels + " levels");
        System.exit(one.length == other.length && mean < 1 && levels > 100 ? 0 : 1);
    }

    private static int[] samples(String file) throws IOException {
        Raster raster = ImageIO.read(new File(file)).getRaster();
        return raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
    }
}
