package dev.lambent.cli.view;

import dev.lambent.Frame;
import dev.lambent.backend.Backend;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * One level of progressive refinement.
 *
 * @param shrink by how much its width and height are divided
 * @param paths how many a tracer has followed for each pixel by then; 0 leaves that to the settings
 */
record RefinementLevel(int shrink, int paths) {
    static final RefinementLevel FULL = new RefinementLevel(1, 0);

    /** With this setting, a backend stops after some of its paths, and its next frame goes on from there. */
    static final String PREVIEW = "preview-paths";

    /** A backend that has this setting is a tracer: more paths give less noise. */
    private static final String PATHS = "paths";

    /** A preview can be continued after a multiple of this many paths. */
    private static final int ROUND = 8;

    private static final int MOST_PATHS = 1 << 20;

    /** Returns the steps from the roughest on. Those of a tracer go beyond any number of paths; see {@link #completes}. */
    static List<RefinementLevel> steps(Plugins plugins, Settings settings) {
        List<String> names = plugins.find(Backend.KIND, settings.get(RenderSettings.BACKEND)).stream()
                .flatMap(backend -> backend.settings().stream())
                .map(Setting::name)
                .toList();
        if (!names.contains(PATHS)) {
            return List.of(new RefinementLevel(4, 0), new RefinementLevel(2, 0), FULL);
        }
        List<RefinementLevel> steps = new ArrayList<>();
        for (int shrink = 8; shrink >= 1; shrink /= 2) {
            steps.add(new RefinementLevel(shrink, 1));
        }
        // Each picture is denoised, so the steps grow, by about half.
        for (int count = ROUND; names.contains(PREVIEW) && count < MOST_PATHS; ) {
            steps.add(new RefinementLevel(1, count));
            count += ROUND * Math.max(1, count / ROUND / 2);
        }
        steps.add(FULL);
        return steps;
    }

    /** Returns whether its paths are kept for the next step. */
    boolean accumulates() {
        return paths > 1;
    }

    /** Returns whether a frame of this level has all the paths that it is ever to get. */
    boolean completes(Frame frame) {
        return equals(FULL)
                || (accumulates() && Integer.parseInt(frame.details().getOrDefault(PATHS, "0")) < paths);
    }

    /** Returns settings that cost no more than this step should. */
    Settings lower(Settings settings) {
        if (accumulates()) {
            return settings.with(PREVIEW, Integer.toString(paths));
        }
        Settings lowered = paths > 0 ? settings.with(PATHS, Integer.toString(paths)) : settings;
        return equals(FULL) ? lowered : lowered.without(RenderSettings.SUPERSAMPLE.name());
    }

    String describe() {
        return shrink > 1 ? "draft" : paths == 0 ? "finished" : paths == 1 ? "1 path" : paths + " paths";
    }
}
