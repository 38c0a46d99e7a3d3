package dev.lambent.io;

import dev.lambent.scene.Scene;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a model or scene file holds, and what became of the files and images that it names. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Inventory {
    /** An image that was found. Lambent implements it. */
    interface Picture {
        /** Returns its file, or its place inside a model. */
        String name();

        /** Returns its size in pixels, or nothing if it cannot be decoded. */
        Optional<Size> size();
    }

    /** Returns the content. */
    Scene scene();

    /** Returns the images that were found, in files or embedded, sorted by name. */
    List<Picture> images();

    /** Returns the references that led to no file, as they were written. */
    List<String> missing();

    /**
     * Returns what the file, or a model that it places, offers to settings such as {@code animation}, {@code variant}
     * and {@code camera}, by the setting's name. Each list is in the order of the indices; a name may be empty.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Map<String, List<String>> choices() {
        return Map.of();
    }
}
