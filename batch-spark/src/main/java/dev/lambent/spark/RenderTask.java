package dev.lambent.spark;

import dev.lambent.batch.BatchItem;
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
 * @param jobSpec what the run is to do
 * @param reports where the report goes. Unlike a job's result, it arrives even if another task fails the job.
 */
record RenderTask(String run, Broadcast<JobSpec> jobSpec, CollectionAccumulator<TaskResult> reports)
        implements VoidFunction<List<RenderTask.TaskInput>> {
    /** An {@link BatchItem} as text, with the line of its previous result or none. */
    record TaskInput(String name, String input, String problem, String foundIn, String previous)
            implements Serializable {}

    /**
     * What a task did.
     *
     * @param task its index in its job
     * @param lines a result for each model that it dealt with; empty text where the previous one holds
     * @param fatal why the run cannot go on, or empty
     */
    record TaskResult(int task, List<String> lines, String fatal) implements Serializable {}

    @Override
    public void call(List<TaskInput> taskInputs) {
        TaskContext task = TaskContext.get();
        List<String> lines = new ArrayList<>();
        try {
            ExecutorContext executor = ExecutorContext.of(run, jobSpec.value());
            for (TaskInput taskInput : taskInputs) {
                BatchItem item = new BatchItem(
                        taskInput.name(),
                        executor.resolver.recorded(taskInput.input()).orElseThrow(),
                        taskInput.problem(),
                        Optional.of(taskInput.foundIn())
                                .filter(folder -> !folder.isEmpty())
                                .map(folder ->
                                        executor.resolver.recorded(folder).orElseThrow()));
                Optional<Result> previous = Optional.of(taskInput.previous())
                        .filter(line -> !line.isEmpty())
                        .map(Result::parse);
                lines.add(executor.worker
                        .update(item, previous)
                        .map(Result::toLine)
                        .orElse(""));
                if (task.isInterrupted()) {
                    // The interrupt may have failed the model, which is not its fault.
                    throw new TaskKilledException();
                }
            }
            reports.add(new TaskResult(task.partitionId(), lines, ""));
        } catch (LambentException fatal) {
            if (task.isInterrupted()) {
                throw new TaskKilledException();
            }
            reports.add(new TaskResult(task.partitionId(), lines, String.valueOf(fatal.getMessage())));
        }
    }
}
