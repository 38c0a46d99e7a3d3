package dev.lambent.spark;

import dev.lambent.batch.OutputFolder;
import dev.lambent.batch.StorageException;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;

/**
 * Keeps a second job out of a folder on a file system that has no locks. Each job keeps a file there, and replaces it by
 * one with a new name at every heartbeat. It writes its own before it looks for others, so of two jobs at least one sees
 * the other; that needs no atomic create, which object stores lack. Only the file system's clock is read.
 */
final class Lease implements AutoCloseable {
    /** How long a driver may be silent before it counts as dead. */
    static final Duration TERM = Duration.ofSeconds(60);

    private static final int HEARTBEATS_A_TERM = 12;

    private final OutputFolder folder;
    private final Path place;
    private final String id = UUID.randomUUID().toString();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final ScheduledFuture<?> heartbeats;
    private long heartbeat;
    private boolean lost;

    /** Takes the lease, waiting for that of a dead job to run out. Throws if a live job has it. */
    Lease(OutputFolder folder, Duration term) {
        this.folder = folder;
        place = folder.work("leases");
        long pause = term.toMillis() / HEARTBEATS_A_TERM;
        try {
            Files.createDirectories(place);
            Files.write(file(0), new byte[0]);
            awaitOthers(term, pause);
        } catch (IOException failure) {
            throw new StorageException(place, failure);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new LambentException("the batch was interrupted", interrupt);
        }
        heartbeats = timer.scheduleWithFixedDelay(this::beat, pause, pause, TimeUnit.MILLISECONDS);
    }

    private void awaitOthers(Duration term, long pause) throws IOException, InterruptedException {
        List<Path> first = others();
        for (List<Path> others = first; !others.isEmpty(); others = others()) {
            if (!first.containsAll(others)) {
                Files.deleteIfExists(file(heartbeat));
                throw Origin.of(folder.root()).error("another batch is writing to this folder");
            }
            Instant expired = modified(file(heartbeat)).minus(term);
            boolean waiting = false;
            for (Path other : others) {
                if (modified(other).isBefore(expired)) {
                    Files.deleteIfExists(other);
                } else {
                    waiting = true;
                }
            }
            if (waiting) {
                if (heartbeat == 0) {
                    LogManager.getLogger(Lease.class)
                            .warn("waiting to see whether the job in {} is alive", folder.root());
                }
                Thread.sleep(pause);
                renew();
            }
        }
    }

    private static Instant modified(Path file) throws IOException {
        try {
            return Files.getLastModifiedTime(file).toInstant();
        } catch (NoSuchFileException replaced) {
            return Instant.MIN;
        }
    }

    private List<Path> others() throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("[0-9a-f-]{36}-[0-9]+"))
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith(id))
                    .toList();
        }
    }

    private Path file(long number) {
        return place.resolve(id + "-" + number);
    }

    private void beat() {
        try {
            renew();
        } catch (LambentException failure) {
            // The next commit renews too, and ends the run if this was more than a transient failure.
            LogManager.getLogger(Lease.class).warn(failure.getMessage());
        }
    }

    /** Call it before changing the folder. Throws if another job has taken this one for dead. */
    synchronized void renew() {
        if (!lost) {
            try {
                Files.write(file(heartbeat + 1), new byte[0]);
                lost = !Files.deleteIfExists(file(heartbeat));
                heartbeat++;
                if (lost) {
                    Files.deleteIfExists(file(heartbeat));
                }
            } catch (IOException failure) {
                throw new StorageException(place, failure);
            }
        }
        if (lost) {
            throw Origin.of(folder.root()).error("another batch took this folder over while this one was stalled");
        }
    }

    @Override
    public synchronized void close() {
        heartbeats.cancel(false);
        timer.shutdown();
        lost = true;
        try {
            Files.deleteIfExists(file(heartbeat));
        } catch (IOException failure) {
            throw new StorageException(place, failure);
        }
    }
}
