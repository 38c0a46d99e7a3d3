package dev.lambent.backend.software;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.Crew;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A crew whose threads each have their own scratch memory. */
final class Workers {
    final Crew crew;
    private final @Nullable Worker[] workers;

    Workers(int count) {
        crew = new Crew("lambent-software", count);
        workers = new Worker[count];
    }

    int count() {
        return workers.length;
    }

    void run(int jobs, Monitor monitor, ObjIntConsumer<Worker> task) {
        crew.run(jobs, monitor, (thread, job) -> task.accept(worker(thread), job));
    }

    private Worker worker(int thread) {
        Worker worker = workers[thread];
        if (worker == null) {
            worker = new Worker();
            workers[thread] = worker;
        }
        return worker;
    }

    void forgetFrame() {
        for (Worker worker : workers) {
            if (worker != null) {
                worker.forgetFrame();
            }
        }
    }

    void close() {
        crew.close();
    }
}
