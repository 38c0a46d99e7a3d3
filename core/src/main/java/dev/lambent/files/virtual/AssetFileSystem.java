package dev.lambent.files.virtual;

import dev.lambent.io.Assets;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Shows assets as folders and files. It holds nothing open, and no path leads out of it. */
public final class AssetFileSystem extends FileSystem {
    /** Each folder of a path costs memory as long as the path, so deeper files are left out. */
    private static final int DEEPEST = 64;

    private final @Nullable Path archive;
    private final Assets assets;

    /** The path by which the assets know each listed file. */
    private final Map<Path, String> listed = new TreeMap<>();

    private final Map<Path, Set<Path>> folders = new HashMap<>();
    private final Map<Path, Optional<byte[]>> contents = new HashMap<>();

    /**
     * Lists the assets.
     *
     * @param archive the file that holds them, if one does; messages put it before their paths
     */
    public AssetFileSystem(@Nullable Path archive, Assets assets) {
        this.archive = archive;
        this.assets = assets;
        folders.put(root(), new TreeSet<>());
        for (String name : new TreeSet<>(assets.paths())) {
            Path file = file(name);
            if (file.getNameCount() > 0 && file.getNameCount() <= DEEPEST) {
                listed.putIfAbsent(file, name);
                for (Path at = file; at.getParent() != null; at = at.getParent()) {
                    folders.computeIfAbsent(at.getParent(), added -> new TreeSet<>())
                            .add(at);
                }
            }
        }
    }

    /** Returns the top folder. */
    public Path root() {
        return getPath("/");
    }

    /** Returns the file of a path from the top folder, with either kind of slash. */
    public Path file(String path) {
        return getPath("/" + path.replace('\\', '/')).normalize();
    }

    /** Adds a file, which wins over any asset of its path, and returns it. */
    public synchronized Path add(String path, byte[] content) {
        Path file = file(path);
        contents.put(file, Optional.of(content));
        if (!listed.isEmpty()) {
            listed.put(file, path);
        }
        return file;
    }

    /** Returns the files that are known to exist, in order. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(listed.keySet());
    }

    /** Returns the archive whose inside this is, unless the assets came from a program. */
    public Optional<Path> archive() {
        return Optional.ofNullable(archive);
    }

    Optional<Set<Path>> children(Path folder) {
        return Optional.ofNullable(folders.get(folder));
    }

    boolean isFile(Path file) throws IOException {
        return listed.isEmpty() ? content(file).isPresent() : listed.containsKey(file);
    }

    synchronized Optional<byte[]> content(Path file) throws IOException {
        Optional<byte[]> known = contents.get(file);
        if (known == null) {
            String name = listed.isEmpty() ? root().relativize(file).toString() : listed.getOrDefault(file, "");
            known = name.isEmpty() ? Optional.empty() : assets.read(name);
            contents.put(file, known);
        }
        return known;
    }

    @Override
    public Path getPath(String first, String... more) {
        return AssetPath.parse(this, more.length == 0 ? first : first + "/" + String.join("/", more));
    }

    @Override
    public FileSystemProvider provider() {
        return AssetProvider.INSTANCE;
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(root());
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
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
