package dev.lambent.files;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.files.virtual.AssetFileSystem;
import dev.lambent.image.Image;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Scene;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What the loads of one file at several moments share: images, and models that do not move. They come back as the same
 * objects, so mip levels and whatever else was derived from them are found again too.
 */
public final class Unchanging {
    final Map<Path, Scene> models = new HashMap<>();
    final Map<Path, Image> images = new HashMap<>();
    final Map<Path, AssetFileSystem> archives = new HashMap<>();
    final Map<Path, DataFile> data = new HashMap<>();

    /** By content, as embedded images have no name. Readers may decode on several threads. */
    private final Map<ByteBuffer, Supplier<Image>> decoded = new ConcurrentHashMap<>();

    Image decoded(byte[] data, Supplier<Image> decoding) {
        ByteBuffer key = ByteBuffer.wrap(data);
        Supplier<Image> outcome = decoded.get(key);
        if (outcome == null) {
            outcome = attempt(decoding);
            decoded.put(ByteBuffer.wrap(data.clone()), outcome);
        }
        return outcome.get();
    }

    private static Supplier<Image> attempt(Supplier<Image> decoding) {
        try {
            Image image = decoding.get();
            return () -> image;
        } catch (LambentException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
