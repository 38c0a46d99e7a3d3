package dev.lambent.io;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a reader can ask for while one file, and the files that it names, are loaded. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface ReadContext {
    /** Returns the settings of this load. */
    Settings settings();

    /** Returns where warnings go. */
    Diagnostics diagnostics();

    /** Returns what can cancel this load. A reader that waits, or works for long, calls {@link Monitor#check} now and then. */
    default Monitor monitor() {
        return Monitor.NONE;
    }

    /**
     * Returns the existing file that another names, or nothing if there is none. Every reference goes through here.
     *
     * @param from the file that holds the reference
     * @param reference a path relative to that file, with either kind of slash
     * @param origin the place of the reference
     */
    Optional<Path> resolve(Path from, String reference, Origin origin);

    /** Returns a model or scene file's content. A file is read once per load, so objects share its meshes. */
    Scene readModel(Path file);

    /**
     * Returns the content of a model or scene file within an archive. The archive is its asset root, and messages name both.
     *
     * @param entry the file's path among the archive's files
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Scene readModel(Path archive, Assets files, String entry) {
        throw Origin.of(archive).error("archives cannot be read here");
    }

    /**
     * Counts bytes that are about to be unpacked from an archive, and throws if the load, with any archives within
     * archives, would go over {@link ReaderSettings#MAX_ARCHIVE_EXPANSION}.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default void checkExpansion(Path archive, long bytes, Origin origin) {}

    /** Returns an image file's content, or a scene file's picture. A file is decoded once per load. */
    Image readImage(Path file);

    /** Returns the bytes of a file that a plugin's parameter names. A file is read once per load. */
    default DataFile readData(Path file) {
        return DataFile.read(file);
    }

    /** Returns an image that is embedded in another file. */
    Image decodeImage(byte[] data, Origin origin);

    /** Throws the located error that rendering would, if a material has a bad name, key or value. */
    void check(Material material);

    /**
     * Returns whether a path, which need not exist, lies within the asset root once links are followed. A reader whose
     * library opens files by itself asks this before each; what {@link #resolve} returns is already checked.
     */
    default boolean allows(Path file) {
        return false;
    }

    /**
     * Tells that the file being read was posed by the setting {@code time}, and between which seconds it moves. To play
     * it, Lambent reads it again for each frame.
     */
    default void posed(double start, double end) {}

    /**
     * Tells what the file being read offers to a setting that chooses by name or index, such as {@code animation},
     * {@code variant} or {@code camera}, so that users can be shown a list.
     *
     * @param names in the order of their indices; one may be empty
     */
    @API(status = API.Status.EXPERIMENTAL)
    default void offers(Setting<String> setting, List<String> names) {}

    /** Returns how many model and scene files are being read, one within the other. */
    default int depth() {
        return 1;
    }

    /** Returns the installed plugins of a kind, for a reader that has plugins of its own. */
    default <P extends Plugin> List<P> plugins(Kind<P> kind) {
        return List.of();
    }
}
