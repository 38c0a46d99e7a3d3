package dev.lambent.spark.hadoop;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.CreateFlag;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.permission.FsCreateModes;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/** The operations that readers and a batch need: reading, listing, writing whole files, renaming and deleting. */
final class HadoopProvider extends FileSystemProvider {
    private static final int BUFFER_BYTES = 1 << 16;

    private final org.apache.hadoop.fs.FileSystem files;

    /** What the listings that are open have told. A walk asks for each entry next, which would be a call for each. */
    private final Map<Path, FileStatus> listed = new ConcurrentHashMap<>();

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
        FileStatus known = listed.remove(path);
        return type.cast(new HadoopAttributes(known == null || known.isSymlink() ? status(path) : known));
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
        listed.remove(path);
        EnumSet<CreateFlag> flags = EnumSet.of(CreateFlag.CREATE, CreateFlag.SYNC_BLOCK);
        if (!List.of(options).contains(StandardOpenOption.CREATE_NEW)) {
            flags.add(CreateFlag.OVERWRITE);
        }
        org.apache.hadoop.fs.Path file = inHadoop(path);
        // HDFS forces each block as it ends, the last one on closing. An object store answers once it has the object.
        return files.create(
                file,
                FsCreateModes.applyUMask(FsPermission.getFileDefault(), FsPermission.getUMask(files.getConf())),
                flags,
                BUFFER_BYTES,
                files.getDefaultReplication(file),
                files.getDefaultBlockSize(file),
                null);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> children = new ArrayList<>();
        for (FileStatus status : files.listStatus(inHadoop(folder))) {
            Path child = folder.resolve(status.getPath().getName());
            if (filter.accept(child)) {
                children.add(child);
                listed.put(child, status);
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return children.iterator();
            }

            @Override
            public void close() {
                children.forEach(listed::remove);
            }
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
        listed.remove(path);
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
        listed.remove(source);
        listed.remove(target);
        if (files.hasPathCapability(to, CommonPathCapabilities.ABORTABLE_STREAM) && files.exists(to)) {
            upload(from, to);
            files.delete(from, false);
        } else {
            FileUtil.rename(files, from, to, Options.Rename.OVERWRITE);
        }
    }

    /** An object store's rename would delete the target first, whereas an upload replaces it at once, or not at all. */
    private void upload(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
        try (InputStream in = files.open(from);
                FSDataOutputStream out = files.create(to, true)) {
            try {
                in.transferTo(out);
            } catch (IOException | RuntimeException failure) {
                out.abort();
                throw failure;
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
