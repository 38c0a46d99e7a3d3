package dev.lambent.batch;

import dev.lambent.scene.Scene;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * What all exports of one model share.
 *
 * @param scene the completed scene
 * @param format the ending of colour pictures
 * @param files takes each file, by its path in the model's folder
 */
record Exports(
        Scene scene,
        List<Calibration> views,
        Size size,
        String format,
        BiConsumer<String, OutputFolder.Content> files) {
    static final List<String> NAMES = List.of(NerfExport.NAME, ColmapExport.NAME, BopExport.NAME);

    private static final int DEEPEST = 0xffff;

    /** Returns the depth of one level of a 16-bit picture: a thousandth, as tools assume, if that suits the scene. */
    double depthLevel() {
        double far = views.stream()
                .flatMapToDouble(view -> scene.bounds().corners().stream()
                        .mapToDouble(corner -> view.toCamera().point(corner).z()))
                .max()
                .orElse(0);
        return far <= 0 || (far >= 1 && far <= DEEPEST / 1000.0)
                ? 0.001
                : Double.parseDouble("1e" + (int) Math.ceil(StrictMath.log10(far / DEEPEST)));
    }

    static String number(int view) {
        return String.format(Locale.ROOT, "%06d", view);
    }

    /** Returns the name of a view's picture in the folder {@code images}, which NeRF and COLMAP share. */
    String imageName(int view) {
        return number(view) + "." + format;
    }

    /** COLMAP finds a mask by adding an ending to its picture's name. */
    String maskPath(int view) {
        return "masks/" + imageName(view) + ".png";
    }

    String depthPath(int view) {
        return "depth/" + number(view) + ".png";
    }

    /** Returns what writes the pictures that NeRF and COLMAP share. */
    Export pictures() {
        double level = depthLevel();
        return new Export() {
            @Override
            public void add(int view, ViewPixels pixels) {
                files.accept("images/" + imageName(view), pixels.picture(format));
                files.accept(maskPath(view), pixels.maskPng(id -> true));
                files.accept(depthPath(view), pixels.depthPng(level));
            }

            @Override
            public void finish() {}
        };
    }
}
