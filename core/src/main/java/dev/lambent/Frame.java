package dev.lambent;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.files.Saver;
import dev.lambent.frame.FramePipeline;
import dev.lambent.frame.PickBuffers;
import dev.lambent.image.Image;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A finished picture, with any other passes that were drawn with it. It keeps its scene, and draws it again when it is saved
 * in a format that holds more than its pixels do, such as OpenEXR. Keep only the {@link #image()} to let the scene go.
 */
@API(status = API.Status.STABLE)
public final class Frame {
    private final FramePipeline pipeline;
    private final FramePipeline.Request request;
    private final Map<String, Image> images;
    private final Map<String, String> details;
    private final Saver saver;
    private @Nullable PickBuffers pickBuffers;

    private Frame(FramePipeline pipeline, FramePipeline.Request request, FramePipeline.Result result, Saver saver) {
        this.pipeline = pipeline;
        this.request = request;
        this.saver = saver;
        images = result.images();
        details = Collections.unmodifiableMap(new TreeMap<>(result.details()));
    }

    static Frame draw(FramePipeline pipeline, FramePipeline.Request request, Plugins plugins, Monitor monitor) {
        if (pipeline.devices().isClosed()) {
            throw new IllegalStateException("the renderer is closed");
        }
        Saver saver = new Saver(plugins, request.settings(), request.diagnostics(), pipeline.stages()::write);
        return new Frame(pipeline, request, pipeline.draw(request, monitor), saver);
    }

    /** Returns the pixels; of several passes, those of the first. */
    public Image image() {
        return images.values().iterator().next();
    }

    /** Returns the names of the passes, in the order of the setting {@code pass}. */
    public List<String> passes() {
        return List.copyOf(images.keySet());
    }

    /**
     * Returns the frame of one pass alone.
     *
     * @throws IllegalArgumentException if that was not drawn
     */
    public Frame pass(String name) {
        Image image = images.get(name);
        if (image == null) {
            throw new IllegalArgumentException("the frame has the passes " + passes() + ", not " + name);
        }
        return new Frame(pipeline, request, new FramePipeline.Result(Map.of(name, image), details), saver.of(name));
    }

    /** Returns a copy of the pixels as 8-bit sRGB with straight alpha. */
    public BufferedImage toBufferedImage() {
        Image image = saver.of(passes().get(0)).asStored(image()).toSrgb();
        BufferedImage copy = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_ARGB);
        copy.getRaster().setDataElements(0, 0, image.width(), image.height(), image.argb());
        return copy;
    }

    /**
     * Writes the picture in the format that the file's name asks for. The file is replaced only once all is written. Of
     * several passes, all but {@code color} go beside it, as in {@code name-depth.exr}.
     *
     * @throws LambentException if it cannot be written, or the scene or one of its images was read from it
     */
    public void save(Path file) {
        saver.filesFor(file)
                .values()
                .forEach(each -> saver.protect(request.scene().sources(), each));
        saveOverInput(file);
    }

    /**
     * Does the same, even if the scene was read from the file, as when a texture is drawn from itself.
     *
     * @throws LambentException if it cannot be written
     */
    public void saveOverInput(Path file) {
        Map<String, Path> files = saver.filesFor(file);
        Map<String, Image> precise = imagesFor(file.toString());
        files.forEach((name, each) -> saver.of(name).save(requireNonNull(precise.get(name)), each));
    }

    private Map<String, Image> imagesFor(String format) {
        Settings precision = saver.precisionFor(format);
        return precision.names().isEmpty()
                ? images
                : pipeline.draw(request.with(precision), Monitor.NONE).images();
    }

    /**
     * Returns the bytes of a file that holds the picture.
     *
     * @param format the ending that the file's name would have, such as {@code png}
     * @throws LambentException if there is no such format, it cannot hold the picture, or there are several passes
     */
    public byte[] encode(String format) {
        saver.writerFor(format);
        return saver.encode(requireNonNull(imagesFor(format).get(passes().get(0))), format);
    }

    /**
     * Writes those bytes to a stream, and leaves it open.
     *
     * @throws LambentException also if the stream fails
     */
    public void encode(String format, OutputStream out) {
        saver.writerFor(format);
        saver.encode(requireNonNull(imagesFor(format).get(passes().get(0))), format, out);
    }

    /**
     * Returns the surface at the centre of a pixel, counted from the top left, or nothing for the background. The first call
     * draws the scene once more, as a data pass does; later ones only look it up.
     *
     * @throws IndexOutOfBoundsException if the picture has no such pixel
     */
    public synchronized Optional<Pick> pick(int x, int y) {
        Objects.checkIndex(x, image().width());
        Objects.checkIndex(y, image().height());
        if (pickBuffers == null) {
            pickBuffers = PickBuffers.draw(pipeline, request);
        }
        return pickBuffers.at(x, y, Pick::new);
    }

    /** Returns the backend's facts about how it drew, for people to read. */
    public Map<String, String> details() {
        return details;
    }
}
