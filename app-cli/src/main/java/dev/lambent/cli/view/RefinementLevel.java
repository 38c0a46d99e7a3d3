package dev.lambent.cli.view;

import dev.lambent.backend.Backend;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One level of progressive refinement.
 *
 * @param shrink by how much its width and height are divided
 * @param paths how many a tracer follows for each pixel; 0 leaves that to the settings
 */
record RefinementLevel(int shrink, int paths) {
    static final RefinementLevel FULL = new RefinementLevel(1, 0);

    /** A backend that has this setting is progressive: more paths give less noise. */
    private static final String PATHS = "paths";

    private static final int GROWTH = 4;

    /** Steps stay below the integrators' own counts, of which the path tracer's is the highest. */
    private static final int USUAL_PATHS = 16;

    /** Returns the steps from the roughest to {@link #FULL}. */
    static List<RefinementLevel> steps(Plugins plugins, Settings settings) {
        Optional<Setting<?>> paths = plugins.find(Backend.KIND, settings.get(RenderSettings.BACKEND)).stream()
                .flatMap(backend -> backend.settings().stream())
                .filter(setting -> setting.name().equals(PATHS))
                .findFirst();
        if (paths.isEmpty()) {
            return List.of(new RefinementLevel(4, 0), new RefinementLevel(2, 0), FULL);
        }
        List<RefinementLevel> steps = new ArrayList<>(
                List.of(new RefinementLevel(8, 1), new RefinementLevel(4, 1), new RefinementLevel(2, 1)));
        int most = settings.get(paths.get()) instanceof Integer given && given > 0 ? given / 2 : USUAL_PATHS;
        for (long count = 1; count <= most; count *= GROWTH) {
            steps.add(new RefinementLevel(1, (int) count));
        }
        steps.add(FULL);
        return steps;
    }

    /** Returns settings that cost no more than this step should. */
    Settings lower(Settings settings) {
        Settings lowered = paths > 0 ? settings.with(PATHS, Integer.toString(paths)) : settings;
        return equals(FULL) ? lowered : lowered.without(RenderSettings.SUPERSAMPLE.name());
    }

    String describe() {
        return shrink > 1 ? "draft" : paths == 0 ? "finished" : paths == 1 ? "1 path" : paths + " paths";
    }
}
