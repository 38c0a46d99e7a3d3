package dev.lambent.batch;

import dev.lambent.settings.Setting;
import java.util.List;
import java.util.Locale;

/** The options of a batch, beside the settings of each picture. */
public final class BatchSettings {
    static final Setting<Integer> VIEWS =
            Setting.integer("views", 1, 1, 100_000, "Write a data set with this many views of each model");

    static final Setting<String> LAYOUT = Setting.choice(
            "layout", List.of("ring", "hemisphere", "sphere"), "Where the views stand: ring, hemisphere or sphere");

    static final Setting<List<String>> PASSES =
            Setting.list("passes", "color,depth,normal,id", "Write a data set with these passes of each view");

    static final Setting<List<String>> EXPORT =
            Setting.list("export", "", "Write a data set in the layouts that other tools read: nerf, colmap, bop");
    static final Setting<Double> MILLIMETRES = Setting.number(
            "millimetres", 1000, 1e-9, 1e12, "Length of the model's unit in millimetres, for --export bop");
    static final Setting<String> FORMAT =
            Setting.of("format", "png", "Ending of the colour pictures' names", text -> text.toLowerCase(Locale.ROOT));

    static final Setting<Double> TIMEOUT = Setting.number(
            "timeout", 1800, 0, 1e9, "Seconds that one model may take; 0 is no limit. The default is for each view");

    static final Setting<Boolean> FORCE = Setting.flag("force", "Draw also what is up to date");

    /** How many models one process works on at once. */
    public static final Setting<Integer> JOBS =
            Setting.integer("jobs", 0, 0, 256, "Models in hand at once; 0 follows the processors");

    private BatchSettings() {}

    /** Returns all of them. */
    public static List<Setting<?>> all() {
        return List.of(VIEWS, LAYOUT, PASSES, EXPORT, MILLIMETRES, FORMAT, TIMEOUT, FORCE, JOBS);
    }
}
