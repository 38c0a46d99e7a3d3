package dev.lambent.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Serves the folder in the property {@code flaky.root} as {@code flaky://host/}, so that nothing finds its files without
 * Hadoop. A task fails after it has opened a model named "once" for the first time, and whenever it opens "always".
 * The first three attempts at "killed" are killed, as Spark kills the slower of two speculative ones.
 */
public final class FlakyFileSystem extends RawLocalFileSystem {
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

    /** A model is read on a thread that its task starts. */
    private static final ThreadLocal<TaskContext> TASK = new InheritableThreadLocal<>();

    /** Tells the file system of each task. */
    public static final class Tasks implements SparkPlugin, ExecutorPlugin {
        @Override
        public DriverPlugin driverPlugin() {
            return null;
        }

        @Override
        public ExecutorPlugin executorPlugin() {
            return this;
        }

        @Override
        public void onTaskStart() {
            TASK.set(TaskContext.get());
        }
    }

    @Override
    public URI getUri() {
        return URI.create("flaky://host");
    }

    @Override
    public String getScheme() {
        return "flaky";
    }

    @Override
    protected Path getInitialWorkingDirectory() {
        return new Path("flaky://host/");
    }

    @Override
    public File pathToFile(Path path) {
        return new File(System.getProperty("flaky.root", ""), path.toUri().getPath());
    }

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
        FileStatus local = super.getFileStatus(path);
        return new FileStatus(local.getLen(), local.isDirectory(), 1, 1, local.getModificationTime(), path);
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        String name = file.getName();
        TaskContext task = TASK.get();
        if (task != null && (name.startsWith("always") || (name.startsWith("once") && SEEN.add(name)))) {
            task.addTaskCompletionListener((TaskCompletionListener) ended -> {
                System.err.println("flaky: " + name);
                throw new IllegalStateException("a task is lost");
            });
        }
        if (task != null && name.startsWith("killed") && task.attemptNumber() < 3) {
            System.err.println("flaky: killed attempt " + task.attemptNumber());
            SparkContext.getOrCreate().killTaskAttempt(task.taskAttemptId(), false, "another attempt is ahead");
            while (!task.isInterrupted()) {
                LockSupport.parkNanos(1_000_000);
            }
        }
        return super.open(file, bufferSize);
    }
}
