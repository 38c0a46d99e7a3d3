package dev.lambent.staging;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Log;
import dev.lambent.pipeline.SceneStage;
import dev.lambent.plugin.Ordered;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the scene steps: Lambent's own, and those among the plugins, which replace any of the same name. */
public final class SceneSteps implements SceneStage {
    private static final Log LOG = Log.of(SceneSteps.class);

    private final List<SceneStep> steps;

    /**
     * Puts the steps in order.
     *
     * @throws LambentException if they ask for orders that contradict each other
     */
    public SceneSteps(Plugins plugins) {
        Map<String, SceneStep> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                new PartChoice(),
                                new UpAxis(),
                                new FramingStep(),
                                new Metering(),
                                new BackgroundStep(),
                                new OverridesStep()),
                        plugins.all(SceneStep.KIND).stream())
                .forEach(step -> byName.put(step.name(), step));
        steps = Ordered.sort(byName.values().stream()
                .sorted(Comparator.comparing(SceneStep::phase))
                .toList());
        for (int i = 1; i < steps.size(); i++) {
            SceneStep early = steps.get(i);
            SceneStep late = steps.get(i - 1);
            if (early.phase().compareTo(late.phase()) < 0) {
                throw new LambentException("the scene step \"" + early.name() + "\" is in the phase " + early.phase()
                        + ", so it cannot come after those of " + late.phase());
            }
        }
    }

    @Override
    public Scene apply(Scene given, SceneStep.Phase phase, StepContext context) {
        Scene scene = given;
        for (SceneStep step : steps) {
            Scene before = scene;
            if (step.phase() == phase && !before.appliedSteps().contains(step.name())) {
                scene = LOG.timed(
                        () -> "ran the scene step " + step.name(),
                        () -> Guard.call(step, () -> step.apply(before, context)));
                if (!step.isRepeatable() && !scene.equals(before)) {
                    Set<String> applied = new HashSet<>(before.appliedSteps());
                    applied.add(step.name());
                    scene = scene.toBuilder().appliedSteps(applied).build();
                }
            }
        }
        return scene;
    }
}
