package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.files.FrameNames;
import dev.lambent.files.Saver;
import dev.lambent.frame.FramePipeline;
import dev.lambent.image.Image;
import dev.lambent.io.ImageSequence;
import dev.lambent.io.ImageWriter;
import dev.lambent.math.Bounds;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.staging.AnimationFraming;
import dev.lambent.step.SceneStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A file in motion, from {@link Renderer#animate}. Frames are drawn when they are asked for, and none is kept. Use it
 * from one thread at a time, while its renderer is open.
 */
@API(status = API.Status.STABLE)
public final class Animation {
    /** The share of the progress that is spent on looking at the poses of a clip. */
    private static final double SURVEY = 0.1;

    private final Poses poses;
    private final Timeline timeline;
    private final double fps;
    private final Settings settings;
    private final Plugins plugins;
    private final FramePipeline pipeline;
    private final Diagnostics diagnostics;
    private final Saver saver;
    private @Nullable AnimationFraming framing;

    Animation(
            Poses poses,
            double fps,
            Settings settings,
            Plugins plugins,
            FramePipeline pipeline,
            Diagnostics diagnostics) {
        this.poses = poses;
        this.fps = fps;
        this.settings = settings;
        this.plugins = plugins;
        this.pipeline = pipeline;
        this.diagnostics = diagnostics;
        timeline = poses.timeline;
        saver = new Saver(plugins, settings, diagnostics, pipeline.stages()::write);
    }

    /** Returns the number of frames. */
    public int frameCount() {
        return timeline.frames();
    }

    /** Returns the second of the file's animation at which the clip starts; 0 if none plays. */
    @API(status = API.Status.EXPERIMENTAL)
    public double start() {
        return timeline.start();
    }

    /** Returns the second at which it ends. */
    @API(status = API.Status.EXPERIMENTAL)
    public double end() {
        return timeline.start() + timeline.length();
    }

    /** Returns the file as it is at any second, without reading again what does not move. */
    @API(status = API.Status.EXPERIMENTAL)
    public Scene sceneAt(double seconds) {
        return poses.atSecond(seconds);
    }

    /** Draws one frame, counted from 0. The first call looks at every pose, to place the camera and the floor. */
    public Frame render(int index) {
        return render(Objects.checkIndex(index, frameCount()), Settings.NONE, Monitor.NONE);
    }

    /**
     * Draws all frames into one file that loops, or into numbered files if the name has {@code ####} or {@code %04d} for
     * the number; their folder is then made if it is missing. A file is replaced only once it is complete, and never if
     * the scene was read from it.
     *
     * @throws LambentException if the format cannot hold the frames, or a file cannot be written
     * @throws CancellationException if the monitor cancels
     */
    public void save(Path file, Monitor monitor) {
        FrameNames names = FrameNames.of(file).orElse(null);
        ImageWriter writer = names == null ? saver.animationWriterFor(file) : saver.writerByName(file);
        double surveyed = timeline.plays() ? SURVEY : 0;
        framing(monitor.part(0, surveyed));
        ImageSequence frames = new Drawing(writer, monitor.part(surveyed, 1));
        if (names == null) {
            saver.protect(poses.sources(), file);
            saver.save(frames, file);
        } else {
            saveNumbered(frames, names);
        }
    }

    private void saveNumbered(ImageSequence frames, FrameNames names) {
        Path folder = names.get(0).toAbsolutePath().resolveSibling("");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw Origin.of(folder).error("cannot make the folder: " + LambentException.reason(failure), failure);
        }
        for (int index = 0; index < frames.count(); index++) {
            saver.writerFor(names.get(index));
            saver.protect(poses.sources(), names.get(index));
        }
        for (int index = 0; index < frames.count(); index++) {
            saver.save(frames.get(index), names.get(index));
        }
        Path next = names.get(frames.count());
        if (Files.exists(next)) {
            diagnostics.warn(Origin.of(next)
                    .describe("this is not one of the " + frames.count()
                            + " new frames, but a video encoder would take it for the next"));
        }
    }

    private AnimationFraming framing(Monitor monitor) {
        if (framing == null) {
            IntFunction<Scene> placed = pose -> pipeline.finish(
                    new FramePipeline.Request(poses.at(pose), settings, Bounds.EMPTY, diagnostics),
                    SceneStep.Phase.GEOMETRY);
            framing = new AnimationFraming(
                    placed,
                    timeline.plays() ? frameCount() : 1,
                    timeline.turns(),
                    pipeline.context(settings, diagnostics),
                    monitor);
        }
        return framing;
    }

    private Frame render(int index, Settings precision, Monitor monitor) {
        AnimationFraming all = framing(Monitor.NONE);
        Scene scene = all.scene(index, timeline.degrees(index));
        return Frame.draw(
                pipeline,
                new FramePipeline.Request(scene, settings.overriddenBy(precision), all.extent(), diagnostics),
                plugins,
                monitor);
    }

    /** Progress goes by the frames drawn, as a writer may ask for them out of order. */
    private final class Drawing implements ImageSequence {
        private final Settings precision;
        private final Monitor monitor;
        private final boolean floats;
        private int drawn;

        Drawing(ImageWriter writer, Monitor monitor) {
            precision = saver.precisionFor(writer);
            floats = writer.holdsFloats();
            this.monitor = monitor;
        }

        @Override
        public int count() {
            return frameCount();
        }

        @Override
        public double perSecond() {
            return fps;
        }

        @Override
        public Image get(int index) {
            Monitor part = monitor.part(Math.min(1, (double) drawn / count()), Math.min(1, (drawn + 1.0) / count()));
            drawn++;
            Image image =
                    render(Objects.checkIndex(index, count()), precision, part).image();
            part.progress(1);
            return floats ? image : saver.asStored(image);
        }
    }
}
