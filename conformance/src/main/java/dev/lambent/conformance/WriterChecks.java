package dev.lambent.conformance;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The checks of an image writer. */
final class WriterChecks {
    /** Of 255, for a smooth image: room for a lossy format. */
    private static final int MOST_LEVELS_APART = 16;

    private final Subject subject;
    private final ImageWriter writer;

    WriterChecks(Subject subject, ImageWriter writer) {
        this.subject = subject;
        this.writer = writer;
    }

    List<Check> all() {
        return List.of(
                new Check("writes every pixel format, always to the same bytes", this::repeats),
                new Check(
                        "reads back as the same picture",
                        () -> Sandbox.run(subject, (folder, context) -> readsBack(context))));
    }

    static byte[] encode(ImageWriter writer, Image image) {
        writer.whyUnavailable().ifPresent(reason -> {
            throw Verdict.skipped(reason);
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw Verdict.failed("the " + writer.name() + " writer closes the stream");
            }
        };
        try {
            writer.write(image, out, Settings.NONE, Subject.QUIET);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toByteArray();
    }

    private void repeats() {
        ImageWriter injected = subject.plugins().get(ImageWriter.KIND, writer.name(), Origin.NONE);
        injected.whyUnavailable().ifPresent(reason -> {
            throw Verdict.skipped(reason);
        });
        Map<String, Image> images = new TreeMap<>(Map.of(
                "8-bit sRGB", Specimens.gradient(),
                "8-bit linear", Specimens.gradient().asData(),
                "translucent", Specimens.image((x, y) -> (x * 17) << 24 | 0x4080C0),
                "float", Image.ofLinear(1, 1, new float[] {0, 0.5f, 100, 1}),
                "grey", Image.ofGray(3, 1, new float[] {0, 0.5f, 1})));
        images.forEach((kind, image) -> {
            try {
                byte[] first = encode(injected, image);
                Verdict.require(first.length > 0, () -> "it writes nothing");
                Verdict.require(Arrays.equals(first, encode(injected, image)), () -> "two runs give different bytes");
            } catch (RuntimeException thrown) {
                throw Verdict.failed("for a " + kind + " image", thrown);
            }
        });
    }

    private void readsBack(ReadContext context) {
        Image original = Specimens.gradient();
        for (Image image : List.of(original, original.toLinear())) {
            byte[] data = encode(writer, image);
            if (subject.others().all(ImageReader.KIND).stream().noneMatch(reader -> reader.recognizes(data))) {
                throw Verdict.skipped("no installed reader knows the format");
            }
            Image read = context.decodeImage(data, Origin.of("what it wrote")).toSrgb();
            Verdict.require(read.width() == image.width() && read.height() == image.height(), () -> "the size changes");
            for (int i = 0; i < read.argb().length; i++) {
                if (Agreement.distance(read.argb()[i], original.argb()[i]) > MOST_LEVELS_APART) {
                    throw Verdict.failed(String.format(
                            Locale.ROOT,
                            "the pixel (%d, %d) was #%08x and reads back as #%08x",
                            i % read.width(),
                            i / read.width(),
                            original.argb()[i],
                            read.argb()[i]));
                }
            }
        }
    }
}
