package dev.lambent.spark;

import dev.lambent.batch.OutputFolder;
import dev.lambent.batch.Worker;
import dev.lambent.plugin.Plugins;
import dev.lambent.spark.hadoop.HadoopLocator;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** What one process has set up for an order: above all its one renderer, which all its tasks share. */
final class Site {
    private static @Nullable Site current;

    final HadoopLocator locator;
    final Path home;
    final Plugins plugins;
    final OutputFolder folder;
    final Worker worker;
    private final String run;

    private Site(String run, Order order) {
        this.run = run;
        locator = new HadoopLocator(order.hadoop().value());
        home = locator.locate(Path.of(""), order.home());
        plugins = order.jars().install(localFolder());
        folder = new OutputFolder(locator.locate(home, order.command().output()));
        worker = new Worker(
                plugins, order.recipe(plugins, locator), folder, locator, LogManager.getLogger(Site.class)::warn);
    }

    /** Returns this process's site for a run, setting it up on the first call. */
    static synchronized Site of(String run, Order order) {
        Site site = current;
        if (site == null || !site.run.equals(run)) {
            release();
            site = new Site(run, order);
            current = site;
        }
        return site;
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
