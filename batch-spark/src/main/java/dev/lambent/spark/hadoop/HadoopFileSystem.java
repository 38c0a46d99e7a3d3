package dev.lambent.spark.hadoop;

import java.net.URI;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** One of Hadoop's file systems. Hadoop shares and closes it. */
final class HadoopFileSystem extends FileSystem {
    private final HadoopProvider provider;
    private final URI uri;

    HadoopFileSystem(org.apache.hadoop.fs.FileSystem files) {
        provider = new HadoopProvider(files);
        uri = files.getUri();
    }

    /** Returns what comes before the first slash of a path. */
    String prefix() {
        return uri.getScheme() + "://" + Objects.requireNonNullElse(uri.getAuthority(), "");
    }

    org.apache.hadoop.fs.Path inHadoop(String absolutePath) {
        return new org.apache.hadoop.fs.Path(uri.getScheme(), uri.getAuthority(), absolutePath);
    }

    @Override
    public Path getPath(String first, String... more) {
        String text = first.isEmpty() ? String.join("/", more) : first + "/" + String.join("/", more);
        return new HadoopPath(
                this,
                text.startsWith("/"),
                Stream.of(text.split("/", -1)).filter(name -> !name.isEmpty()).toList());
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException("Hadoop closes its file systems");
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException("patterns on a Hadoop file system");
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException("users on a Hadoop file system");
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException("watching a Hadoop file system");
    }
}
