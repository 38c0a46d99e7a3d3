package dev.lambent.files;

import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.io.ImageWriter;
import dev.lambent.output.Output;
import dev.lambent.pipeline.WriteStage;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the files and formats for the passes of a frame, and writes them. */
public final class Saver {
    private static final Log LOG = Log.of(Saver.class);

    private final Plugins plugins;
    private final Settings settings;
    private final Diagnostics diagnostics;

    private final Supplier<WriteStage> stage;

    /** Creates a saver. It asks for the stage only when it writes. */
    public Saver(Plugins plugins, Settings settings, Diagnostics diagnostics, Supplier<WriteStage> stage) {
        this.stage = stage;
        this.plugins = plugins;
        this.settings = settings;
        this.diagnostics = diagnostics;
    }

    /** Returns the saver of one of the passes. */
    public Saver of(String pass) {
        String name = RenderSettings.PASS.name();
        return new Saver(plugins, settings.with(name, pass, settings.origin(name)), diagnostics, stage);
    }

    private List<String> passes() {
        return settings.get(RenderSettings.PASS).stream().distinct().toList();
    }

    /** Returns the output that the one pass is, or nothing for the picture. */
    private Optional<Output> output() {
        Origin origin = settings.origin(RenderSettings.PASS.name());
        if (passes().size() > 1) {
            throw origin.error("several passes need a file each, so this takes one at a time");
        }
        return Output.ofPass(passes().get(0), plugins, origin);
    }

    private Output.Encoding encoding() {
        return output().map(Output::encoding).orElse(Output.Encoding.COLOR);
    }

