package dev.lambent.spark.hadoop;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;

/** The operations that readers and a batch need: reading, listing, writing whole files, renaming and deleting. */
final class HadoopProvider extends FileSystemProvider {
    private final org.apache.hadoop.fs.FileSystem files;

    HadoopProvider(org.apache.hadoop.fs.FileSystem files) {
        this.files = files;
    }

    private static org.apache.hadoop.fs.Path inHadoop(Path path) throws IOException {
        try {
            return HadoopPath.of(path).inHadoop();
        } catch (IllegalArgumentException invalid) {
            throw new IOException(invalid.getMessage(), invalid);
        }
    }

    /** HDFS refuses some names, such as those with a colon, with an unchecked exception. No file has such a name. */
    private FileStatus status(Path path) throws IOException {
        try {
            return files.getFileStatus(inHadoop(path));
        } catch (FileNotFoundException | IllegalArgumentException absent) {
            throw (IOException) new NoSuchFileException(path.toString()).initCause(absent);
        }
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (!type.equals(BasicFileAttributes.class)) {
            throw unsupported(type.getSimpleName());
        }
        return type.cast(new HadoopAttributes(status(path)));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        status(path);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        if (options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND)) {
            throw unsupported("writing at a position");
        }
        long size = status(path).getLen();
        return new HadoopChannel(files.open(inHadoop(path)), size);
    }

    @Override
    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        if (List.of(options).contains(StandardOpenOption.APPEND)) {
            throw unsupported("appending");
        }
        return files.create(inHadoop(path), !List.of(options).contains(StandardOpenOption.CREATE_NEW));
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> children = new ArrayList<>();
        for (FileStatus status : files.listStatus(inHadoop(folder))) {
            Path child = folder.resolve(status.getPath().getName());
            if (filter.accept(child)) {
                children.add(child);
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return children.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        if (!files.mkdirs(inHadoop(folder))) {
            throw new IOException("the folder cannot be made");
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        if (!files.delete(inHadoop(path), false)) {
            status(path);
            throw new IOException("it cannot be deleted");
        }
    }

    /** Replaces the target, as an atomic move does on Unix. Hadoop's plain rename refuses to. */
    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        org.apache.hadoop.fs.Path from = inHadoop(source);
        org.apache.hadoop.fs.Path to = inHadoop(target);
        try {
            FileContext.getFileContext(files.getUri(), files.getConf()).rename(from, to, Options.Rename.OVERWRITE);
        } catch (UnsupportedFileSystemException onlyPlainRename) {
            status(source);
            files.delete(to, false);
            // If the name is taken again, another attempt at the same task has just put the same content there.
            if (!files.rename(from, to) && !(files.exists(to) && files.delete(from, false))) {
                throw new IOException("it cannot be renamed", onlyPlainRename);
            }
        }
    }

    @Override
    public boolean isSameFile(Path path, Path other) {
        return path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    @Override
    public boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    @Override
    public String getScheme() {
        return files.getUri().getScheme();
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        return null;
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) {
        throw unsupported("attributes by name");
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) {
        throw unsupported("setting attributes");
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) {
        throw unsupported("copying");
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw unsupported("file stores");
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
        throw unsupported("opening by URI");
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw unsupported("opening by URI");
    }

    @Override
    public Path getPath(URI uri) {
        throw unsupported("opening by URI");
    }

    private static UnsupportedOperationException unsupported(String what) {
        return new UnsupportedOperationException(what + " on a Hadoop file system");
    }
}
