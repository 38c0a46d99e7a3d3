package dev.lambent.cli.sheet;

import dev.lambent.conformance.Albedo;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/** Several materials in the same axes: a polar and a straight plot of the BRDF for each angle of the light, then albedo. */
public final class OverlayPlot {
    private static final List<Integer> COLORS =
            List.of(0x6cb6ff, 0xf58a7a, 0x6fd6a5, 0xf2cc60, 0xc99bff, 0xffffff, 0xff8ad0, 0x3fe0e8);
    private static final int WIDTH = 1460;
    private static final int ROW = 400;
    private static final int RADIUS = 280;
    private static final int POLAR_MIDDLE = 350;
    private static final int LEFT = 780;
    private static final int SPAN = 640;
    private static final int LEGEND_LINES = 12;
    private static final double[] ALBEDO_ANGLES = {0, 10, 20, 30, 40, 50, 60, 70, 75, 80, 85, 88};

    private final List<Plotted> materials;
    private final List<ModelProbe> probes;
    private final double azimuth;
    private final boolean log;

    /** Creates a plot in the plane that lies some degrees round from the tangent. */
    public OverlayPlot(List<Plotted> materials, Plugins plugins, double azimuth, boolean log) {
        this.materials = materials;
        this.azimuth = azimuth;
        this.log = log;
        probes = materials.stream()
                .map(each -> ModelProbe.of(each.material(), plugins))
                .toList();
    }

    /** Draws a row for each angle of the light, in degrees, and one for the legend and the albedo. */
    public Image draw(List<Double> angles) {
        Canvas canvas = new Canvas(WIDTH, ROW * (angles.size() + 1));
        for (int row = 0; row < angles.size(); row++) {
            lobes(canvas, angles.get(row), ROW * row + 60 + RADIUS);
        }
        int floor = ROW * angles.size() + 60 + RADIUS;
        legend(canvas, floor - RADIUS);
        albedos(canvas, floor);
        return canvas.toImage();
    }

    private void lobes(Canvas canvas, double light, int floor) {
        double[] views = Geometry.views(light);
        List<double[]> curves = probes.stream()
                .map(probe -> DoubleStream.of(views)
                        .map(view -> mean(Geometry.inPlane(light, view, azimuth).brdf(probe)))
                        .toArray())
                .toList();
        ValueAxis axis = ValueAxis.fitting(curves.stream().flatMapToDouble(DoubleStream::of), log);
        BiFunction<Double, Double, Point2D> polar = (angle, share) -> new Point2D.Double(
                POLAR_MIDDLE + RADIUS * share * StrictMath.sin(Math.toRadians(angle)),
                floor - RADIUS * share * StrictMath.cos(Math.toRadians(angle)));
        for (int angle = -90; angle <= 90; angle += 30) {
            canvas.stroke(new Line2D.Double(polar.apply(0.0, 0.0), polar.apply((double) angle, 1.0)), 1, Canvas.GRID);
            Point2D end = polar.apply((double) angle, 1.08);
            canvas.label(angle + "°", end.getX(), end.getY() + 5, 10, Canvas.INK);
        }
        List<Double> ticks = axis.ticks();
        for (int i = ticks.size() - 1; i > 0; i--) {
            double share = axis.share(ticks.get(i));
            canvas.curve(181, angle -> polar.apply(angle - 90.0, share), 1, Canvas.GRID);
            if (ticks.size() < 7 || (ticks.size() - i) % 2 == 1) {
                canvas.label(ValueAxis.text(ticks.get(i)), POLAR_MIDDLE + RADIUS * share, floor + 22, 10, Canvas.INK);
            }
        }
        canvas.stroke(new Line2D.Double(polar.apply(0.0, 0.0), polar.apply(-light, 1.0)), 1, Canvas.INK);
        plot(canvas, views, curves, axis, polar);
        plot(canvas, views, curves, axis, axes(canvas, floor, -90, axis));
        canvas.label(
                "brdf per steradian, mean of red, green and blue",
                LEFT + SPAN / 2.0,
                floor - RADIUS - 20,
                12,
                Canvas.INK);
        String caption = "view angle, lit from " + ValueAxis.text(-light) + "°"
                + (azimuth == 0 ? "" : " at azimuth " + ValueAxis.text(azimuth) + "°");
        canvas.label(caption, POLAR_MIDDLE, floor + 46, 12, Canvas.INK);
        canvas.label(caption, LEFT + SPAN / 2.0, floor + 46, 12, Canvas.INK);
    }

