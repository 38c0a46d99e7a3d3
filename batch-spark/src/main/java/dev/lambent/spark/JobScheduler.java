package dev.lambent.spark;

import dev.lambent.batch.BatchItem;
import dev.lambent.batch.BatchLedger;
import dev.lambent.batch.Result;
import dev.lambent.batch.Worker;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Hands a batch to the cluster as a series of jobs. That bounds what the driver holds and what its death loses. The jobs
 * overlap, so that no core waits for the slowest task of one.
 */
final class JobScheduler {
    private static final int OVERLAP = 3;
    private static final int TASKS_A_CORE = 4;
    private static final int MOST_MODELS_A_TASK = 16;

    /** Spark names the task that ended a job only in its message. It counts real failures, not speculative attempts. */
    private static final Pattern TASK_FAILED = Pattern.compile("Task ([0-9]+) in stage \\S+ failed ([0-9]+) times");

    private final JavaSparkContext spark;
    private final String run;
    private final Broadcast<JobSpec> jobSpec;
    private final BatchLedger batch;
    private final Worker worker;
    private final Runnable fence;
    private final Deque<List<BatchItem>> waiting = new ArrayDeque<>();

    /** The models of tasks that kept dying. Each is tried with nothing else running, as a crash takes its neighbours. */
    private final Deque<BatchItem> suspects = new ArrayDeque<>();

    private record SubmittedJob(
            List<List<BatchItem>> tasks,
            JavaFutureAction<Void> job,
            CollectionAccumulator<RenderTask.TaskResult> reports) {}

    private record TaskFailure(int task, int times) {}

    /** {@code fence} throws if this run has lost its lease on the output folder. */
    JobScheduler(
            JavaSparkContext spark, String run, JobSpec jobSpec, BatchLedger batch, Worker worker, Runnable fence) {
        this.spark = spark;
        this.run = run;
        this.jobSpec = spark.broadcast(jobSpec);
        this.batch = batch;
        this.worker = worker;
        this.fence = fence;
    }

    void run() {
        List<BatchItem> items = batch.items();
        int size = Math.max(1, Math.min(MOST_MODELS_A_TASK, items.size() / tasksInAWave()));
        for (int from = 0; from < items.size(); from += size) {
            waiting.add(items.subList(from, Math.min(items.size(), from + size)));
        }
        Deque<SubmittedJob> running = new ArrayDeque<>();
        while (!waiting.isEmpty() || !running.isEmpty()) {
            if (!waiting.isEmpty() && running.size() < OVERLAP) {
                running.add(start(nextTasks()));
            } else {
                SubmittedJob submitted = running.remove();
                settle(submitted)
                        .ifPresent(
                                taskFailure -> suspects.addAll(submitted.tasks().get(taskFailure.task())));
            }
        }
        for (BatchItem suspect : suspects) {
            settle(start(List.of(List.of(suspect))))
                    .ifPresent(taskFailure -> record(List.of(blame(suspect, taskFailure))));
        }
    }

    /** Executors come and go, so this is not cached. */
    private int tasksInAWave() {
        return TASKS_A_CORE * spark.defaultParallelism();
    }

    private List<List<BatchItem>> nextTasks() {
        List<List<BatchItem>> tasks = new ArrayList<>();
        for (int left = tasksInAWave(); left > 0 && !waiting.isEmpty(); left--) {
            tasks.add(waiting.remove());
        }
        return tasks;
    }

    private SubmittedJob start(List<List<BatchItem>> tasks) {
        List<List<RenderTask.TaskInput>> taskInputs = tasks.stream()
                .map(task -> task.stream().map(this::taskInput).toList())
                .toList();
        spark.setJobDescription(
                "from " + tasks.get(0).get(0).name() + ", " + (int) (100 * batch.progress()) + "% done");
        CollectionAccumulator<RenderTask.TaskResult> reports = spark.sc().collectionAccumulator();
        return new SubmittedJob(
                tasks,
                spark.parallelize(taskInputs, taskInputs.size()).foreachAsync(new RenderTask(run, jobSpec, reports)),
                reports);
    }

    private RenderTask.TaskInput taskInput(BatchItem item) {
        return new RenderTask.TaskInput(
                item.name(),
                item.input().toString(),
                item.problem(),
                item.foundIn().map(Object::toString).orElse(""),
                batch.previous(item).map(Result::toLine).orElse(""));
    }

    /** Records a Spark job's results. If a task failed the job, it is returned and the other unfinished tasks are queued again. */
    private Optional<TaskFailure> settle(SubmittedJob submitted) {
        Optional<TaskFailure> taskFailure = await(submitted);
        Map<Integer, RenderTask.TaskResult> reports = new TreeMap<>();
        submitted.reports().value().forEach(report -> reports.putIfAbsent(report.task(), report));
        record(reports.values().stream()
                .flatMap(report -> report.lines().stream())
                .map(line -> line.isEmpty() ? Optional.<Result>empty() : Optional.of(Result.parse(line)))
                .toList());
        for (RenderTask.TaskResult report : reports.values()) {
            if (!report.fatal().isEmpty()) {
                throw new LambentException(report.fatal());
            }
        }
        for (int task = 0; task < submitted.tasks().size(); task++) {
            if (!reports.containsKey(task) && taskFailure.orElseThrow().task() != task) {
                waiting.add(submitted.tasks().get(task));
            }
        }
        return taskFailure.filter(dead -> !reports.containsKey(dead.task()));
    }

    private void record(List<Optional<Result>> updates) {
        fence.run();
        batch.record(updates);
    }

    private Optional<Result> blame(BatchItem item, TaskFailure taskFailure) {
        String problem = Origin.of(item.input())
                .describe("its task died " + (taskFailure.times() == 1 ? "once" : taskFailure.times() + " times")
                        + " with nothing else running; the executors' logs may say why");
        return worker.update(new BatchItem(item.name(), item.input(), problem, item.foundIn()), batch.previous(item));
    }

    private static Optional<TaskFailure> await(SubmittedJob submitted) {
        try {
            submitted.job().get();
            return Optional.empty();
        } catch (ExecutionException failure) {
            String reason =
                    String.valueOf(failure.getCause()).lines().findFirst().orElse("");
            Matcher task = TASK_FAILED.matcher(reason);
            if (!task.find()) {
                throw new LambentException("Spark ended the job: " + reason, failure);
            }
            return Optional.of(new TaskFailure(Integer.parseInt(task.group(1)), Integer.parseInt(task.group(2))));
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new LambentException("the batch was interrupted", interrupt);
        }
    }
}
