package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The books of a run, wherever its models are drawn: their names, their results and the count. Thread-safe. */
public final class Batch implements AutoCloseable {
    private final OutputFolder folder;
    private final Locator locator;
    private final Journal journal;
    private final List<Item> items;
    private final Consumer<String> errors;
    private int drawn;
    private int current;
    private int failed;
    private int warned;

    /**
     * Opens the books.
     *
     * @param journalFile the folder's record, or a copy of it on a file system that can append
     * @param later results that an unfinished run kept elsewhere
     * @param errors receives the error of each model that fails
     */
    public Batch(
            Inputs inputs,
            OutputFolder folder,
            Path journalFile,
            Stream<Result> later,
            Locator locator,
            Consumer<String> errors) {
        this.folder = folder;
        this.locator = locator;
        this.errors = errors;
        ContactSheet.checkPlace(folder);
        folder.sweep();
        journal = new Journal(journalFile, folder.root().resolve(OutputFolder.RESULTS));
        later.forEach(journal::add);
        Naming naming = new Naming(this::exists);
        journal.forEachName(naming::remember);
        items = naming.assign(inputs);
    }

    private boolean exists(String input) {
        return locator.recorded(input).filter(Files::exists).isPresent();
    }

    /** Returns the models. */
    public List<Item> items() {
        return items;
    }

    /** Returns the result that a model's name has. */
    public Optional<Result> previous(Item item) {
        return journal.find(item.name());
    }

    /** Takes what {@link Worker#update} gave for a model. */
    public synchronized void record(Optional<Result> update) {
        if (update.isEmpty()) {
            current++;
            return;
        }
        Result result = update.get();
        journal.add(result);
        if (result.failed()) {
            failed++;
            errors.accept(result.error);
        } else {
            drawn++;
            warned += result.making.warnings().isEmpty() ? 0 : 1;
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
        writeContactSheet();
        folder.write(folder.root().resolve(OutputFolder.RESULTS), out -> {
            journal.copyTo(out);
            // Windows cannot replace an open file.
            journal.close();
        });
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
        journal.close();
    }
}
