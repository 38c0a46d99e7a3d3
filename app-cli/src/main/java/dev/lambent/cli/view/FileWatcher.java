package dev.lambent.cli.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Notices that files have changed, by comparing their times and sizes. Unlike the system's notifications, that works on
 * network drives and through links, and does not mind an editor that replaces a file instead of writing to it.
 */
final class FileWatcher {
    private static final int DEPTH = 2;
    private static final int MOST_ENTRIES = 2000;

    private final Predicate<Path> wantedInFolders;
    private Map<Path, Set<String>> known = Map.of();
    private Map<Path, Set<String>> previous = Map.of();

    FileWatcher(Predicate<Path> wantedInFolders) {
        this.wantedInFolders = wantedInFolders;
    }

    /** Watches these files and folders from now on. Those already watched keep their state, so no change is lost. */
    synchronized void follow(Collection<Path> paths) {
        Map<Path, Set<String>> states = new HashMap<>();
        for (Path path : paths) {
            Set<String> state = known.get(path);
            states.put(path, state != null ? state : state(path));
        }
        known = states;
    }

    /** Returns whether something has changed, and then stayed the same since the last call, as a finished file does. */
    synchronized boolean poll() {
        Map<Path, Set<String>> now = new HashMap<>();
        known.keySet().forEach(path -> now.put(path, state(path)));
        boolean settled = !now.equals(known) && now.equals(previous);
        previous = now;
        if (settled) {
            known = now;
        }
        return settled;
    }

    private Set<String> state(Path path) {
        if (!Files.isDirectory(path)) {
            return Set.of(stamp(path));
        }
        Set<String> stamps = new HashSet<>();
        List<Path> level = List.of(path);
        for (int depth = 0; depth < DEPTH; depth++) {
            level = level.stream()
                    .filter(Files::isDirectory)
                    .flatMap(folder -> children(folder).stream())
                    .limit(MOST_ENTRIES)
                    .toList();
            level.stream()
                    .filter(wantedInFolders)
                    .filter(Files::isRegularFile)
                    .forEach(file -> stamps.add(stamp(file)));
        }
        return stamps;
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_ENTRIES).toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return file + " " + facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }
}
