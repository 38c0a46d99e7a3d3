package dev.lambent.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Group commit with a write-ahead log. Each step is on the disk before the next begins:
 *
 * <ol>
 *   <li>the content of the staged files;
 *   <li>the log, which has their names and digests, so that a later run knows them for ours;
 *   <li>their final names;
 *   <li>their results.
 * </ol>
 */
final class Committer implements AutoCloseable {
    /** These threads only wait for I/O: for a disk, which merges flushes that overlap, or for a server. */
    private static final int THREADS = 16;

    private final OutputFolder folder;
    private final Journal journal;
    private final Consumer<List<Result>> recorder;
    private final Path log;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /** The recorder adds results to the journal, and returns once they are on the disk. */
    Committer(OutputFolder folder, Journal journal, Consumer<List<Result>> recorder) {
        this.folder = folder;
        this.journal = journal;
        this.recorder = recorder;
        log = folder.work("pending");
    }

    /** Records the files of a commit that was cut short. */
    void recover() {
        if (Files.exists(log)) {
            recorder.accept(Checkpoints.read(log).stream()
                    .flatMap(result -> filesOf(result).recover().stream())
                    .toList());
            OutputFolder.delete(log);
        }
    }

    /** Returns the results as they were recorded. One whose files could not get their names has become an error. */
    List<Result> commit(List<Result> group) {
        List<Result> staged = group.stream().filter(Result::isStaged).toList();
        if (staged.isEmpty()) {
            recorder.accept(group);
            return group;
        }
        List<Path> files = new ArrayList<>();
        Set<Path> folders = new HashSet<>();
        for (Result result : staged) {
            for (int index = 0; index < result.outputs.size(); index++) {
                files.add(folder.staged(result.staging, index));
                Path step = folder.root().resolve(result.outputs.get(index).path());
                while (!step.equals(folder.root())) {
                    step = step.resolveSibling("");
                    folders.add(step);
                }
            }
        }
        force(files);
        folder.write(log, Checkpoints.lines(staged));
        List<Result> settled =
                inParallel(group, result -> result.isStaged() ? filesOf(result).install() : result);
        // A model that was refused has made no folder.
        force(folders.stream().filter(Files::isDirectory).toList());
        recorder.accept(settled);
        OutputFolder.delete(log);
        return settled;
    }

    private ModelFiles filesOf(Result result) {
        return new ModelFiles(folder, result, journal.find(result.name));
    }

    private void force(List<Path> paths) {
        inParallel(paths, path -> {
            folder.force(path);
            return path;
        });
    }

    /** Returns or throws only once all work has ended. */
    private <T, R> List<R> inParallel(Collection<T> items, Function<T, R> work) {
        List<CompletableFuture<R>> running = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
                .toList();
        try {
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return running.stream().map(CompletableFuture::join).toList();
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
