package dev.lambent.conformance;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The checks of a model reader and of an image reader. */
final class ReaderChecks {
    private static final int DAMAGED_COPIES = 60;

    private final Subject subject;
    private final Format format;

    /** How one kind of reader is driven. */
    private interface Format {
        String extension();

        /** Reads a file, and returns whether anything was in it. */
        boolean read(Path file, ReadContext context) throws IOException;

        /** Returns valid content that needs no help from the author. */
        default List<byte[]> samples() {
            return List.of();
        }
    }

    private ReaderChecks(Subject subject, Format format) {
        this.subject = subject;
        this.format = format;
    }

    static List<Check> of(Subject subject, ModelReader reader) {
        return new ReaderChecks(subject, new Format() {
                    @Override
                    public String extension() {
                        return reader.extensions().get(0);
                    }

                    @Override
                    public boolean read(Path file, ReadContext context) throws IOException {
                        return !reader.read(file, context).bounds().isEmpty();
                    }
                })
                .all();
    }

    static List<Check> of(Subject subject, ImageReader reader) {
        return new ReaderChecks(subject, new Format() {
                    @Override
                    public String extension() {
                        return "image";
                    }

                    @Override
                    public boolean read(Path file, ReadContext context) throws IOException {
                        byte[] data = Files.readAllBytes(file);
                        return reader.recognizes(data)
                                && reader.read(data, Origin.of(file), context).width() > 0;
                    }

                    @Override
                    public List<byte[]> samples() {
                        return subject.others().all(ImageWriter.KIND).stream()
                                .map(writer -> WriterChecks.encode(writer, Specimens.gradient()))
                                .filter(reader::recognizes)
                                .toList();
                    }
                })
                .all();
    }

    private List<Check> all() {
        return List.of(
                new Check(
                        "refuses junk with an error that names the file",
                        () -> Sandbox.run(subject, this::refusesJunk)),
                new Check("reads valid files", () -> Sandbox.run(subject, this::readsSamples)),
                new Check("survives damaged files", () -> Sandbox.run(subject, this::survivesDamage)));
    }

    private void refusesJunk(Path folder, ReadContext context) throws IOException {
        byte[] noise = new byte[500];
        new Random(Cases.SEED).nextBytes(noise);
        Path file = folder.resolve("junk." + format.extension());
        for (byte[] junk :
                List.of(new byte[0], new byte[1], noise, "{ not [ a < model\n".getBytes(StandardCharsets.UTF_8))) {
            boolean found = attempt(Files.write(file, junk), context, "on " + junk.length + " bytes of junk");
            Verdict.require(!found, () -> "it finds content in " + junk.length + " bytes of junk");
        }
    }

    private List<Path> samples(Path folder) throws IOException {
        List<Path> files = new ArrayList<>(subject.files());
        for (byte[] data : format.samples()) {
            files.add(Files.write(folder.resolve("sample" + files.size() + "." + format.extension()), data));
        }
        if (files.isEmpty()) {
            throw Verdict.skipped("no sample file was given");
        }
        return files;
    }

    private void readsSamples(Path folder, ReadContext context) throws IOException {
        for (Path file : samples(folder)) {
            Verdict.require(format.read(file, context), () -> "it finds nothing in " + file);
        }
    }

    private void survivesDamage(Path folder, ReadContext context) throws IOException {
        Random random = new Random(Cases.SEED);
        for (Path sample : samples(folder)) {
            byte[] whole = Files.readAllBytes(sample);
            Path file = folder.resolve("damaged-" + sample.getFileName());
            for (int i = 0; i < DAMAGED_COPIES && whole.length > 0; i++) {
                int at = random.nextInt(whole.length);
                attempt(
                        Files.write(file, Arrays.copyOf(whole, at)),
                        context,
                        "on " + sample.getFileName() + " cut to " + at + " bytes");
                byte[] changed = whole.clone();
                changed[at] ^= (byte) (1 << random.nextInt(8));
                attempt(
                        Files.write(file, changed),
                        context,
                        "on " + sample.getFileName() + " with byte " + at + " set to " + (changed[at] & 255));
            }
        }
    }

    /** Returns whether the reader finds content. It may refuse the file, with an error that names it. */
    private boolean attempt(Path file, ReadContext context, String what) {
        try {
            return format.read(file, context);
        } catch (LambentException refusal) {
            Verdict.require(
                    String.valueOf(refusal.getMessage()).contains(String.valueOf(file.getFileName())),
                    () -> "the error \"" + refusal.getMessage() + "\" does not name the file, " + what);
            return false;
        } catch (IOException unreadable) {
            // Lambent adds the file's name to these.
            return false;
        } catch (RuntimeException | OutOfMemoryError crash) {
            throw Verdict.failed(what, crash);
        }
    }
}
