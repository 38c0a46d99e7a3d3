package dev.lambent.spark.hadoop;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A path with the rules of Unix. An absolute one is spelt with its scheme and host, so its text says where it is.
 *
 * @param system its file system
 * @param absolute whether it starts at the root
 * @param names its steps; none for the root and the empty path
 */
record HadoopPath(HadoopFileSystem system, boolean absolute, List<String> names) implements Path {
    static HadoopPath of(Path path) {
        if (path instanceof HadoopPath own) {
            return own;
        }
        throw new ProviderMismatchException(path + " is not on a Hadoop file system");
    }

    org.apache.hadoop.fs.Path inHadoop() {
        return system.inHadoop("/" + String.join("/", of(toAbsolutePath().normalize()).names));
    }

    /** The empty path has one name, which is empty. */
    private List<String> steps() {
        return !absolute && names.isEmpty() ? List.of("") : names;
    }

    @Override
    public FileSystem getFileSystem() {
        return system;
    }

    @Override
    public boolean isAbsolute() {
        return absolute;
    }

    @Override
    public @Nullable Path getRoot() {
        return absolute ? new HadoopPath(system, true, List.of()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return steps().isEmpty() ? null : getName(getNameCount() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        return names.size() < (absolute ? 1 : 2)
                ? null
                : new HadoopPath(system, absolute, names.subList(0, names.size() - 1));
    }

    @Override
    public int getNameCount() {
        return steps().size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int from, int to) {
        if (from < 0 || to <= from || to > getNameCount()) {
            throw new IllegalArgumentException(this + " has no names from " + from + " to " + to);
        }
        return system.getPath(String.join("/", steps().subList(from, to)));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof HadoopPath start
                && system.equals(start.system)
                && absolute == start.absolute
                && Collections.indexOfSubList(steps(), start.steps()) == 0;
    }

    @Override
    public boolean endsWith(Path other) {
        if (!(other instanceof HadoopPath end) || end.absolute) {
            return equals(other);
        }
        int skipped = getNameCount() - end.getNameCount();
        return skipped >= 0 && steps().subList(skipped, getNameCount()).equals(end.steps());
    }

    @Override
    public Path normalize() {
        List<String> kept = new ArrayList<>();
        for (String name : names) {
            if (name.equals("..")
                    && !kept.isEmpty()
                    && !kept.get(kept.size() - 1).equals("..")) {
                kept.remove(kept.size() - 1);
            } else if (!name.equals(".") && !(absolute && name.equals(".."))) {
                kept.add(name);
            }
        }
        return new HadoopPath(system, absolute, List.copyOf(kept));
    }

    @Override
    public Path resolve(Path other) {
        return other.isAbsolute()
                ? other
                : new HadoopPath(
                        system,
                        absolute,
                        Stream.concat(names.stream(), of(other).names.stream()).toList());
    }

    @Override
    public Path relativize(Path other) {
        List<String> from = of(normalize()).names;
        List<String> to = of(other.normalize()).names;
        int shared = 0;
        while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        if (absolute != other.isAbsolute() || from.lastIndexOf("..") >= shared) {
            throw new IllegalArgumentException("there is no way from " + this + " to " + other);
        }
        List<String> way = new ArrayList<>(Collections.nCopies(from.size() - shared, ".."));
        way.addAll(to.subList(shared, to.size()));
        return new HadoopPath(system, false, List.copyOf(way));
    }

    @Override
    public URI toUri() {
        return inHadoop().toUri();
    }

    @Override
    public Path toAbsolutePath() {
        return new HadoopPath(system, true, names);
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        system.provider().checkAccess(this);
        return toAbsolutePath().normalize();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException("watching a Hadoop file system");
    }

    @Override
    public int compareTo(Path other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return (absolute ? system.prefix() + "/" : "") + String.join("/", names);
    }
}
