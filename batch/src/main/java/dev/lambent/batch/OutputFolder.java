package dev.lambent.batch;

import dev.lambent.diagnostics.Origin;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The folder that a batch fills. Many processes may stage files in it at once; only the one that keeps the record gives
 * them their names.
 */
public final class OutputFolder {
    /** The name of the record. */
    public static final String RESULTS = "results.jsonl";

    static final String WORK = ".lambent";

    private static final Pattern STAGED = Pattern.compile("[0-9a-f-]{36,}\\.part");

    private final Path root;
    private final Path scratch;
    private final FileSync disk;

    /** Gives the bytes of a file. */
    public interface Content {
        /** Writes them. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Names a folder, without touching it. */
    public OutputFolder(Path root) {
        this(root, FileSync.SYSTEM);
    }

    OutputFolder(Path root, FileSync disk) {
        this.root = root.toAbsolutePath().normalize();
        this.disk = disk;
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
            createDurably(scratch);
        } catch (IOException failure) {
            throw new StorageException(root, failure);
        }
    }

    private void createDurably(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createDurably(parent);
            Files.createDirectories(folder);
            disk.force(parent);
        }
    }

    /** Returns once a file's content, or a folder's names, are on the disk. */
    void force(Path path) {
        try {
            disk.force(path);
        } catch (IOException failure) {
            throw new StorageException(path, failure);
        }
    }

    /** Removes the staged files that never got a name. */
    void sweep() {
        try (DirectoryStream<Path> left = Files.newDirectoryStream(scratch)) {
            for (Path file : left) {
                if (STAGED.matcher(String.valueOf(file.getFileName())).matches()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException failure) {
            throw new StorageException(scratch, failure);
        }
    }

    /** Writes or replaces one of the batch's own files. It is on the disk, whole, when this returns. */
    void write(Path file, Content content) {
        Path parent = file.resolveSibling("");
        try (Staging staging = new Staging()) {
            staging.add(root.relativize(file).toString(), content);
            Path temporary = staged(staging.id, 0);
            disk.force(temporary);
            createDurably(parent);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            staging.keep();
            disk.force(parent);
        } catch (IOException failure) {
            throw new StorageException(file, failure);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw new StorageException(file, failure);
        }
    }

    /** Returns the file that a record names. A record cannot lead outside the folder. */
    Optional<Path> locate(FileStamp output) {
        try {
            return Optional.of(root.resolve(output.path()).normalize()).filter(file -> file.startsWith(root));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** Returns the file that a record names, if it is as it was written. */
    Optional<Path> unchanged(FileStamp output) {
        return locate(output).filter(output::fits);
    }

    /** Returns where a file of a {@link Staging} waits for its name. */
    Path staged(String id, int index) {
        return scratch.resolve(id + "-" + index + ".part");
    }

    /** Files that are to get their names together. Closing it removes them, unless they were kept. */
    final class Staging implements AutoCloseable {
        final String id = UUID.randomUUID().toString();
        private final List<FileStamp> outputs = new ArrayList<>();
        private int begun;
        private boolean kept;

        void add(String name, Content content) {
            Path temporary = staged(id, begun++);
            MessageDigest digest = Digests.start();
            try {
                try (OutputStream out =
                        new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(temporary), digest))) {
                    content.writeTo(out);
                }
                outputs.add(new FileStamp(name, Files.size(temporary), "", Digests.finish(digest)));
            } catch (IOException failure) {
                throw new StorageException(root.resolve(name), failure);
            }
        }

        /** Leaves the files for a {@link Committer}, and returns their stamps, which have no time yet. */
        List<FileStamp> keep() {
            kept = true;
            return outputs;
        }

        @Override
        public void close() {
            for (int index = 0; !kept && index < begun; index++) {
                delete(staged(id, index));
            }
        }
    }
}
