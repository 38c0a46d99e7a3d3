package dev.lambent.cli.sheet;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.conformance.Albedo;
import dev.lambent.diagnostics.Origin;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One model's row of a sheet: spheres over a sweep of one parameter, their lobes and their albedos. */
public final class ModelPlot {
    /** In pixels. */
    public static final int WIDTH = 1460;

    /** In pixels. */
    public static final int HEIGHT = 300;

    private static final List<Integer> CURVES = List.of(0x6cb6ff, 0x6fd6a5, 0xf2cc60, 0xf58a7a);
    private static final int SPHERE = 150;
    private static final int RADIUS = 160;
    private static final Vector3 NORMAL = new Vector3(0, 0, 1);

    private final Plotted plotted;
    private final ReflectionModel model;
    private final Renderer renderer;
    private final Canvas canvas;
    private final int top;
    private final int floor;

    /** Creates the row that begins some pixels down a sheet. */
    public ModelPlot(Plotted plotted, Renderer renderer, Canvas canvas, int top) {
        this.plotted = plotted;
        model = renderer.plugins().get(ReflectionModel.KIND, plotted.material().type(), Origin.NONE);
        this.renderer = renderer;
        this.canvas = canvas;
        this.top = top;
        floor = top + 240;
    }

    /** Draws it. Of what is not set, it sweeps the width of the highlight, or else the first number, or else the first colour. */
    public void draw() {
        Optional<Parameter<?>> swept = model.parameters().stream()
                .filter(own ->
                        own.isMappable() && !plotted.material().values().names().contains(own.name()))
                .min(Comparator.comparingInt(
                        own -> own.gloss().isPresent() ? 0 : own.type() == Parameter.Type.NUMBER ? 1 : 2));
        canvas.label(plotted.label(32), 330, top + 42, 19, Canvas.INK);
        swept.ifPresent(parameter -> canvas.label(parameter.name(), 330, floor + 44, 12, Canvas.INK));
        List<ModelProbe> probes = new ArrayList<>();
        for (int i = 0; i < (swept.isPresent() ? CURVES.size() : 1); i++) {
            Material material = plotted.material();
            if (swept.isPresent()) {
                double value = step(swept.get(), i);
                material = material.with(swept.get().name(), value);
                canvas.label(ValueAxis.text(value), 30 + SPHERE * (i + 0.5), floor + 20, 12, CURVES.get(i));
            }
            canvas.paste(sphere(material).toBufferedImage(), 30 + SPHERE * i, floor - SPHERE - 10);
            probes.add(ModelProbe.of(material, renderer.plugins()));
        }
        lobes(probes, 850);
        albedos(probes, 1130);
    }

    private static double step(Parameter<?> parameter, int index) {
        double usual = Math.abs(((Value.Row) parameter.defaultValue()).values().get(0));
        double low = Double.isFinite(parameter.min()) ? parameter.min() : 0;
        double high = Math.min(
                parameter.max(), low + (parameter.type() == Parameter.Type.COLOR || usual == 0 ? 1 : 4 * usual));
        double value = parameter
                .gloss()
                .map(form -> form == Gloss.EXPONENT ? 4 << (2 * index) : 0.2 * (index + 1))
                .orElse(low + (high - low) * (index + 1) / CURVES.size());
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }

    private Frame sphere(Material material) {
        return renderer.render(
                Scene.builder()
                        .camera(Camera.of(new Vector3(0, 0, 6), Vector3.ZERO).withFov(21))
                        .background(Background.TRANSPARENT)
                        .add(SceneObject.of(Shapes.sphere(), material))
                        .add(Light.of("directional")
                                .with("direction", 1, -1, -1)
                                .with("intensity", 0.8))
                        .add(Light.of("ambient").with("intensity", 0.03))
                        .build(),
                Settings.of("size", SPHERE + "x" + SPHERE));
    }

    private void lobes(List<ModelProbe> probes, int middle) {
        List<double[]> lobes = probes.stream()
                .map(probe -> IntStream.rangeClosed(-90, 90)
                        .mapToDouble(angle -> mean(probe.reflect(NORMAL, direction(-45), direction(angle))))
                        .toArray())
                .toList();
        double peak = Math.max(1e-6, peak(lobes));
        BiFunction<Integer, Double, Point2D> polar = (angle, share) -> new Point2D.Double(
                middle + RADIUS * share * direction(angle).x(),
                floor - RADIUS * share * direction(angle).z());
        for (int angle = -90; angle <= 90; angle += 45) {
            canvas.stroke(new Line2D.Double(polar.apply(0, 0.0), polar.apply(angle, 1.0)), 1, Canvas.GRID);
            Point2D end = polar.apply(angle, 1.14);
            canvas.label(angle + "°", end.getX(), end.getY() + 8, 10, Canvas.INK);
        }
        for (double share : new double[] {0.5, 1}) {
            canvas.curve(181, i -> polar.apply(i - 90, share), 1, Canvas.GRID);
            canvas.label(ValueAxis.text(peak * share), middle + RADIUS * share, floor + 24, 10, Canvas.INK);
        }
        for (int k = 0; k < lobes.size(); k++) {
            double[] lobe = lobes.get(k);
            canvas.curve(lobe.length, i -> polar.apply(i - 90, lobe[i] / peak), 2, CURVES.get(k));
        }
        canvas.label("brdf times cosine, per steradian", middle, top + 40, 12, Canvas.INK);
        canvas.label("view angle, lit from -45°", middle, floor + 44, 12, Canvas.INK);
    }

    private void albedos(List<ModelProbe> probes, int left) {
        double[] angles = {0, 10, 20, 30, 40, 50, 60, 70, 75, 80, 85, 88};
        List<double[]> albedos = probes.stream()
                .map(probe -> Arrays.stream(angles)
                        .map(angle -> mean(Albedo.of(probe, angle)))
                        .toArray())
                .toList();
        double most = Math.max(1, Math.ceil(peak(albedos) * 2 - 0.01) / 2);
        BiFunction<Double, Double, Point2D> place =
                (angle, albedo) -> new Point2D.Double(left + 3.2 * angle, floor - 175 * albedo / most);
        for (double angle : new double[] {0, 30, 60, 90}) {
            canvas.stroke(new Line2D.Double(place.apply(angle, 0.0), place.apply(angle, most)), 1, Canvas.GRID);
            canvas.label(ValueAxis.text(angle) + "°", place.apply(angle, 0.0).getX(), floor + 20, 10, Canvas.INK);
        }
        for (double albedo : new double[] {0, most / 2, most}) {
            canvas.stroke(new Line2D.Double(place.apply(0.0, albedo), place.apply(90.0, albedo)), 1, Canvas.GRID);
            canvas.label(
                    ValueAxis.text(albedo), left - 22, place.apply(0.0, albedo).getY() + 5, 10, Canvas.INK);
        }
        for (int k = 0; k < albedos.size(); k++) {
            double[] albedo = albedos.get(k);
            canvas.curve(angles.length, i -> place.apply(angles[i], albedo[i]), 2, CURVES.get(k));
        }
        canvas.label("albedo", left + 144, top + 40, 12, Canvas.INK);
        canvas.label("view angle", left + 144, floor + 44, 12, Canvas.INK);
    }

    private static double peak(List<double[]> curves) {
        return curves.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static Vector3 direction(int degrees) {
        return new Vector3(StrictMath.sin(Math.toRadians(degrees)), 0, StrictMath.cos(Math.toRadians(degrees)));
    }

    private static double mean(Color color) {
        return (color.red() + color.green() + color.blue()) / 3;
    }
}
