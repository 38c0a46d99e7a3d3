package dev.lambent.staging;

import dev.lambent.step.SceneStep;

/** One of Lambent's own steps. Each applies some of the settings that all programs rely on, and can be run again. */
abstract class SettingsStep implements SceneStep {
    private final String name;
    private final Phase phase;

    SettingsStep(String name, Phase phase) {
        this.name = name;
        this.phase = phase;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Phase phase() {
        return phase;
    }

    @Override
    public final boolean isRepeatable() {
        return true;
    }
}
