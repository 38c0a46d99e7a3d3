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
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;

/**
 * A task: it draws a few models. It may run twice, even at once, as it only stages files; the driver names those of the
 * one attempt that Spark reports.
 *
 * @param run what tells this run from an earlier one in the same process
 * @param order the run's order
 * @param reports where the report goes. Unlike a job's result, it arrives even if another task fails the job.
 */
record Drawing(String run, Broadcast<Order> order, CollectionAccumulator<Report> reports)
        implements VoidFunction<List<Drawing.Ticket>> {
    /** An {@link Item} as text, with the line of its previous result or none. */
    record Ticket(String name, String input, String problem, String foundIn, String previous) implements Serializable {}

    /**
     * What a task did.
     *
     * @param task its index in its job
     * @param lines a result for each model that it dealt with; empty text where the previous one holds
     * @param fatal why the run cannot go on, or empty
     */
    record Report(int task, List<String> lines, String fatal) implements Serializable {}

    @Override
    public void call(List<Ticket> tickets) {
        TaskContext task = TaskContext.get();
        List<String> lines = new ArrayList<>();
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
            reports.add(new Report(task.partitionId(), lines, ""));
        } catch (LambentException fatal) {
            if (task.isInterrupted()) {
                throw new TaskKilledException();
            }
            reports.add(new Report(task.partitionId(), lines, String.valueOf(fatal.getMessage())));
        }
    }
}
