package dev.lambent.formats.mesh;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.ImageLimit;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.Stream;

/** The limits that readers check before they allocate. A reader that uses them declares {@link #SETTINGS}. */
public final class Limits {
    /** The most triangles, lines or points in a file, counting every instance. */
    public static final Setting<Integer> MAX_TRIANGLES = Setting.integer(
            "max-triangles",
            250_000_000,
            1,
            700_000_000,
            "Most triangles, lines or points in a file, counting every instance");

    /** The most objects that a file may place. */
    public static final Setting<Integer> MAX_INSTANCES =
            Setting.integer("max-instances", 1_000_000, 1, Integer.MAX_VALUE, "Most objects that a file places");

    /** The deepest nesting of values, nodes or files. */
    public static final Setting<Integer> MAX_NESTING =
            Setting.integer("max-nesting", 256, 1, 900, "Deepest nesting of lists, nodes or included files");

    /** The most values that a YAML file's aliases may stand for. */
    public static final Setting<Integer> MAX_ALIASED_VALUES = Setting.integer(
            "max-aliased-values", 5_000_000, 0, Integer.MAX_VALUE, "Most values that YAML aliases expand to");

    /** All limits. They guard against files, so no scene may set one. */
    public static final List<Setting<?>> SETTINGS =
            List.of(MAX_TRIANGLES, MAX_INSTANCES, MAX_NESTING, MAX_ALIASED_VALUES, ImageLimit.MAX_PIXELS);

    /** Those, and the setting by which a reader has its meshes tidied. */
    public static final List<Setting<?>> WITH_TIDYING = Stream.<Setting<?>>concat(
                    SETTINGS.stream(), Stream.of(ReaderSettings.AS_STORED))
            .toList();

    /** A monitor may read the clock, which costs more than a face does. */
    private static final int STEPS_PER_CHECK = 1024;

    private final Monitor monitor;
    private int steps;
    private final int triangles;
    private final int instances;
    private final int nesting;
    private final int aliasedValues;

    /** Takes the limits of one load, and its monitor, so that checking a count or a depth can also cancel it. */
    public Limits(ReadContext context) {
        this(context.settings(), context.monitor());
    }

    /** Takes the limits of a load that only an interrupt cancels. */
    public Limits(Settings settings) {
        this(settings, Monitor.NONE);
    }

    private Limits(Settings settings, Monitor monitor) {
        this.monitor = monitor;
        triangles = settings.get(MAX_TRIANGLES);
        instances = settings.get(MAX_INSTANCES);
        nesting = settings.get(MAX_NESTING);
        aliasedValues = settings.get(MAX_ALIASED_VALUES);
    }

    /** Returns what can cancel the load. */
    public Monitor monitor() {
        return monitor;
    }

    /** Counts one small piece of work, and now and then asks whether the load is cancelled. */
    public void step() {
        if (++steps % STEPS_PER_CHECK == 0) {
            monitor.check();
        }
    }

    /** Refuses too many triangles, lines or points. */
    public void checkTriangles(long count, Origin origin) {
        step();
        if (count > triangles) {
            throw refusal(count + " triangles, lines or points are", triangles, MAX_TRIANGLES, origin);
        }
    }

    /** Refuses too many vertices: more than the most triangles could use, or than an array holds with colours. */
    public void checkVertices(long count, Origin origin) {
        if (count > 3L * triangles) {
            throw refusal(count + " vertices are", 3L * triangles, MAX_TRIANGLES, origin);
        }
        if (count > Integer.MAX_VALUE / 4 - 2) {
            throw origin.error(count + " vertices are more than one mesh can hold");
        }
    }

    /** Refuses too many objects. */
    public void checkInstances(long count, Origin origin) {
        step();
        if (count > instances) {
            throw refusal(count + " objects are", instances, MAX_INSTANCES, origin);
        }
    }

    /** Refuses values, nodes or files that lie too deep within each other. */
    public void checkNesting(int depth, Origin origin) {
        step();
        if (depth > nesting) {
            throw origin.error("the content is nested more than " + nesting + " deep" + remedy(MAX_NESTING));
        }
    }

    /** Refuses aliases that stand for too many values. */
    public void checkAliasedValues(long count, Origin origin) {
        if (count > aliasedValues) {
            throw origin.error("aliases expand to more than " + aliasedValues + " values" + remedy(MAX_ALIASED_VALUES));
        }
    }

    /** Refuses content that needs more bytes than the whole heap has. */
    public static void checkMemory(long bytes, Origin origin) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw origin.error("not enough memory: this needs at least " + (bytes >> 20) + " MB and Java has "
                    + (heap >> 20) + " MB; its option -Xmx gives it more");
        }
    }

    private static LambentException refusal(String amount, long limit, Setting<?> setting, Origin origin) {
        return origin.error(amount + " over the limit of " + limit + remedy(setting));
    }

    private static String remedy(Setting<?> setting) {
        return "; the setting " + setting.name() + " raises the limit";
    }
}
