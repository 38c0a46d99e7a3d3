package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The folder that a batch fills. A file gets its name only once it is complete. Many processes may write at once. */
public final class OutputFolder {
    /** The name of the record. */
    public static final String RESULTS = "results.jsonl";

    static final String WORK = ".lambent";

    private final Path root;
    private final Path scratch;

    /** Gives the bytes of a file. */
    public interface Content {
        /** Writes them. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Names a folder, without touching it. */
    public OutputFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
        scratch = work("scratch");
    }

    /** Returns the folder. */
    public Path root() {
        return root;
    }

    /** Returns a place for the batch's own use. */
    public Path work(String name) {
        return root.resolve(WORK).resolve(name);
    }

    /** Makes the folder if it is missing. */
    public void create() {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw Origin.of(root).error("cannot write: this is a file, not a folder");
        }
        try {
            Files.createDirectories(scratch);
        } catch (IOException failure) {
            throw new StorageException(root, failure);
        }
    }

    /** Removes what killed runs were writing. */
    void sweep() {
        try (DirectoryStream<Path> left = Files.newDirectoryStream(scratch)) {
            for (Path file : left) {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw new StorageException(scratch, failure);
        }
    }

    /** Writes or replaces a file. */
    public void write(Path file, Content content) {
        try (Delivery delivery = new Delivery()) {
            delivery.add(file, content);
            delivery.complete();
        }
    }

    /** Returns the file that a record names, if it is as it was written. A record cannot lead outside the folder. */
    Optional<Path> unchanged(Stamp output) {
        try {
            return Optional.of(root.resolve(output.path()).normalize())
                    .filter(file -> file.startsWith(root) && output.fits(file));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** Deletes outputs that nobody has changed since, and the folder of a data set that this leaves empty. */
    void withdraw(List<Stamp> outputs, String name) {
        try {
            for (Path file :
                    outputs.stream().flatMap(stamp -> unchanged(stamp).stream()).toList()) {
                Files.deleteIfExists(file);
                Path folder = file.resolveSibling("");
                if (folder.equals(root.resolve(name)) && isEmpty(folder)) {
                    Files.delete(folder);
                }
            }
        } catch (IOException failure) {
            throw Origin.of(root.resolve(name))
                    .error("cannot remove an outdated picture: " + LambentException.reason(failure), failure);
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            return !children.iterator().hasNext();
        }
    }

    /** Files that get their names together, once all are written. Closing it removes those that did not. */
    final class Delivery implements AutoCloseable {
        private final Map<Path, Path> temporaries = new LinkedHashMap<>();

        void add(Path file, Content content) {
            Path temporary = scratch.resolve(UUID.randomUUID() + ".part");
            temporaries.put(file, temporary);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                content.writeTo(out);
            } catch (IOException failure) {
                throw new StorageException(file, failure);
            }
        }

        void complete() {
            for (Path file : List.copyOf(temporaries.keySet())) {
                Path folder = file.resolveSibling("");
                try {
                    if (Files.isDirectory(file)) {
                        throw new IOException("a folder has this name");
                    }
                    if (Files.isRegularFile(folder)) {
                        throw new IOException(folder + " is a file, not a folder");
                    }
                    if (!Files.isDirectory(folder)) {
                        Files.createDirectories(folder);
                    }
                    Files.move(temporaries.get(file), file, StandardCopyOption.ATOMIC_MOVE);
                    temporaries.remove(file);
                } catch (IOException failure) {
                    throw Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
                }
            }
        }

        @Override
        public void close() {
            for (Path temporary : temporaries.values()) {
                try {
                    Files.deleteIfExists(temporary);
                } catch (IOException failure) {
                    throw new StorageException(temporary, failure);
                }
            }
        }
    }
}
