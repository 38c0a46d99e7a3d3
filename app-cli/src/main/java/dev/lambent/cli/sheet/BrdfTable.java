package dev.lambent.cli.sheet;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The numbers behind a chart as CSV, in the columns that {@code lambent fit} reads. */
public record BrdfTable(List<Plotted> materials, Plugins plugins) {
    private static final String HEADER = "material,theta_i,phi_i,theta_o,phi_o,theta_h,theta_d,r,g,b\n";

    /** Returns the lobes in the plane of incidence, for some angles of the light in degrees. */
    public String lobes(List<Double> angles, double azimuth) {
        return of(angles.stream()
                .flatMap(light ->
                        DoubleStream.of(Geometry.views(light)).mapToObj(view -> Geometry.inPlane(light, view, azimuth)))
                .toList());
    }

    /** Returns each whole degree of half angle and difference angle. */
    public String slice(double azimuth) {
        List<Geometry> points = new ArrayList<>();
        for (int i = 0; i < 90 * 90; i++) {
            int difference = i / 90;
            points.add(Geometry.inSlice(i % 90, difference, azimuth));
        }
        return of(points);
    }

    private String of(List<Geometry> points) {
        StringBuilder text = new StringBuilder(HEADER);
        for (Plotted material : materials) {
            ModelProbe probe = ModelProbe.of(material.material(), plugins);
            String label = cell(material.label());
            for (Geometry at : points) {
                text.append(label);
                DoubleStream.of(
                                Geometry.theta(at.toLight()),
                                Geometry.phi(at.toLight()),
                                Geometry.theta(at.toEye()),
                                Geometry.phi(at.toEye()),
                                at.halfAngle(),
                                at.differenceAngle())
                        .forEach(angle -> text.append(',').append(Numbers.format(Math.rint(angle * 1e6) / 1e6)));
                Color brdf = at.brdf(probe);
                DoubleStream.of(brdf.red(), brdf.green(), brdf.blue())
                        .forEach(value -> text.append(',').append(Numbers.formatFloat((float) value)));
                text.append('\n');
            }
        }
        return text.toString();
    }

    /** Quotes as RFC 4180 says. A spreadsheet would run what starts like a formula, unless an apostrophe comes first. */
    private static String cell(String label) {
        String text = label.matches("(?s)[-=+@#\\s].*") ? "'" + label : label;
        return text.matches("[\\w.:=-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
