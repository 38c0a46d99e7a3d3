package dev.lambent.spark;

import dev.lambent.batch.Batch;
import dev.lambent.batch.BatchSettings;
import dev.lambent.batch.Inputs;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.Setting;
import dev.lambent.spark.hadoop.HadoopLocator;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        if (arguments.contains("--help") || arguments.contains("-h")) {
            System.out.println(CommandLine.help(settings));
            return;
        }
        Order order = new Order(
                CommandLine.parse(arguments, settings),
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

    private static void run(JavaSparkContext spark, Order order) {
        String run = spark.sc().applicationId();
        Site site = Site.of(run, order);
        site.worker.rehearse();
        Inputs inputs = new Inputs(site.plugins, site.folder, site.locator);
        order.command().inputs().forEach(input -> inputs.add(site.locator.locate(site.home, input)));
        inputs.checkNotEmpty();
        site.folder.create();
        Checkpoints checkpoints = new Checkpoints(site.folder);
        Path journal = checkpoints.copyOfRecord(Site.localFolder());
        try (Batch batch =
                new Batch(inputs, site.folder, journal, checkpoints.left(), site.locator, SparkBatch::report)) {
            Drawing drawing = new Drawing(run, spark.broadcast(order), attempts(spark) - 1);
            new Waves(spark, drawing, batch, site.worker, checkpoints).run();
            batch.finish();
            checkpoints.clear();
            System.out.println(batch.summary());
            batch.checkAllDone();
        }
    }

    /** Returns how often Spark tries a task. In local mode only the master's name sets it: {@code local[cores,tries]}. */
    private static int attempts(JavaSparkContext spark) {
        if (!spark.isLocal()) {
            return spark.getConf().getInt("spark.task.maxFailures", 4);
        }
        Matcher tries = Pattern.compile(",\\s*([0-9]+)]").matcher(spark.master());
        return tries.find() ? Integer.parseInt(tries.group(1)) : 1;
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
