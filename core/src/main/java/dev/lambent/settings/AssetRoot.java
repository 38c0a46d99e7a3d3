package dev.lambent.settings;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The folder that a file's references must stay in. */
public final class AssetRoot {
    /** The word that the setting {@code asset-root} takes for no restriction. */
    public static final String UNRESTRICTED = "none";

    static final AssetRoot NONE = new AssetRoot(null);

    private final @Nullable Path folder;

    private AssetRoot(@Nullable Path folder) {
        this.folder = folder;
    }

    /**
     * Returns the root for loading a file: the one in the settings, or else the file's folder.
     *
     * @throws LambentException if there is no such folder
     */
    public static AssetRoot of(Settings settings, Path file) {
        if (settings.get(RenderSettings.ASSET_ROOT).equals(UNRESTRICTED)) {
            return NONE;
        }
        Path folder = settings.path(RenderSettings.ASSET_ROOT)
                .orElseGet(() -> file.toAbsolutePath().resolveSibling(""));
        Origin origin = settings.origin(RenderSettings.ASSET_ROOT.name());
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
        String name = RenderSettings.ASSET_ROOT.name();
        if (settings.has(RenderSettings.ASSET_ROOT)) {
            throw settings.origin(name)
                    .error("a scene cannot set " + name + "; give it as an option or in the configuration");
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
