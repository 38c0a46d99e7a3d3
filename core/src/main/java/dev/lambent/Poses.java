package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.files.Clip;
import dev.lambent.files.Loader;
import dev.lambent.files.Unchanging;
import dev.lambent.io.ReaderSettings;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;

/** Loads a file as it is in each frame. What does not move is read once. */
final class Poses {
    private static final Setting<Double> TIME = ReaderSettings.TIME;

    final Timeline timeline;

    /** The file at one moment, for what all moments share: its origin and its settings. */
    final Scene sample;

    private final Path file;
    private final Settings settings;
    private final Diagnostics diagnostics;
    private final BiFunction<Settings, Diagnostics, Loader> loaders;
    private final Unchanging kept = new Unchanging();
    private final Set<Path> sources = new LinkedHashSet<>();

    Poses(
            Path file,
            Settings settings,
            Motion motion,
            Diagnostics diagnostics,
            BiFunction<Settings, Diagnostics, Loader> loaders) {
        this.file = file;
        this.settings = settings;
        this.diagnostics = diagnostics;
        this.loaders = loaders;
        if (motion.plays) {
            // Without a clip, readers warn that they draw the file at rest, which would belie the error.
            Queue<String> warnings = new ConcurrentLinkedQueue<>();
            Loader loader = loaderAt(settings.get(TIME), warnings::add);
            sample = loader.load(file);
            Clip clip = played(loader.clip()
                    .orElseThrow(() -> Origin.of(file)
                            .error("there is no animation to play; the file has none, or its reader takes none")));
            warnings.forEach(diagnostics::warn);
            timeline = Timeline.ofClip(clip, motion, Origin.of(file), diagnostics);
        } else {
            sample = loaders.apply(settings, diagnostics).load(file);
            timeline = Timeline.ofTurn(motion.turn);
        }
        sources.addAll(sample.sources());
    }

    private Clip played(Clip whole) {
        if (whole.end() <= whole.start()) {
            throw Origin.of(file).error("the animation is a single pose, so there is nothing to play");
        }
        double start = settings.has(TIME) ? settings.get(TIME) : whole.start();
        if ((float) start >= (float) whole.end()) {
            throw settings.origin(TIME.name())
                    .error(String.format(
                            Locale.ROOT, "nothing is left to play: the animation ends at %.3f seconds", whole.end()));
        }
        return new Clip(start, whole.end());
    }

    private Loader loaderAt(double seconds, Diagnostics listener) {
        return loaders.apply(
                        settings.with(TIME.name(), Double.toString(seconds), settings.origin(TIME.name())), listener)
                .sharing(kept);
    }

    Scene at(int frame) {
        return timeline.plays() ? atSecond(timeline.seconds(frame)) : sample;
    }

    Scene atSecond(double seconds) {
        Scene scene = loaderAt(seconds, diagnostics).load(file);
        sources.addAll(scene.sources());
        return scene;
    }

    /** Returns the files read so far. An object that is hidden at first brings its textures when it shows. */
    Set<Path> sources() {
        return Collections.unmodifiableSet(sources);
    }
}
