package dev.lambent.spark;

import dev.lambent.batch.OutputFolder;
import dev.lambent.batch.Worker;
import dev.lambent.plugin.Plugins;
import dev.lambent.spark.hadoop.HadoopPathResolver;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** The state that all tasks of a job share in one process, chiefly the renderer. */
final class ExecutorContext {
    private static @Nullable ExecutorContext current;

    final HadoopPathResolver resolver;
    final Path home;
    final Plugins plugins;
    final OutputFolder folder;
    final Worker worker;
    private final String run;

    private ExecutorContext(String run, JobSpec jobSpec) {
        this.run = run;
        resolver = new HadoopPathResolver(jobSpec.hadoop().value());
        home = resolver.locate(Path.of(""), jobSpec.home());
        plugins = jobSpec.jars().install(localFolder());
        folder = new OutputFolder(resolver.locate(home, jobSpec.command().output()));
        worker = new Worker(
                plugins,
                jobSpec.spec(plugins, resolver),
                folder,
                resolver,
                LogManager.getLogger(ExecutorContext.class)::warn);
    }

    /** Returns this process's context for a run, setting it up on the first call. */
    static synchronized ExecutorContext of(String run, JobSpec jobSpec) {
        ExecutorContext executor = current;
        if (executor == null || !executor.run.equals(run)) {
            release();
            executor = new ExecutorContext(run, jobSpec);
            current = executor;
        }
        return executor;
    }

    static synchronized void release() {
        if (current != null) {
            current.worker.close();
            current = null;
        }
    }

    /** Returns a folder on this machine that Spark removes afterwards. */
    static Path localFolder() {
        return Path.of(SparkFiles.getRootDirectory());
    }
}
