package dev.lambent;

import dev.lambent.backend.Device;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.files.Saver;
import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A finished picture. */
public final class Frame {
    private final Image image;
    private final Map<String, String> details;
    private final Saver saver;

    Frame(Image image, Device device, Saver saver) {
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
     * @throws LambentException if it cannot be written
     */
    public void save(Path file) {
        saver.save(image, file);
    }

    /**
     * Returns the bytes of a file that holds the picture.
     *
     * @param format the ending that the file's name would have, such as {@code png}
     * @throws LambentException if there is no such format, or it cannot hold the picture
     */
    public byte[] encode(String format) {
        return saver.encode(image, format);
    }

    /** Returns the backend's facts about how it drew, for people to read. */
    public Map<String, String> details() {
        return details;
    }
}
