package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Writes video through the program {@code ffmpeg}, if it is on the {@code PATH}. */
abstract class VideoWriter implements AnimationWriter {
    /** The frames are sRGB. Without these tags a player guesses the matrix from the size, and shifts the colours. */
    private static final String COLORS =
            "-vf scale=out_color_matrix=bt709:flags=accurate_rnd+bitexact -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";

    /** Returns ffmpeg's options for the codec and the container, with a space between them. */
    abstract String encoding(boolean opaque);

    abstract boolean holdsAlpha();

    @Override
    public List<String> extensions() {
        return List.of(name());
    }

    @Override
    public boolean isLossy() {
        return true;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return program().isPresent()
                ? Optional.empty()
                : Optional.of(
                        "." + name()
                                + " is written through the program ffmpeg, which is not on the PATH; install it, or write .png or .gif");
    }

    /** A relative entry would run a program of that name from a folder of downloads. */
    private static Optional<File> program() {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(new File(folder + "/ffmpeg"), new File(folder + "/ffmpeg.exe"))
                        .filter(file -> new File(folder).isAbsolute()))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        writeAnimation(new Still(image), out, settings, diagnostics);
    }

    /** Goes by way of a file, since both containers put an index before the frames. */
    @Override
    public void writeAnimation(ImageSequence frames, OutputStream out, Settings settings, Diagnostics diagnostics)
            throws IOException {
        File program = program()
                .orElseThrow(() -> new LambentException(whyUnavailable().orElse("")));
        if (!settings.get(PngWriter.BIT_DEPTH).equals("8")) {
            diagnostics.warn("video holds 8 bits a sample, so bit-depth is not applied; PNG takes 16");
        }
        Image first = frames.get(0).toSrgb();
        boolean opaque = Alpha.isOpaque(first);
        if (!opaque && !holdsAlpha()) {
            diagnostics.warn("MP4 has no transparency, so the pictures are laid over white; WebM keeps it");
        }
        Path folder = Files.createTempDirectory("lambent-");
        Path video = folder.resolve("video");
        Path log = folder.resolve("log");
        try {
            List<String> command = new ArrayList<>(List.of(program.toString()));
            command.addAll(List.of(String.join(
                            " ",
                            "-nostdin -loglevel error -f rawvideo -pixel_format argb -video_size",
                            even(first.width()) + "x" + even(first.height()),
                            "-framerate " + Math.round(1000 * frames.perSecond()) + "/1000 -i pipe:0",
                            COLORS,
                            "-fflags +bitexact -flags:v +bitexact",
                            encoding(opaque))
                    .split(" ", -1)));
            command.add("file:" + video);
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!encode(first, frames, holdsAlpha() && !opaque, process)) {
                String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
                throw new LambentException("ffmpeg could not write ." + name() + ": "
                        + said.lines().findFirst().orElse("it gave no reason"));
            }
            Files.copy(video, out);
        } finally {
            Files.deleteIfExists(video);
            Files.deleteIfExists(log);
            Files.delete(folder);
        }
    }

    /** Returns whether all went well. The process has ended by then, also if a frame cannot be drawn. */
    private static boolean encode(Image first, ImageSequence frames, boolean alpha, Process process) {
        try {
            try (OutputStream pipe = process.getOutputStream()) {
                for (int index = 0; index < frames.count(); index++) {
                    send(index == 0 ? first : frames.get(index).toSrgb(), alpha, pipe);
                }
            }
            return process.waitFor() == 0;
        } catch (IOException stoppedReading) {
            return false;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Colour is stored for blocks of 2x2 pixels, so an odd last row or column is repeated. */
    private static void send(Image frame, boolean alpha, OutputStream pipe) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * even(frame.width()));
        int[] pixels = frame.argb();
        for (int y = 0; y < even(frame.height()); y++) {
            row.clear();
            for (int x = 0; x < even(frame.width()); x++) {
                int pixel = pixels[Math.min(y, frame.height() - 1) * frame.width() + Math.min(x, frame.width() - 1)];
                row.putInt(alpha ? pixel : Alpha.overWhite(pixel));
            }
            pipe.write(row.array());
        }
    }

    private static int even(int length) {
        return length + length % 2;
    }
}
