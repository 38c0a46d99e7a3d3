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
final class Waves {
    private static final int OVERLAP = 3;
    private static final int TASKS_A_CORE = 4;
    private static final int MOST_MODELS_A_TASK = 16;

    /** Spark names the task that ended a job only in its message. It counts real failures, not speculative attempts. */
    private static final Pattern TASK_FAILED = Pattern.compile("Task ([0-9]+) in stage \\S+ failed ([0-9]+) times");

    private final JavaSparkContext spark;
    private final String run;
    private final Broadcast<Order> order;
    private final Batch batch;
    private final Worker worker;
    private final Runnable fence;
    private final Deque<List<Item>> waiting = new ArrayDeque<>();

    /** The models of tasks that kept dying. Each is tried with nothing else running, as a crash takes its neighbours. */
    private final Deque<Item> suspects = new ArrayDeque<>();

    private record Wave(
            List<List<Item>> tasks, JavaFutureAction<Void> job, CollectionAccumulator<Drawing.Report> reports) {}

    private record Death(int task, int times) {}

    /** The fence throws if the folder is no longer this run's. */
    Waves(JavaSparkContext spark, String run, Order order, Batch batch, Worker worker, Runnable fence) {
        this.spark = spark;
        this.run = run;
        this.order = spark.broadcast(order);
        this.batch = batch;
        this.worker = worker;
        this.fence = fence;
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
                running.add(start(nextTasks()));
            } else {
                Wave wave = running.remove();
                settle(wave).ifPresent(death -> suspects.addAll(wave.tasks().get(death.task())));
            }
        }
        for (Item suspect : suspects) {
            settle(start(List.of(List.of(suspect)))).ifPresent(death -> record(List.of(blame(suspect, death))));
        }
    }

    /** Executors come and go, so it is asked each time. */
    private int tasksInAWave() {
        return TASKS_A_CORE * spark.defaultParallelism();
    }

    private List<List<Item>> nextTasks() {
        List<List<Item>> tasks = new ArrayList<>();
        for (int left = tasksInAWave(); left > 0 && !waiting.isEmpty(); left--) {
            tasks.add(waiting.remove());
        }
        return tasks;
    }

    private Wave start(List<List<Item>> tasks) {
        List<List<Drawing.Ticket>> tickets = tasks.stream()
                .map(task -> task.stream().map(this::ticket).toList())
                .toList();
        spark.setJobDescription(
                "from " + tasks.get(0).get(0).name() + ", " + (int) (100 * batch.progress()) + "% done");
        CollectionAccumulator<Drawing.Report> reports = spark.sc().collectionAccumulator();
        return new Wave(
                tasks,
                spark.parallelize(tickets, tickets.size()).foreachAsync(new Drawing(run, order, reports)),
                reports);
    }

    private Drawing.Ticket ticket(Item item) {
        return new Drawing.Ticket(
                item.name(),
                item.input().toString(),
                item.problem(),
                item.foundIn().map(Object::toString).orElse(""),
                batch.previous(item).map(Result::toLine).orElse(""));
    }

    /** Records what a wave did. If a task ended it, that is returned, and the other unfinished ones wait again. */
    private Optional<Death> settle(Wave wave) {
        Optional<Death> death = await(wave);
        Map<Integer, Drawing.Report> reports = new TreeMap<>();
        wave.reports().value().forEach(report -> reports.putIfAbsent(report.task(), report));
        record(reports.values().stream()
                .flatMap(report -> report.lines().stream())
                .map(line -> line.isEmpty() ? Optional.<Result>empty() : Optional.of(Result.parse(line)))
                .toList());
        for (Drawing.Report report : reports.values()) {
            if (!report.fatal().isEmpty()) {
                throw new LambentException(report.fatal());
            }
        }
        for (int task = 0; task < wave.tasks().size(); task++) {
            if (!reports.containsKey(task) && death.orElseThrow().task() != task) {
                waiting.add(wave.tasks().get(task));
            }
        }
        return death.filter(dead -> !reports.containsKey(dead.task()));
    }

    private void record(List<Optional<Result>> updates) {
        fence.run();
        batch.record(updates);
    }

    private Optional<Result> blame(Item item, Death death) {
        String problem = Origin.of(item.input())
                .describe("its task died " + (death.times() == 1 ? "once" : death.times() + " times")
                        + " with nothing else running; the executors' logs may say why");
        return worker.update(new Item(item.name(), item.input(), problem, item.foundIn()), batch.previous(item));
    }

    private static Optional<Death> await(Wave wave) {
        try {
            wave.job().get();
            return Optional.empty();
        } catch (ExecutionException failure) {
            String reason =
                    String.valueOf(failure.getCause()).lines().findFirst().orElse("");
            Matcher task = TASK_FAILED.matcher(reason);
            if (!task.find()) {
                throw new LambentException("Spark ended the job: " + reason, failure);
            }
            return Optional.of(new Death(Integer.parseInt(task.group(1)), Integer.parseInt(task.group(2))));
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new LambentException("the batch was interrupted", interrupt);
        }
    }
}
