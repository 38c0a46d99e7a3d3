package dev.lambent.texturing.image;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The slices of every mip level of a volume in one flat texture, each with a rim of one texel from its far side. */
final class VolumeAtlas {
    /** A level's row in the layout: width, height, depth, slices side by side, and where it starts from the top. */
    static final int ROW = 5;

    private final Texture texture;
    private final float[] layout;

    record Packing(List<Image> slices, boolean color) implements Derivation<VolumeAtlas> {
        @Override
        public VolumeAtlas compute() {
            List<List<Image>> levels = new ArrayList<>();
            levels.add(inOneFormat(slices.stream()
                    .map(slice ->
                            Texture.of(color ? slice : slice.asData()).levels().get(0))
                    .toList()));
            for (List<Image> level = levels.get(0);
                    level.size() * level.get(0).width() * level.get(0).height() > 1; ) {
                level = halved(level);
                levels.add(level);
            }
            return new VolumeAtlas(levels);
        }
    }

    /** Slices of different formats all become floats, which can hold any of them. */
    private static List<Image> inOneFormat(List<Image> slices) {
        Image first = slices.get(0);
        boolean alike = slices.stream()
                .allMatch(slice -> slice.isFloat() == first.isFloat()
                        && slice.isSrgb() == first.isSrgb()
                        && slice.channels() == first.channels());
        return alike ? slices : slices.stream().map(Image::toLinear).toList();
    }

    private VolumeAtlas(List<List<Image>> levels) {
        layout = new float[ROW * levels.size()];
        int columns = (int) Math.ceil(Math.sqrt(levels.get(0).size()));
        int height = 0;
        for (int i = 0; i < levels.size(); i++) {
            Image slice = levels.get(i).get(0);
            System.arraycopy(
                    new float[] {
                        (float) slice.width(),
                        (float) slice.height(),
                        (float) levels.get(i).size(),
                        (float) columns,
                        (float) height
                    },
                    0,
                    layout,
                    ROW * i,
                    ROW);
            height += (levels.get(i).size() + columns - 1) / columns * (slice.height() + 2);
        }
        int width = columns * (levels.get(0).get(0).width() + 2);
        PixelSink sink = new PixelSink(levels.get(0).get(0), width, height);
        for (int i = 0; i < levels.size(); i++) {
            for (int z = 0; z < levels.get(i).size(); z++) {
                Image slice = levels.get(i).get(z);
                int top = (int) layout[ROW * i + 4] + z / columns * (slice.height() + 2);
                copy(slice, sink, top * width + z % columns * (slice.width() + 2), width);
            }
        }
        texture = Texture.of(sink.image());
    }

    private static void copy(Image slice, PixelSink sink, int corner, int stride) {
        float[] row = new float[4 * slice.width()];
        for (int y = 0; y < slice.height() + 2; y++) {
            PixelSink.read(slice, Wrap.REPEAT.apply(y - 1, slice.height()) * slice.width(), row);
            for (int x = 0; x < slice.width() + 2; x++) {
                int at = 4 * Wrap.REPEAT.apply(x - 1, slice.width());
                sink.set(corner + y * stride + x, row[at], row[at + 1], row[at + 2], row[at + 3]);
            }
        }
    }

    private static List<Image> halved(List<Image> fine) {
        List<Image> smaller =
                fine.stream().map(slice -> Mipmaps.halve(slice, false)).toList();
        Image like = smaller.get(0);
        int depth = Math.max(1, fine.size() / 2);
        return IntStream.range(0, depth)
                .mapToObj(z -> {
                    PixelSink sink = new PixelSink(like, like.width(), like.height());
                    float[] sum = new float[4];
                    for (int pixel = 0; pixel < like.width() * like.height(); pixel++) {
                        Arrays.fill(sum, 0);
                        for (int source = 2 * z; source < Math.min(2 * z + 3, fine.size()); source++) {
                            for (int channel = 0; channel < 4; channel++) {
                                sum[channel] += Mipmaps.overlap(source, z, fine.size(), depth)
                                        * smaller.get(source).get(pixel % like.width(), pixel / like.width(), channel);
                            }
                        }
                        sink.set(pixel, sum[0], sum[1], sum[2], sum[3]);
                    }
                    return sink.image();
                })
                .toList();
    }

    Texture texture() {
        return texture;
    }

    float[] layout() {
        return layout;
    }

    int levels() {
        return layout.length / ROW;
    }
}
