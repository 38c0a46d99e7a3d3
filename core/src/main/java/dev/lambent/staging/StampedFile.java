package dev.lambent.staging;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.DataFile;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** A file that a setting names, in its present state. As part of a cache's key, it has an edited file read again. */
record StampedFile(Path file, FileTime changed, long size) implements Derivation<DataFile> {
    static StampedFile namedBy(String name, Settings settings) {
        Path file = settings.path(name).orElseThrow(() -> settings.origin(name).error(name + " needs a file"));
        return of(file, settings.origin(name));
    }

    static StampedFile of(Path file, Origin origin) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new StampedFile(file, attributes.lastModifiedTime(), attributes.size());
        } catch (IOException failure) {
            throw origin.error("cannot read " + file + ": " + LambentException.reason(failure), failure);
        }
    }

    @Override
    public DataFile compute() {
        return DataFile.read(file);
    }
}
