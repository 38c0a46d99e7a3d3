package dev.lambent.benchmarks;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.LightSource;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.RowEvaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints how far models under panoramas are from the sum over every texel: as they are drawn, and from reflect alone. */
public final class Reflections {
    private static final int POINTS = 100;
    private static final Vector3 VIEW = new Vector3(0, 0, 1);

    private static final List<Material> MATERIALS = List.of(
            Material.of("phong").with("diffuse", 0.1).with("specular", 1),
            Material.of("blinn-phong").with("diffuse", 0.1).with("specular", 1),
            Material.of("oren-nayar").with("sigma", 40),
            Material.of("cook-torrance")
                    .with("diffuse", 0.1)
                    .with("specular", 0.5)
                    .with("roughness", 0.15),
            Material.of("plastic").with("color", 0.2).with("roughness", 0.4),
            Material.of("metal").with("roughness", 0.4));

    private Reflections() {}

    /** Takes the files of equirectangular panoramas. */
    public static void main(String[] files) {
        try (Renderer renderer = Renderer.create()) {
            for (String file : files) {
                Image sky = renderer.readImage(Path.of(file));
                Light light = Light.of("environment").with("file", sky);
                for (Material material : MATERIALS) {
                    Plugins all = renderer.plugins();
                    Plugins bare = Plugins.of(List.of(
                            new Bare(all.get(ReflectionModel.KIND, material.type(), Origin.NONE)),
                            all.get(LightSource.KIND, light.type(), Origin.NONE)));
                    BoundProgram model = ModelProbe.of(material, all).program();
                    double[] sums = IntStream.range(0, POINTS)
                            .parallel()
                            .mapToDouble(i -> sum(sky, model, normal(i)))
                            .toArray();
                    System.out.printf(
                            Locale.ROOT,
                            "%s  %-14s as drawn %4.1f%%, from reflect %4.1f%%%n",
                            Path.of(file).getFileName(),
                            material.type(),
                            error(LightProbe.of(light, material, all), sums),
                            error(LightProbe.of(light, material, bare), sums));
                }
            }
        }
    }

    private record Bare(ReflectionModel model) implements ReflectionModel {
        @Override
        public String name() {
            return model.name();
        }

        @Override
        public List<Parameter<?>> parameters() {
            return model.parameters();
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return model.reflect(surface, at);
        }
    }

    /** The normals lie evenly over the picture of a sphere. */
    private static Vector3 normal(int index) {
        double radius = Math.sqrt((index + 0.5) / POINTS);
        double turn = index * Math.PI * (3 - Math.sqrt(5));
        return new Vector3(radius * Math.cos(turn), radius * Math.sin(turn), Math.sqrt(1 - radius * radius));
    }

    private static double error(LightProbe probe, double[] sums) {
        return 100
                * IntStream.range(0, POINTS)
                        .mapToDouble(i -> Math.abs(
                                probe.radiance(Vector3.ZERO, normal(i), VIEW).red() - sums[i]))
                        .sum()
                / Arrays.stream(sums).sum();
    }

    private static double sum(Image sky, BoundProgram model, Vector3 normal) {
        int width = sky.width();
        RowEvaluator evaluator = new RowEvaluator(model, width);
        double[] azimuths = IntStream.range(0, width)
                .mapToDouble(x -> 2 * Math.PI * ((x + 0.5) / width - 0.5))
                .toArray();
        double[] cosines = Arrays.stream(azimuths).map(Math::cos).toArray();
        double[] sines = Arrays.stream(azimuths).map(Math::sin).toArray();
        double sum = 0;
        for (int y = 0; y < sky.height(); y++) {
            double radius = Math.sin(Math.PI * (y + 0.5) / sky.height());
            double up = Math.cos(Math.PI * (y + 0.5) / sky.height());
            for (int slot = 0; slot < model.program().inputs().size(); slot++) {
                Input input = model.program().inputs().get(slot);
                Vector3 fixed = input.name().equals("normal") ? normal : VIEW;
                boolean isLight = input.name().equals("light");
                float[] row = evaluator.input(slot);
                for (int x = 0; x < width; x++) {
                    Vector3 value = isLight ? new Vector3(radius * cosines[x], up, radius * sines[x]) : fixed;
                    row[x] = (float)
                            (input.component() == 0 ? value.x() : input.component() == 1 ? value.y() : value.z());
                }
            }
            evaluator.run(width);
            float[] red = evaluator.output(0);
            for (int x = 0; x < width; x++) {
                sum += red[x] * sky.get(x, y, 0) * radius;
            }
        }
        return sum * 2 * Math.PI * Math.PI / width / sky.height();
    }
}
