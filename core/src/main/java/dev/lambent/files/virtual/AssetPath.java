package dev.lambent.files.virtual;

import java.io.IOException;
import java.net.URI;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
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

/** A path among assets. An absolute one is spelt after their archive, so that messages name both. */
record AssetPath(AssetFileSystem system, boolean absolute, List<String> names) implements Path {
    static AssetPath parse(AssetFileSystem system, String text) {
        return new AssetPath(
                system,
                text.startsWith("/"),
                Stream.of(text.split("/", -1)).filter(name -> !name.isEmpty()).toList());
    }

    static AssetPath of(Path path) {
        if (path instanceof AssetPath own) {
            return own;
        }
        throw new ProviderMismatchException();
    }

    @Override
    public AssetFileSystem getFileSystem() {
        return system;
    }

    @Override
    public boolean isAbsolute() {
        return absolute;
    }

    @Override
    public @Nullable Path getRoot() {
        return absolute ? new AssetPath(system, true, List.of()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return names.isEmpty() ? null : getName(names.size() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        return names.size() > (absolute ? 0 : 1)
                ? new AssetPath(system, absolute, names.subList(0, names.size() - 1))
                : null;
    }

    @Override
    public int getNameCount() {
        return names.size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int from, int to) {
        return new AssetPath(system, false, names.subList(from, to));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof AssetPath start
                && start.names.size() <= names.size()
                && start.equals(new AssetPath(system, absolute, names.subList(0, start.names.size())));
    }

    @Override
    public boolean endsWith(Path other) {
        return equals(other)
                || (other instanceof AssetPath end
                        && end.names.size() <= names.size()
                        && end.equals(subpath(names.size() - end.names.size(), names.size())));
    }

    /** As on Unix, the top folder is its own parent. */
    @Override
    public AssetPath normalize() {
        List<String> kept = new ArrayList<>();
        for (String name : names) {
            boolean up = name.equals("..");
            if (up && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
                kept.remove(kept.size() - 1);
            } else if (!name.equals(".") && !(up && absolute)) {
                kept.add(name);
            }
        }
        return new AssetPath(system, absolute, List.copyOf(kept));
    }

    @Override
    public Path resolve(Path other) {
        AssetPath tail = of(other);
        return tail.absolute
                ? tail
                : new AssetPath(
                        system,
                        absolute,
                        Stream.concat(names.stream(), tail.names.stream()).toList());
    }

    @Override
    public Path relativize(Path other) {
        List<String> target = of(other).names;
        int shared = 0;
        while (shared < Math.min(names.size(), target.size())
                && names.get(shared).equals(target.get(shared))) {
            shared++;
        }
        List<String> way = new ArrayList<>(Collections.nCopies(names.size() - shared, ".."));
        way.addAll(target.subList(shared, target.size()));
        return new AssetPath(system, false, List.copyOf(way));
    }

    @Override
    public AssetPath toAbsolutePath() {
        return new AssetPath(system, true, names);
    }

    @Override
    public AssetPath toRealPath(LinkOption... options) throws IOException {
        AssetPath real = toAbsolutePath().normalize();
        if (system.children(real).isEmpty() && !system.isFile(real)) {
            throw new NoSuchFileException(toString());
        }
        return real;
    }

    @Override
    public URI toUri() {
        throw new UnsupportedOperationException(this + " is not on a disk, so it has no URI");
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new ProviderMismatchException();
    }

    @Override
    public int compareTo(Path other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return system.archive()
                        .filter(archive -> absolute)
                        .map(archive -> archive + "/")
                        .orElse("")
                + String.join("/", names);
    }
}
