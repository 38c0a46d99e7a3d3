package dev.lambent.io;

import dev.lambent.scene.Scene;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;

/** What a model or scene file holds, and what became of the files and images that it names. */
public final class Inventory {
    private final Scene scene;
    private final List<Picture> images;
    private final List<String> missing;

    /**
     * An image that was found.
     *
     * @param name its file, or its place inside a model
     * @param size its size in pixels, or nothing if it cannot be decoded
     */
    public record Picture(String name, Optional<Size> size) {}

    /** Creates an inventory. */
    public Inventory(Scene scene, List<Picture> images, List<String> missing) {
        this.scene = scene;
        this.images = List.copyOf(images);
        this.missing = List.copyOf(missing);
    }

    /** Returns the content. */
    public Scene scene() {
        return scene;
    }

    /** Returns the images that were found, in files or embedded, sorted by name. */
    public List<Picture> images() {
        return images;
    }

    /** Returns the references that led to no file, as they were written. */
    public List<String> missing() {
        return missing;
    }
}
