package dev.lambent.spark;

import dev.lambent.batch.Batch;
import dev.lambent.batch.BatchSettings;
import dev.lambent.batch.FolderLock;
import dev.lambent.batch.Inputs;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.Setting;
import dev.lambent.spark.hadoop.HadoopLocator;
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
        HadoopLocator locator = new HadoopLocator(hadoop);
        String home = home(hadoop);
        PluginJars jars = CommandLine.plugins(arguments)
                .map(place -> PluginJars.read(locator.locate(locator.locate(Path.of(""), home), place)))
                .orElse(PluginJars.NONE);
        List<Setting<?>> settings = Stream.concat(
                        BatchSettings.all().stream(), jars.install(Site.localFolder()).settings().stream())
                .toList();
        Optional<CommandLine> command = CommandLine.parse(arguments, settings);
        if (command.isEmpty()) {
            System.out.println(CommandLine.help(settings));
            return;
        }
        Order order = new Order(
                command.get(),
                home,
                new SerializableConfiguration(hadoop),
                jars,
                spark.getConf().getInt("spark.executor.cores", 0));
        try {
            run(spark, order);
        } finally {
            Site.release();
        }
    }

    @SuppressWarnings("try") // The lock is only held.
    private static void run(JavaSparkContext spark, Order order) {
        Site site = Site.of(spark.sc().applicationId(), order);
        site.worker.rehearse();
        Inputs inputs = new Inputs(site.plugins, site.folder, site.locator);
        order.command().inputs().forEach(input -> inputs.add(site.locator.locate(site.home, input)));
        inputs.checkNotEmpty();
        site.folder.create();
        if (site.folder.root().getFileSystem().equals(FileSystems.getDefault())) {
            // The command takes the same lock.
            try (FolderLock lock = new FolderLock(site.folder)) {
                fill(spark, order, inputs, () -> {});
            }
        } else {
            try (Lease lease = new Lease(site.folder, Lease.TERM)) {
                fill(spark, order, inputs, lease::renew);
            }
        }
    }

    private static void fill(JavaSparkContext spark, Order order, Inputs inputs, Runnable fence) {
        String run = spark.sc().applicationId();
        Site site = Site.of(run, order);
        try (Batch batch =
                new Batch(inputs, site.folder, Optional.of(Site.localFolder()), site.locator, SparkBatch::report)) {
            new Waves(spark, run, order, batch, site.worker, fence).run();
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
