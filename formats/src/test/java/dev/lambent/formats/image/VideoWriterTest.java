package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.io.ImageSequence;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoWriterTest {
    private static final int[] COLORS = {0xffe03020, 0xff20c040, 0x00000000};

    private final List<String> warnings = new ArrayList<>();

    /** Three frames of 15x9 pixels: see-through at the top in the first, and otherwise each of one colour. */
    private record Frames(int failing) implements ImageSequence {
        @Override
        public int count() {
            return COLORS.length;
        }

        @Override
        public double perSecond() {
            return 12.5;
        }

        @Override
        public Image get(int index) {
            if (index == failing) {
                throw new LambentException("cannot draw");
            }
            return Image.ofSrgb(
                    15,
                    9,
                    IntStream.range(0, 15 * 9)
                            .map(i -> index == 0 && i < 30 ? COLORS[0] & 0xffffff : COLORS[index])
                            .toArray());
        }
    }

    @BeforeEach
    void needFfmpeg() {
        Assumptions.assumeTrue(
                new Mp4Writer().whyUnavailable().isEmpty() || "true".equals(System.getenv("CI")), "ffmpeg is absent");
    }

    @ParameterizedTest
    @CsvSource({"mp4, h264, ffffffff", "webm, libvpx-vp9, 00000000"})
    void ffmpegDecodesTheFramesThatWentIn(String format, String decoder, String clear, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("a." + format);
        try (OutputStream out = Files.newOutputStream(file)) {
            (format.equals("mp4") ? new Mp4Writer() : new WebmWriter())
                    .writeAnimation(new Frames(-1), out, Settings.NONE, warnings::add);
        }
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        "ffmpeg", "-c:v", decoder, "-i", file.toString(), "-f", "rawvideo", "-pix_fmt", "argb", "-")
                .redirectError(log.toFile())
                .start();
        IntBuffer pixels =
                ByteBuffer.wrap(process.getInputStream().readAllBytes()).asIntBuffer();
        assertThat(pixels.limit()).isEqualTo(3 * 16 * 10);
        for (int frame = 0; frame < 3; frame++) {
            int expected = frame < 2 ? COLORS[frame] : Integer.parseUnsignedInt(clear, 16);
            for (int shift = 0; shift < 32; shift += 8) {
                assertThat(pixels.get(160 * frame + 159) >> shift & 255).isCloseTo(expected >> shift & 255, within(6));
            }
        }
        assertThat(Files.readString(log)).contains("Duration: 00:00:00.24");
        assertThat(warnings).hasSize(format.equals("mp4") ? 1 : 0);
    }

    @Test
    void aFrameThatFailsWritesNothingAndLeavesNoProcess() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> new Mp4Writer().writeAnimation(new Frames(2), out, Settings.NONE, warnings::add))
                .hasMessage("cannot draw");
        assertThat(out.size()).isZero();
        assertThat(ProcessHandle.current()
                        .children()
                        .map(child -> child.info().commandLine().orElse("")))
                .noneMatch(line -> line.contains("pipe:0"));
    }
}
