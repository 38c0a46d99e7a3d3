package dev.lambent.files;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.io.ImageWriter;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes pictures so that a file is either complete or untouched. */
public final class Saver {
    private final Plugins plugins;
    private final Settings settings;
    private final Diagnostics diagnostics;

    /** Creates a saver. */
    public Saver(Plugins plugins, Settings settings, Diagnostics diagnostics) {
        this.plugins = plugins;
        this.settings = settings;
        this.diagnostics = diagnostics;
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
     * it is, unless a tone mapper was asked for.
     */
    public Settings precisionFor(ImageWriter writer) {
        Settings added = Settings.NONE;
        if (writer.isDeep(settings) && !isData() && !settings.has(RenderSettings.FLOAT_PIXELS)) {
            added = added.with(RenderSettings.FLOAT_PIXELS.name(), "true");
        }
        if (writer.holdsFloats()
                && settings.get(RenderSettings.PASS).equals("color")
                && !settings.has(RenderSettings.TONEMAP)) {
            added = added.with(RenderSettings.TONEMAP.name(), "none");
        }
        return added;
    }

    /** Fails if writing a file would destroy one of some sources, or a file that the settings name. */
    public void protect(Collection<Path> sources, Path file) {
        Outputs.protect(sources, settings, file);
    }

    private boolean isData() {
        return RenderSettings.holdsData(settings);
    }

    private ImageWriter writerFor(String ending, Origin origin) {
        ImageWriter writer =
                Extensions.choose(ending, origin, plugins.all(ImageWriter.KIND), ImageWriter::extensions, "write");
        String pass = settings.get(RenderSettings.PASS);
        if (pass.equals("depth") && !writer.holdsFloats()) {
            throw origin.error("depth is in scene units and needs a format that holds floats: "
                    + endings(ImageWriter::holdsFloats));
        }
        if (isData() && writer.isLossy()) {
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
        ImageWriter writer = writerFor(ending);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writer.write(writer.holdsFloats() ? image : asStored(image), out, settings, diagnostics);
        } catch (IOException failure) {
            throw Origin.NONE.error("cannot encode the picture: " + LambentException.reason(failure), failure);
        }
        return out.toByteArray();
    }

    /** Writes a picture in the format that the file's name asks for. */
    public void save(Image image, Path file) {
        ImageWriter writer = writerFor(file);
        Outputs.write(
                file, out -> writer.write(writer.holdsFloats() ? image : asStored(image), out, settings, diagnostics));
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
                            + ", or number the frames with a name like frame-####." + (still ? ending : "png"));
        }
        return able;
    }

    /** Writes an animation in the format that the file's name asks for. */
    public void save(ImageSequence frames, Path file) {
        AnimationWriter writer = animationWriterFor(file);
        Outputs.writeSlowly(file, out -> writer.writeAnimation(frames, out, settings, diagnostics));
    }

    /** Returns a picture for an integer format. Normals and ids are no colours, so they must not be sRGB-encoded. */
    public Image asStored(Image image) {
        boolean data = image.isFloat() && List.of("normal", "id").contains(settings.get(RenderSettings.PASS));
        return data ? Image.ofSrgb(image.width(), image.height(), image.floats()) : image;
    }
}
