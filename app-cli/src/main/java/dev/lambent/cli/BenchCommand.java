package dev.lambent.cli;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent bench}: times whole frames while the camera goes once round its target. */
final class BenchCommand implements Command {
    private static final Setting<Integer> FRAMES = Setting.integer("frames", 60, 1, 1_000_000, "Frames to time");
    private static final long PAUSE_NANOS = 20_000_000;
    private static final int MOST_PAUSES = 25;

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("bench", "Time whole frames while the camera circles its target");
        SceneFiles.addArguments(command, "Where to save the last frame")
                .addOption(Syntax.flag(FRAMES))
                .addOption(Syntax.toggle("Print one JSON object", Syntax.JSON).build());
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        int frames = invocation.flags(List.of(FRAMES)).get(FRAMES);
        Path input = invocation.input();
        Optional<Path> output = invocation.file(SceneFiles.OUTPUT);
        Configuration configuration = Configuration.of(invocation);
        Settings overrides = configuration.overrides();
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            output.ifPresent(file -> renderer.checkOutput(file, overrides));
            Scene loaded = renderer.load(input, overrides);
            output.ifPresent(file -> renderer.checkOutput(file, configuration.applyingTo(loaded), loaded.sources()));
            Scene scene = renderer.complete(loaded, overrides);

            WarmUp warmUp = new WarmUp();
            while (!warmUp.isOver()) {
                BenchView shot = shoot(renderer, turned(scene, warmUp.nextAngle()), overrides);
                warmUp.add(shot.milliseconds(), renderer.warmUp());
                warmUp.addWait(awaitCompiler(renderer));
            }
            if (!warmUp.isSteady()) {
                invocation.log().warn("frame times had not settled when the warm-up ended");
            }

            List<Double> times = new ArrayList<>();
            BenchView last;
            do {
                last = shoot(renderer, turned(scene, 360.0 * (times.size() + 1) / frames), overrides);
                times.add(last.milliseconds());
            } while (times.size() < frames);

            output.ifPresent(last.frame()::save);
            String backend = configuration.applyingTo(scene).get(RenderSettings.BACKEND);
            BenchReport report = new BenchReport(new FrameTimes(times), warmUp.frames(), backend, last.frame());
            invocation.shell().out().println(invocation.has(Syntax.JSON) ? report.json() : report.text());
        }
    }

    /** Frames would take the cores from the compiler whose code they wait for. Returns the milliseconds that it waited. */
    private static double awaitCompiler(Renderer renderer) {
        long start = System.nanoTime();
        for (int pause = 0; pause < MOST_PAUSES && renderer.warmUp(); pause++) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private record BenchView(Frame frame, double milliseconds) {}

    private static BenchView shoot(Renderer renderer, Scene scene, Settings overrides) {
        long start = System.nanoTime();
        Frame frame = renderer.render(scene, overrides);
        return new BenchView(frame, (System.nanoTime() - start) / 1e6);
    }

    private static Scene turned(Scene scene, double degrees) {
        return scene.toBuilder()
                .camera(scene.camera().orElseThrow().orbited(degrees))
                .build();
    }
}
