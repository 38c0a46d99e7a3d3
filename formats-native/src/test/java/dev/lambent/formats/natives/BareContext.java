package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.Optional;

/** A load with default settings and no other file. */
final class BareContext implements ReadContext {
    @Override
    public Settings settings() {
        return Settings.NONE;
    }

    @Override
    public Diagnostics diagnostics() {
        return warning -> {};
    }

    @Override
    public Optional<Path> resolve(Path from, String reference, Origin origin) {
        return Optional.empty();
    }

    @Override
    public Scene readModel(Path file) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Image readImage(Path file) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Image decodeImage(byte[] data, Origin origin) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void check(Material material) {}
}
