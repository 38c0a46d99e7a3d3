package dev.lambent.spark;

import dev.lambent.batch.Item;
import dev.lambent.batch.Result;
import dev.lambent.diagnostics.LambentException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * A task: it brings a few models up to date. It may run twice, even at once, as it only replaces whole files with equal
 * ones, and the driver records one attempt.
 *
 * @param run what tells this run from an earlier one in the same process
 * @param order the run's order
 * @param lastAttempt the attempt after whose failure Spark would end the job, or 0 if it does not retry
 */
record Drawing(String run, Broadcast<Order> order, int lastAttempt)
        implements Function<List<Drawing.Ticket>, Drawing.Report> {
    /** An {@link Item} as text, with the line of its previous result or none. */
    record Ticket(String name, String input, String problem, String foundIn, String previous) implements Serializable {}

    /**
     * What a task did.
     *
     * @param lines a result for each model that it dealt with; empty text where the previous one holds
     * @param fatal why the run cannot go on, or empty
     * @param givenUp whether it did nothing, as all its earlier attempts died
     */
    record Report(List<String> lines, String fatal, boolean givenUp) implements Serializable {}

    @Override
    public Report call(List<Ticket> tickets) {
        TaskContext task = TaskContext.get();
        List<String> lines = new ArrayList<>();
        if (lastAttempt > 0 && task.attemptNumber() >= lastAttempt) {
            return new Report(lines, "", true);
        }
        try {
            Site site = Site.of(run, order.value());
            for (Ticket ticket : tickets) {
                Item item = new Item(
                        ticket.name(),
                        site.locator.recorded(ticket.input()).orElseThrow(),
                        ticket.problem(),
                        Optional.of(ticket.foundIn())
                                .filter(folder -> !folder.isEmpty())
                                .map(folder -> site.locator.recorded(folder).orElseThrow()));
                Optional<Result> previous = Optional.of(ticket.previous())
                        .filter(line -> !line.isEmpty())
                        .map(Result::parse);
                lines.add(site.worker.update(item, previous).map(Result::toLine).orElse(""));
                if (task.isInterrupted()) {
                    // The interrupt may have failed the model, which is not its fault.
                    throw new TaskKilledException();
                }
            }
            return new Report(lines, "", false);
        } catch (LambentException fatal) {
            return new Report(lines, String.valueOf(fatal.getMessage()), false);
        }
    }
}
