package dev.lambent.spark;

import dev.lambent.batch.BatchLedger;
import dev.lambent.batch.BatchSettings;
import dev.lambent.batch.FolderLock;
import dev.lambent.batch.InputCollector;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.Setting;
import dev.lambent.spark.hadoop.HadoopPathResolver;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.SerializableConfiguration;

/** The driver: what {@code spark-submit} starts. */
public final class SparkBatch {
    private static final int FAILURE = 1;
    private static final int BAD_USAGE = 2;

    private SparkBatch() {}

    /** Takes the arguments of {@code lambent batch}, and ends with its exit status. */
    public static void main(String[] arguments) {
        // Tasks are records, which Kryo cannot write.
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "lambent batch")
                .set("spark.serializer", JavaSerializer.class.getName());
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            run(spark, List.of(arguments));
        } catch (LambentException | InvalidPathException failure) {
            report(String.valueOf(failure.getMessage()));
            System.exit(failure instanceof CommandLine.UsageException ? BAD_USAGE : FAILURE);
        }
    }

    private static void run(JavaSparkContext spark, List<String> arguments) {
        Configuration hadoop = spark.hadoopConfiguration();
        HadoopPathResolver resolver = new HadoopPathResolver(hadoop);
        String home = home(hadoop);
        PluginJars jars = CommandLine.plugins(arguments)
                .map(place -> PluginJars.read(resolver.locate(resolver.locate(Path.of(""), home), place)))
                .orElse(PluginJars.NONE);
        List<Setting<?>> settings = Stream.concat(
                        BatchSettings.all().stream(), jars.install(ExecutorContext.localFolder()).settings().stream())
                .toList();
        Optional<CommandLine> command = CommandLine.parse(arguments, settings);
        if (command.isEmpty()) {
            System.out.println(CommandLine.help(settings));
            return;
        }
        JobSpec jobSpec = new JobSpec(
                command.get(),
                home,
                new SerializableConfiguration(hadoop),
                jars,
                spark.getConf().getInt("spark.executor.cores", 0));
        try {
            run(spark, jobSpec);
        } finally {
            ExecutorContext.release();
        }
    }

    @SuppressWarnings("try") // The lock is only held.
    private static void run(JavaSparkContext spark, JobSpec jobSpec) {
        ExecutorContext executor = ExecutorContext.of(spark.sc().applicationId(), jobSpec);
        executor.worker.rehearse();
        InputCollector inputs = new InputCollector(executor.plugins, executor.folder, executor.resolver);
        jobSpec.command().inputs().forEach(input -> inputs.add(executor.resolver.locate(executor.home, input)));
        inputs.checkNotEmpty();
        executor.folder.create();
        if (executor.folder.root().getFileSystem().equals(FileSystems.getDefault())) {
            // The command takes the same lock.
            try (FolderLock lock = new FolderLock(executor.folder)) {
                fill(spark, jobSpec, inputs, () -> {});
            }
        } else {
            try (Lease lease = new Lease(executor.folder, Lease.TERM)) {
                fill(spark, jobSpec, inputs, lease::renew);
            }
        }
    }

    private static void fill(JavaSparkContext spark, JobSpec jobSpec, InputCollector inputs, Runnable fence) {
        String run = spark.sc().applicationId();
        ExecutorContext executor = ExecutorContext.of(run, jobSpec);
        try (BatchLedger batch = new BatchLedger(
                inputs,
                executor.folder,
                Optional.of(ExecutorContext.localFolder()),
                executor.resolver,
                SparkBatch::report)) {
            new JobScheduler(spark, run, jobSpec, batch, executor.worker, fence).run();
            fence.run();
            batch.finish();
            System.out.println(batch.summary());
            batch.checkAllDone();
        }
    }

    private static String home(Configuration hadoop) {
        try {
            FileSystem files = FileSystem.get(hadoop);
            return files.makeQualified(files.getWorkingDirectory()).toString();
        } catch (IOException failure) {
            throw Origin.of("fs.defaultFS").error("cannot open: " + LambentException.reason(failure), failure);
        }
    }

    /** Messages quote files, whose bytes must not drive the terminal. */
    private static void report(String message) {
        System.err.println("lambent: error: " + message.replaceAll("\\p{Cc}", "?"));
    }
}