    /**
     * Returns the file of each pass, or throws what writing it would throw for its name or place. The picture, or a single
     * pass, gets the name that is given. Any other adds its own, with an ending that can hold it.
     */
    public Map<String, Path> filesFor(Path file) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (String pass : passes()) {
            Path own = file;
            if (passes().size() > 1 && !pass.equals(RenderSettings.COLOR)) {
                boolean floats = of(RenderSettings.COLOR).writerFor(file).holdsFloats();
                String name = String.valueOf(file.getFileName());
                String ending =
                        floats ? Extensions.of(file) : of(pass).encoding().usualEnding();
                own = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + "-"
                        + pass.replaceAll("[^\\w-]", "_") + "." + ending);
                OwnFiles.requireFreeOrOurs(own, plugins);
            }
            of(pass).writerFor(own);
            files.put(pass, own);
        }
        return files;
    }

    /** Returns the writer for a file, or throws if there is none or the file has no folder to go to. */
    public ImageWriter writerFor(Path file) {
        if (Files.isDirectory(file)) {
            throw Origin.of(file).error("cannot write: this is a folder");
        }
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw Origin.of(file).error("cannot write: there is no folder " + file.getParent());
        }
        return writerFor(Extensions.of(file), Origin.of(file));
    }

    /** Returns the writer for an ending or a file's name. */
    public ImageWriter writerFor(String format) {
        return writerFor(format.substring(format.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), Origin.NONE);
    }

    /**
     * Returns the settings to add, so that a picture has all the precision that a writer can store. Floats hold light as
     * it is, unless a tone mapper or the denoiser was asked for.
     */
    public Settings precisionFor(ImageWriter writer) {
        Settings added = Settings.NONE;
        boolean colors = passes().stream().anyMatch(pass -> of(pass).encoding() == Output.Encoding.COLOR);
        if (writer.isDeep(settings) && colors && !settings.has(RenderSettings.FLOAT_PIXELS)) {
            added = added.with(RenderSettings.FLOAT_PIXELS.name(), "true");
        }
        if (writer.holdsFloats() && passes().contains(RenderSettings.COLOR) && !settings.has(RenderSettings.TONEMAP)) {
            added = added.with(RenderSettings.TONEMAP.name(), "");
        }
        if (writer.holdsFloats() && passes().contains(RenderSettings.COLOR) && isDenoisedByDefault()) {
            added = added.with(RenderSettings.DENOISE.name(), "off");
        }
        return added;
    }

    private boolean isDenoisedByDefault() {
        return !settings.has(RenderSettings.DENOISE)
                && plugins.find(Backend.KIND, settings.get(RenderSettings.BACKEND))
                        .filter(Backend::isTracer)
                        .isPresent();
    }

    /** Does the same for an ending or a file's name. */
    public Settings precisionFor(String format) {
        return precisionFor(of(RenderSettings.COLOR).writerFor(format));
    }

    /** Fails if writing a file would destroy one of some sources, or a file that the settings name. */
    public void protect(Collection<Path> sources, Path file) {
        if (!Files.exists(file)) {
            return;
        }
        try {
            for (Path input : Stream.concat(sources.stream(), settings.files(plugins.settings()).stream())
                    .toList()) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    throw Origin.of(file).error("the picture would overwrite an input; name another file");
                }
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    private void write(Path file, WriteStage.Content content) {
        LOG.timed(
                () -> "wrote " + file,
                () -> Parallel.within(settings, () -> {
                    try {
                        stage.get().write(file, content);
                        return file;
                    } catch (IOException failure) {
                        throw cannotWrite(file, failure);
                    }
                }));
    }

    private static LambentException cannotWrite(Path file, IOException failure) {
        return Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
    }

    private ImageWriter writerFor(String ending, Origin origin) {
        ImageWriter writer =
                Extensions.choose(ending, origin, plugins.all(ImageWriter.KIND), ImageWriter::extensions, "write");
        writer.whyUnavailable().ifPresent(reason -> {
            throw origin.error(reason);
        });
        String pass = passes().get(0);
        if (encoding() == Output.Encoding.FLOAT && !writer.holdsFloats()) {
            throw origin.error(pass + " can be any number, and needs a format that holds floats: "
                    + endings(ImageWriter::holdsFloats));
        }
        if (encoding() == Output.Encoding.UNIT && writer.isLossy()) {
            throw origin.error("the " + pass + " pass is exact data, which " + writer.name()
                    + " would change; use one of " + endings(other -> !other.isLossy()));
        }
        return writer;
    }

    private String endings(Predicate<ImageWriter> able) {
        return plugins.all(ImageWriter.KIND).stream()
                .filter(able)
                .flatMap(writer -> writer.extensions().stream())
                .collect(Collectors.joining(", "));
    }

    /** Returns the bytes of a picture in the format that has an ending. */
    public byte[] encode(Image image, String ending) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        encode(image, ending, out);
        return out.toByteArray();
    }

    /** Writes those bytes to a stream, and leaves it open. */
    public void encode(Image image, String ending, OutputStream out) {
        ImageWriter writer = writerFor(ending);
        Parallel.within(settings, () -> {
            try {
                writer.write(writer.holdsFloats() ? image : asStored(image), out, settings, diagnostics);
                out.flush();
            } catch (IOException failure) {
                throw Origin.NONE.error("cannot encode the picture: " + LambentException.reason(failure), failure);
            }
            return out;
        });
    }

    /** Writes a picture in the format that the file's name asks for. */
    public void save(Image image, Path file) {
        ImageWriter writer = writerFor(file);
        write(file, out -> writer.write(writer.holdsFloats() ? image : asStored(image), out, settings, diagnostics));
    }

    /** Returns the writer for a file's name, wherever the file is to go. */
    public ImageWriter writerByName(Path file) {
        return writerFor(Extensions.of(file), Origin.of(file));
    }

    /** Returns the writer for a file, or throws if the format holds only one picture. */
    public AnimationWriter animationWriterFor(Path file) {
        String ending = Extensions.of(file);
        List<ImageWriter> writers = plugins.all(ImageWriter.KIND);
        if (writers.stream()
                        .noneMatch(writer -> writer instanceof AnimationWriter
                                && writer.extensions().contains(ending))
                || !(writerFor(file) instanceof AnimationWriter able)) {
            List<String> endings = writers.stream()
                    .filter(AnimationWriter.class::isInstance)
                    .flatMap(writer -> writer.extensions().stream())
                    .toList();
            boolean still =
                    writers.stream().anyMatch(writer -> writer.extensions().contains(ending));
            throw Origin.of(file)
                    .error("cannot write an animation as \"" + ending + "\"; use one of " + String.join(", ", endings)
                            + ", or number the frames with a name like frame-####."
                            + (still ? ending : Output.Encoding.COLOR.usualEnding()));
        }
        return able;
    }

    /** Writes an animation in the format that the file's name asks for. */
    public void save(ImageSequence frames, Path file) {
        AnimationWriter writer = animationWriterFor(file);
        write(file, out -> writer.writeAnimation(frames, out, settings, diagnostics));
    }

    /** Returns a picture for an integer format. Data is no colour, so it must not be sRGB-encoded. */
    public Image asStored(Image image) {
        return image.isFloat() && encoding() != Output.Encoding.COLOR ? image.asExact() : image;
    }
}
