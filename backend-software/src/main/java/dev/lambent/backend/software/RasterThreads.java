package dev.lambent.backend.software;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A worker pool whose threads each have their own scratch memory. */
final class RasterThreads {
    final WorkerPool pool;
    private final Kernels kernels;
    private final @Nullable ThreadState[] workers;

    RasterThreads(int count, Kernels kernels) {
        this.kernels = kernels;
        pool = new WorkerPool("lambent-software", count);
        workers = new ThreadState[count];
    }

    int count() {
        return workers.length;
    }

    void run(int jobs, Monitor monitor, ObjIntConsumer<ThreadState> task) {
        pool.run(jobs, monitor, (thread, job) -> task.accept(worker(thread), job));
    }

    private ThreadState worker(int thread) {
        ThreadState worker = workers[thread];
        if (worker == null) {
            worker = new ThreadState(kernels);
            workers[thread] = worker;
        }
        return worker;
    }

    void forgetFrame() {
        for (ThreadState worker : workers) {
            if (worker != null) {
                worker.forgetFrame();
            }
        }
    }

    void close() {
        pool.close();
    }
}
