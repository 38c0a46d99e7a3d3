package dev.lambent.spark;

import dev.lambent.batch.Batch;
import dev.lambent.batch.Item;
import dev.lambent.batch.Result;
import dev.lambent.batch.Worker;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Hands a batch to the cluster as a series of jobs. That bounds what the driver holds and what its death loses. The jobs
 * overlap, so that no core waits for the slowest task of one.
 */
final class Waves {
    private static final int OVERLAP = 3;
    private static final int TASKS_A_CORE = 4;
    private static final int MOST_MODELS_A_TASK = 16;

    private final JavaSparkContext spark;
    private final Drawing drawing;
    private final Batch batch;
    private final Worker worker;
    private final Checkpoints checkpoints;
    private final Deque<List<Item>> waiting = new ArrayDeque<>();

    private record Wave(List<List<Item>> tasks, JavaFutureAction<List<Drawing.Report>> reports) {}

    Waves(JavaSparkContext spark, Drawing drawing, Batch batch, Worker worker, Checkpoints checkpoints) {
        this.spark = spark;
        this.drawing = drawing;
        this.batch = batch;
        this.worker = worker;
        this.checkpoints = checkpoints;
    }

    void run() {
        List<Item> items = batch.items();
        int size = Math.max(1, Math.min(MOST_MODELS_A_TASK, items.size() / tasksInAWave()));
        for (int from = 0; from < items.size(); from += size) {
            waiting.add(items.subList(from, Math.min(items.size(), from + size)));
        }
        Deque<Wave> running = new ArrayDeque<>();
        while (!waiting.isEmpty() || !running.isEmpty()) {
            if (!waiting.isEmpty() && running.size() < OVERLAP) {
                running.add(start());
            } else {
                settle(running.remove());
            }
        }
    }

    /** Executors come and go, so it is asked each time. */
    private int tasksInAWave() {
        return TASKS_A_CORE * spark.defaultParallelism();
    }

    private Wave start() {
        List<List<Item>> tasks = new ArrayList<>();
        for (int left = tasksInAWave(); left > 0 && !waiting.isEmpty(); left--) {
            tasks.add(waiting.remove());
        }
        List<List<Drawing.Ticket>> tickets = tasks.stream()
                .map(task -> task.stream().map(this::ticket).toList())
                .toList();
        spark.setJobDescription(
                "from " + tasks.get(0).get(0).name() + ", " + (int) (100 * batch.progress()) + "% done");
        return new Wave(
                tasks, spark.parallelize(tickets, tickets.size()).map(drawing).collectAsync());
    }

    private Drawing.Ticket ticket(Item item) {
        return new Drawing.Ticket(
                item.name(),
                item.input().toString(),
                item.problem(),
                item.foundIn().map(Object::toString).orElse(""),
                batch.previous(item).map(Result::toLine).orElse(""));
    }

    private void settle(Wave wave) {
        List<Drawing.Report> reports = await(wave);
        List<Optional<Result>> updates = new ArrayList<>();
        for (int task = 0; task < reports.size(); task++) {
            List<Item> items = wave.tasks().get(task);
            if (!reports.get(task).givenUp()) {
                reports.get(task)
                        .lines()
                        .forEach(line ->
                                updates.add(line.isEmpty() ? Optional.empty() : Optional.of(Result.parse(line))));
            } else if (items.size() > 1) {
                items.forEach(item -> waiting.add(List.of(item)));
            } else {
                updates.add(blame(items.get(0)));
            }
        }
        updates.forEach(batch::record);
        checkpoints.save(updates.stream().flatMap(Optional::stream).toList());
        for (Drawing.Report report : reports) {
            if (!report.fatal().isEmpty()) {
                throw new LambentException(report.fatal());
            }
        }
    }

    private Optional<Result> blame(Item item) {
        String problem = Origin.of(item.input())
                .describe("its task died " + drawing.lastAttempt() + " times; the executors' logs may say why");
        return worker.update(new Item(item.name(), item.input(), problem, item.foundIn()), batch.previous(item));
    }

    private static List<Drawing.Report> await(Wave wave) {
        try {
            return wave.reports().get();
        } catch (ExecutionException failure) {
            String reason =
                    String.valueOf(failure.getCause()).lines().findFirst().orElse("");
            throw new LambentException("Spark ended the job: " + reason, failure);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new LambentException("the batch was interrupted", interrupt);
        }
    }
}