    private void albedos(Canvas canvas, int floor) {
        List<double[]> curves = probes.stream()
                .map(probe -> DoubleStream.of(ALBEDO_ANGLES)
                        .map(angle -> mean(Albedo.of(probe, angle, azimuth)))
                        .toArray())
                .toList();
        ValueAxis axis = ValueAxis.fitting(
                DoubleStream.concat(DoubleStream.of(1), curves.stream().flatMapToDouble(DoubleStream::of)), false);
        plot(canvas, ALBEDO_ANGLES, curves, axis, axes(canvas, floor, 0, axis));
        canvas.label("albedo", LEFT + SPAN / 2.0, floor - RADIUS - 20, 12, Canvas.INK);
        canvas.label("view angle", LEFT + SPAN / 2.0, floor + 46, 12, Canvas.INK);
    }

    /** Draws straight axes up to 90°, and returns the place of an angle and a share of the height. */
    private static BiFunction<Double, Double, Point2D> axes(Canvas canvas, int floor, int first, ValueAxis axis) {
        BiFunction<Double, Double, Point2D> place = (angle, share) ->
                new Point2D.Double(LEFT + SPAN * (angle - first) / (90 - first), floor - RADIUS * share);
        for (int angle = first; angle <= 90; angle += 30) {
            Point2D foot = place.apply((double) angle, 0.0);
            canvas.stroke(new Line2D.Double(foot, place.apply((double) angle, 1.0)), 1, Canvas.GRID);
            canvas.label(angle + "°", foot.getX(), floor + 22, 10, Canvas.INK);
        }
        for (double tick : axis.ticks()) {
            double y = floor - RADIUS * axis.share(tick);
            canvas.stroke(new Line2D.Double(LEFT, y, LEFT + SPAN, y), 1, Canvas.GRID);
            canvas.label(ValueAxis.text(tick), LEFT - 34, y + 5, 10, Canvas.INK);
        }
        return place;
    }

    private static void plot(
            Canvas canvas,
            double[] angles,
            List<double[]> curves,
            ValueAxis axis,
            BiFunction<Double, Double, Point2D> place) {
        for (int k = 0; k < curves.size(); k++) {
            double[] curve = curves.get(k);
            canvas.curve(angles.length, i -> place.apply(angles[i], axis.share(curve[i])), width(k), color(k));
        }
    }

    private void legend(Canvas canvas, int top) {
        for (int k = 0; k < materials.size(); k++) {
            int column = k / LEGEND_LINES;
            double x = 50 + 340 * column;
            double y = top + 10 + 26 * (k % LEGEND_LINES);
            canvas.stroke(new Line2D.Double(x, y - 5, x + 30, y - 5), width(k), color(k));
            canvas.labelFrom(
                    materials.get(k).label(materials.size() > LEGEND_LINES ? 24 : 52), x + 42, y, 12, color(k));
        }
    }

    private static int color(int index) {
        return COLORS.get(index % COLORS.size());
    }

    /** When the colours run out, the width tells curves apart. */
    private static double width(int index) {
        return List.of(2.0, 0.8, 4.0).get(index / COLORS.size() % 3);
    }

    private static double mean(Color color) {
        return (color.red() + color.green() + color.blue()) / 3;
    }
}
