package dev.lambent.benchmarks;

import dev.lambent.Renderer;
import dev.lambent.benchmarks.Exhibit.Finish;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Compares whole frames with hand-written GLSL on llvmpipe. Arguments are generated scenes or model files, then
 * settings, such as {@code crowd teapot.obj frames=40 backend=opengl}.
 */
public final class Comparison {
    static final List<String> GENERATED = List.of("rings", "crowd", "textured", "textured-4x", "eight-lights");
    private static final Size FULL_HD = new Size(1920, 1080);
    private static final double COMPARED_DEGREES = 25;

    private Comparison() {}

    /** Runs the measurement. */
    public static void main(String[] args) {
        Options.run(args, Comparison::report);
    }

    private static void report(Options options) {
        Settings settings = options.settings();
        if (settings.has(RenderSettings.SAMPLES)) {
            throw new LambentException("each scene has its own samples; textured-4x has four");
        }
        Size size = settings.has(RenderSettings.SIZE) ? settings.get(RenderSettings.SIZE) : FULL_HD;
        try (MesaContext context = MesaContext.open()) {
            System.out.println("GLSL runs on " + context.driver());
        }
        System.out.println("triangles  Lambent ms  GLSL ms  speed-up  mean difference  visibly different  scene");
        try (Renderer renderer = Renderer.builder().settings(settings).build()) {
            for (String name : options.names().isEmpty() ? GENERATED : options.names()) {
                compare(name, exhibit(name, renderer).withSize(size), renderer, options.frames());
            }
        }
    }

    static Exhibit exhibit(String name, Renderer renderer) {
        return switch (name) {
            case "rings" -> new Exhibit(Geometry.rings(3, 44), Finish.GLOSSY, 3, FULL_HD, 1);
            case "crowd" -> new Exhibit(Geometry.rings(8, 64), Finish.GLOSSY, 3, FULL_HD, 1);
            case "textured" -> new Exhibit(Geometry.rings(3, 24), Finish.TEXTURED, 3, FULL_HD, 1);
            case "textured-4x" -> new Exhibit(Geometry.rings(3, 24), Finish.TEXTURED, 3, FULL_HD, 4);
            case "eight-lights" -> new Exhibit(Geometry.rings(3, 24), Finish.PBR, 8, FULL_HD, 1);
            default -> new Exhibit(Geometry.fitted(renderer.load(Path.of(name))), Finish.GLOSSY, 3, FULL_HD, 1);
        };
    }

    private static void compare(String name, Exhibit exhibit, Renderer renderer, int frames) {
        MesaContext context = MesaContext.open();
        try (context) {
            Contender lambent = new LambentContender(renderer, exhibit);
            Contender glsl = new GlslContender(exhibit);
            double[] times = Race.medians(frames, lambent, glsl);
            Difference difference = Difference.between(lambent.draw(COMPARED_DEGREES), glsl.draw(COMPARED_DEGREES));
            System.out.printf(
                    Locale.ROOT,
                    "%9d  %10.1f  %7.1f  %8.2f  %15.2f  %16.2f%%  %s%n",
                    exhibit.triangles(),
                    times[0],
                    times[1],
                    times[1] / times[0],
                    difference.mean(),
                    difference.percentVisible(),
                    name);
        }
    }
}
