package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.image.Image;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnimatedImagesTest {
    private final List<String> warnings = new ArrayList<>();
    private final List<Integer> asked = new ArrayList<>();

    private byte[] encode(AnimationWriter writer, List<Image> pictures, double fps, Settings settings)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageSequence frames = new ImageSequence() {
            @Override
            public int count() {
                return pictures.size();
            }

            @Override
            public double perSecond() {
                return fps;
            }

            @Override
            public Image get(int index) {
                asked.add(index);
                return pictures.get(index);
            }
        };
        asked.clear();
        writer.writeAnimation(frames, out, settings, warnings::add);
        assertThat(asked.stream().sorted())
                .containsExactlyElementsOf(
                        IntStream.range(0, pictures.size()).boxed().toList());
        return out.toByteArray();
    }

    private Playback gif(List<Image> pictures, double fps) throws IOException {
        return Playback.ofGif(encode(new GifWriter(), pictures, fps, Settings.NONE));
    }

    private static Image picture(int side, IntBinaryOperator pixel) {
        return Image.ofSrgb(
                side,
                side,
                IntStream.range(0, side * side)
                        .map(i -> pixel.applyAsInt(i % side, i / side))
                        .toArray());
    }

    /** Each picture is the last with a rectangle, which may be empty, painted over. */
    private static List<Image> changing(Random random, int count, IntSupplier color) {
        int width = 1 + random.nextInt(120);
        int height = 1 + random.nextInt(120);
        List<Image> pictures = new ArrayList<>();
        int[] pixels = IntStream.generate(color).limit((long) width * height).toArray();
        while (pictures.size() < count) {
            pictures.add(Image.ofSrgb(width, height, pixels.clone()));
            int left = random.nextInt(width);
            int right = random.nextInt(width + 1);
            for (int y = random.nextInt(height), bottom = random.nextInt(height + 1); y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    pixels[y * width + x] = color.getAsInt();
                }
            }
        }
        return pictures;
    }

    private static void assertSame(Playback played, List<Image> pictures) {
        assertThat(played.pictures).hasSameSizeAs(pictures);
        for (int i = 0; i < pictures.size(); i++) {
            assertThat(Arrays.mismatch(played.pictures.get(i), pictures.get(i).argb()))
                    .as("the first wrong pixel of frame %d", i)
                    .isEqualTo(-1);
        }
    }

    @Property(seed = "1", tries = 40)
    void anAnimatedPngIsExact(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Image> pictures = changing(random, 1 + random.nextInt(6), random::nextInt);
        Playback played = Playback.ofPng(encode(new PngWriter(), pictures, 29.97, Settings.NONE));
        assertSame(played, pictures);
        assertThat(played.seconds).containsOnly(100.0 / 2997);
        assertThat(played.loops).isTrue();
    }

    @Test
    void anAnimatedPngMayHaveSixteenBits() throws IOException {
        List<Image> pictures = List.of(picture(3, (x, y) -> 0xff102030 + x), picture(3, (x, y) -> 0x80405060 + y));
        byte[] file = encode(new PngWriter(), pictures, 0.5, Settings.of("bit-depth", "16"));
        assertThat(file[24]).isEqualTo((byte) 16);
        assertSame(Playback.ofPng(file), pictures);
        assertThat(Playback.ofPng(file).seconds).containsOnly(2.0);
    }

    @Property(seed = "1", tries = 60)
    void aGifOfFewColoursIsExact(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int[] colors = random.ints(1 + random.nextInt(255))
                .map(color -> color | 0xff000000)
                .toArray();
        colors[0] = random.nextBoolean() ? 0 : colors[0];
        List<Image> pictures = changing(random, 1 + random.nextInt(8), () -> colors[random.nextInt(colors.length)]);
        assertSame(gif(pictures, 25), pictures);
    }

    @Test
    void aGifClearsWhatAnOpaqueFrameLeft() throws IOException {
        Image full = picture(8, (x, y) -> 0xff336699);
        Image holed = picture(8, (x, y) -> x < 3 ? 0 : 0xff336699);
        List<Image> pictures = List.of(full, full, holed, picture(8, (x, y) -> 0), full, holed);
        assertSame(gif(pictures, 25), pictures);
    }

    @Test
    void coloursThatFlashUpBetweenTheSampledFramesAreKept() throws IOException {
        List<Image> pictures = IntStream.range(0, 40)
                .mapToObj(i -> picture(8, (x, y) -> x < 4 && i == 3 ? 0xffff0000 : 0xff0000f0 + y))
                .toList();
        assertSame(gif(pictures, 25), pictures);
    }

    @Test
    void manyColoursStayCloseAndStillAreasStayStill() throws IOException {
        int side = 128;
        List<Image> pictures = IntStream.range(0, 3)
                .mapToObj(i -> picture(
                        side,
                        (x, y) -> y < 16 ? 0xff123457 : 0xff000000 | ((2 * x) << 16) | (y << 8) | (y < 96 ? 0 : 9 * i)))
                .toList();
        List<int[]> played = gif(pictures, 25).pictures;
        double squares = 0;
        for (int i = 0; i < side * side; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                squares += Math.pow(
                        ((played.get(0)[i] >> shift) & 255) - ((pictures.get(0).argb()[i] >> shift) & 255), 2);
            }
        }
        // A palette of six even levels a channel is off by 51 / sqrt(12), or 14.7; one that fits should do far better.
        assertThat(Math.sqrt(squares / (3 * side * side))).isLessThan(5);
        assertThat(Arrays.stream(played.get(0), 0, 16 * side).distinct()).containsExactly(0xff123457);
        assertThat(Arrays.mismatch(played.get(0), played.get(2))).isGreaterThanOrEqualTo(96 * side);
    }

    @Test
    void aGifsDelaysAddUpToItsLength() throws IOException {
        Playback played = gif(
                IntStream.range(0, 30)
                        .mapToObj(i -> picture(2, (x, y) -> -1 - i))
                        .toList(),
                30);
        assertThat(played.seconds).containsOnly(0.03, 0.04);
        assertThat(played.seconds.stream().mapToDouble(Double::doubleValue).sum())
                .isBetween(0.999, 1.001);
        assertThat(played.loops).isTrue();
    }

    @Test
    void aGifSaysWhatItCannotHold() throws IOException {
        List<Image> glass = List.of(picture(2, (x, y) -> x == 0 ? 0x7fff0000 : 0x80ff0000));
        assertThat(gif(glass, 25).pictures.get(0)).containsExactly(0, 0xffff0000, 0, 0xffff0000);
        assertThat(warnings).singleElement().asString().contains("either clear or opaque");
        assertThatThrownBy(() -> gif(glass, 60)).hasMessageContaining("at most 50 frames a second");
        assertThatThrownBy(() -> gif(List.of(Image.ofSrgb(65_536, 1, new int[65_536])), 25))
                .hasMessageContaining("up to 65535 pixels");
    }
}
