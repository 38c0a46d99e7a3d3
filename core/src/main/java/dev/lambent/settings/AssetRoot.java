package dev.lambent.settings;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a file's references must stay in. The setting {@code asset-root} gives all files of a load the same one.
 * Without it, {@code scene-root} gives one to the scene file that is loaded, and leaves every other file its own folder.
 * With neither, all stay in the folder of the file that is loaded.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class AssetRoot {
    /** The word that the settings take for no restriction. */
    public static final String UNRESTRICTED = "none";

    /** What a message about a refused reference ends with. */
    public static final String REMEDY = "--asset-root widens it";

    static final AssetRoot NONE = new AssetRoot(null);

    private final @Nullable Path folder;

    private AssetRoot(@Nullable Path folder) {
        this.folder = folder;
    }

    /**
     * Returns the root for loading a model: the one in the settings, or else the file's folder.
     *
     * @throws LambentException if there is no such folder
     */
    public static AssetRoot of(Settings settings, Path file) {
        return of(settings, RenderSettings.ASSET_ROOT, file);
    }

    /**
     * Returns the root for loading a scene file.
     *
     * @throws LambentException if there is no such folder
     */
    public static AssetRoot ofScene(Settings settings, Path file) {
        return of(settings, confinesEachFile(settings) ? RenderSettings.SCENE_ROOT : RenderSettings.ASSET_ROOT, file);
    }

    /** Returns the root of a model or scene that a file with this root names. It is never wider than this one. */
    public AssetRoot ofPlaced(Settings settings, Path file) {
        return confinesEachFile(settings) && contains(folderOf(file)) ? of(settings, file) : this;
    }

    private static boolean confinesEachFile(Settings settings) {
        return settings.get(RenderSettings.ASSET_ROOT).isEmpty()
                && !settings.get(RenderSettings.SCENE_ROOT).isEmpty();
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }

    private static AssetRoot of(Settings settings, Setting<String> setting, Path file) {
        if (settings.get(setting).equals(UNRESTRICTED)) {
            return NONE;
        }
        Path folder = settings.path(setting.name()).orElseGet(() -> folderOf(file));
        Origin origin = settings.origin(setting.name());
        if (!Files.isDirectory(folder)) {
            throw origin.error("the asset root " + folder + " is not a folder");
        }
        try {
            return new AssetRoot(folder.toRealPath());
        } catch (IOException failure) {
            throw origin.error(
                    "cannot read the asset root " + folder + ": " + LambentException.reason(failure), failure);
        }
    }

    /** Returns whether a path lies inside once links are followed. One that does not exist is judged by its folder. */
    public boolean contains(Path path) {
        if (folder == null) {
            return true;
        }
        Path absolute = path.toAbsolutePath();
        // Merely looking at another Windows share would contact its host.
        if (!Objects.equals(absolute.getRoot(), folder.getRoot())) {
            return false;
        }
        Path existing = absolute;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing != null
                    && existing.toRealPath()
                            .resolve(
                                    absolute.getNameCount() == existing.getNameCount()
                                            ? absolute.getFileSystem().getPath("")
                                            : absolute.subpath(existing.getNameCount(), absolute.getNameCount()))
                            .normalize()
                            .startsWith(folder);
        } catch (IOException danglingOrForbidden) {
            return false;
        }
    }

    /**
     * Returns a loaded file's own settings, such that no path in them can lead outside.
     *
     * @throws LambentException if they try to set the root
     */
    public Settings confine(Settings settings) {
        for (Setting<String> root : List.of(RenderSettings.ASSET_ROOT, RenderSettings.SCENE_ROOT)) {
            if (settings.has(root)) {
                throw settings.origin(root.name())
                        .error("a scene cannot set " + root.name() + "; give it as an option or in the configuration");
            }
        }
        return settings.within(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetRoot root && Objects.equals(folder, root.folder);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(folder);
    }
}
