package dev.lambent;

import dev.lambent.backend.Device;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.files.Saver;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A finished picture. It keeps its scene, and draws it again when it is saved in a format that holds more than its pixels
 * do, such as OpenEXR. Keep only the {@link #image()} to let the scene go.
 */
public final class Frame {
    private final Image image;
    private final Map<String, String> details;
    private final Saver saver;
    private final List<Path> inputs;
    private final Function<Settings, Image> redraw;

    Frame(Image image, Device device, Saver saver, List<Path> inputs, Function<Settings, Image> redraw) {
        this.inputs = inputs;
        this.redraw = redraw;
        this.image = image;
        this.saver = saver;
        details = Collections.unmodifiableMap(new TreeMap<>(device.details()));
    }

    /** Returns the pixels. */
    public Image image() {
        return image;
    }

    /** Returns a copy of the pixels as 8-bit sRGB with straight alpha. */
    public BufferedImage toBufferedImage() {
        BufferedImage copy = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_ARGB);
        copy.getRaster()
                .setDataElements(
                        0,
                        0,
                        image.width(),
                        image.height(),
                        saver.asStored(image).toSrgb().argb());
        return copy;
    }

    /**
     * Writes the picture in the format that the file's name asks for. The file is replaced only once all is written.
     *
     * @throws LambentException if it cannot be written, or the scene or one of its images was read from it
     */
    public void save(Path file) {
        saver.protect(inputs, file);
        saveOverInput(file);
    }

    /**
     * Does the same, even if the scene was read from the file, as when a texture is drawn from itself.
     *
     * @throws LambentException if it cannot be written
     */
    public void saveOverInput(Path file) {
        saver.save(imageFor(saver.writerFor(file)), file);
    }

    private Image imageFor(ImageWriter writer) {
        Settings precision = saver.precisionFor(writer);
        return precision.names().isEmpty() ? image : redraw.apply(precision);
    }

    /**
     * Returns the bytes of a file that holds the picture.
     *
     * @param format the ending that the file's name would have, such as {@code png}
     * @throws LambentException if there is no such format, or it cannot hold the picture
     */
    public byte[] encode(String format) {
        return saver.encode(imageFor(saver.writerFor(format)), format);
    }

    /** Returns the backend's facts about how it drew, for people to read. */
    public Map<String, String> details() {
        return details;
    }
}
