package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Records the names, results and progress of a run's models, wherever they are drawn. Thread-safe. */
public final class BatchLedger implements AutoCloseable {
    private final OutputFolder folder;
    private final PathResolver resolver;
    private final Path record;
    private final boolean appendsToRecord;
    private final Journal journal;
    private final Checkpoints checkpoints;
    private final Committer committer;
    private final List<BatchItem> items;
    private final Consumer<String> errors;
    private int drawn;
    private int current;
    private int failed;
    private int warned;

    /**
     * Opens the ledger. The caller keeps other batches out of the folder.
     *
     * @param localFolder where to keep a copy of the record, if the folder's file system may be unable to append
     * @param errors receives the error of each model that fails
     */
    public BatchLedger(
            InputCollector inputs,
            OutputFolder folder,
            Optional<Path> localFolder,
            PathResolver resolver,
            Consumer<String> errors) {
        this.folder = folder;
        this.resolver = resolver;
        this.errors = errors;
        record = folder.root().resolve(OutputFolder.RESULTS);
        appendsToRecord = localFolder.isEmpty();
        ContactSheet.checkPlace(folder);
        folder.sweep();
        checkpoints = new Checkpoints(folder);
        journal = new Journal(localFolder.map(checkpoints::copyOfRecord).orElse(record), record);
        checkpoints.replay(journal::add);
        if (appendsToRecord) {
            folder.force(record);
            folder.force(folder.root());
            checkpoints.clear();
        }
        committer = new Committer(folder, journal, this::store);
        committer.recover();
        OutputNames naming = new OutputNames(this::exists);
        journal.forEachName(naming::remember);
        items = naming.assign(inputs);
    }

    private void store(List<Result> results) {
        if (results.isEmpty()) {
            return;
        }
        journal.addAll(results);
        if (appendsToRecord) {
            folder.force(record);
        } else {
            checkpoints.save(Checkpoints.lines(results));
        }
    }

    private boolean exists(String input) {
        return resolver.recorded(input).filter(Files::exists).isPresent();
    }

    /** Returns the models. */
    public List<BatchItem> items() {
        return items;
    }

    /** Returns the result that a model's name has. */
    public Optional<Result> previous(BatchItem item) {
        return journal.find(item.name());
    }

    /**
     * Takes what {@link Worker#update} gave for some models, and gives their files their names. Each call waits for the
     * disk a few times, however many it takes.
     */
    public synchronized void record(List<Optional<Result>> updates) {
        List<Result> changed = updates.stream().flatMap(Optional::stream).toList();
        current += updates.size() - changed.size();
        for (Result result : committer.commit(changed)) {
            if (result.failed()) {
                failed++;
                errors.accept(result.error);
            } else {
                drawn++;
                warned += result.provenance.warnings().isEmpty() ? 0 : 1;
            }
        }
    }

    /** Returns the share of the models that is dealt with. */
    public synchronized double progress() {
        return (double) (drawn + current + failed) / items.size();
    }

    /** Writes the contact sheet, and the record with one line for each name. No result can be taken after it. */
    public void finish() {
        Set<String> ours = new HashSet<>();
        items.forEach(item -> ours.add(item.name()));
        for (String name : journal.names()) {
            // Deleting a bad file is one way to mend it.
            if (!ours.contains(name)
                    && journal.find(name)
                            .filter(result -> result.failed() && result.outputs.isEmpty() && !exists(result.input))
                            .isPresent()) {
                journal.remove(name);
            }
        }
        folder.sweep();
        try {
            writeContactSheet();
        } finally {
            replaceRecord();
        }
    }

    private void replaceRecord() {
        if (!appendsToRecord) {
            // Some stores delete a file before they rename another to its name.
            checkpoints.save(journal::copyTo);
        }
        folder.write(record, out -> {
            journal.copyTo(out);
            // Windows cannot replace an open file.
            journal.close();
        });
        checkpoints.clear();
    }

    void writeContactSheet() {
        ContactSheet.write(journal, folder);
    }

    OutputFolder folder() {
        return folder;
    }

    /** Returns one line that says how the run went. */
    public synchronized String summary() {
        return drawn + " drawn" + (warned > 0 ? " (" + warned + " with warnings)" : "") + ", " + current
                + " up to date, " + failed + " failed; see "
                + folder.root().resolve(ContactSheet.FIRST_PAGE);
    }

    /** Throws if any model of this run failed. */
    public synchronized void checkAllDone() {
        if (failed > 0) {
            throw new LambentException(failed + " of " + items.size() + " failed; their errors are in "
                    + folder.root().resolve(OutputFolder.RESULTS));
        }
    }

    @Override
    public void close() {
        committer.close();
        journal.close();
    }
}
