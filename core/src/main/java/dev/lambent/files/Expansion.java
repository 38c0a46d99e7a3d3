package dev.lambent.files;

import dev.lambent.diagnostics.Origin;
import dev.lambent.files.virtual.AssetFileSystem;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Bounds what one load unpacks by the size of its archives. An archive within another earns nothing more. */
final class Expansion {
    /** Any archive may give this much, since an image of one colour shrinks a thousandfold. */
    private static final long FREE_BYTES = 256L << 20;

    private final Settings settings;
    private final Set<Path> archives = new HashSet<>();
    private long packed;
    private double unpacked;

    Expansion(Settings settings) {
        this.settings = settings;
    }

    synchronized void check(Path archive, long bytes, Origin origin) {
        boolean inner = archive.getFileSystem() instanceof AssetFileSystem assets
                && assets.archive().isPresent();
        if (!inner && archives.add(archive)) {
            packed += Loader.read(archive, () -> Files.size(archive));
        }
        Setting<Integer> factor = ReaderSettings.MAX_ARCHIVE_EXPANSION;
        double allowed = FREE_BYTES + (double) packed * settings.get(factor);
        if (unpacked + bytes > allowed) {
            throw origin.error("unpacking this would give " + ((long) (unpacked + bytes) >> 20) + " MB from " + packed
                    + " bytes, over the limit of " + ((long) allowed >> 20) + " MB; the setting " + factor.name()
                    + " raises the limit");
        }
        unpacked += bytes;
    }
}
