package dev.lambent.formats.materialx;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a material of one {@code open_pbr_surface} node. */
final class SurfaceConversion {
    private static final List<String> COLORS = List.of(
            "base_color",
            "specular_color",
            "transmission_color",
            "transmission_scatter",
            "subsurface_color",
            "subsurface_radius_scale",
            "coat_color",
            "fuzz_color",
            "emission_color");
    private static final List<String> NUMBERS = List.of(
            "base_weight",
            "base_metalness",
            "base_diffuse_roughness",
            "specular_weight",
            "specular_roughness",
            "specular_roughness_anisotropy",
            "specular_ior",
            "transmission_weight",
            "transmission_depth",
            "transmission_scatter_anisotropy",
            "transmission_dispersion_scale",
            "transmission_dispersion_abbe_number",
            "subsurface_weight",
            "subsurface_radius",
            "subsurface_scatter_anisotropy",
            "coat_weight",
            "coat_roughness",
            "coat_roughness_anisotropy",
            "coat_ior",
            "coat_darkening",
            "fuzz_weight",
            "fuzz_roughness",
            "emission_luminance",
            "thin_film_weight",
            "thin_film_thickness",
            "thin_film_ior",
            "geometry_opacity");
    private static final String THIN_WALLED = "geometry_thin_walled";

    /** They only have a meaning when they are connected. */
    private static final List<String> VECTORS =
            List.of("geometry_normal", "geometry_coat_normal", "geometry_tangent", "geometry_coat_tangent");

    /** At 0 these turn a feature off, which costs nothing only if its key is not set. */
    private static final Pattern OFF_AT_ZERO = Pattern.compile(
            "(transmission|subsurface|coat|fuzz|thin_film)_weight|.*_anisotropy|base_(metalness|diffuse_roughness)");

    /** The model has no keys for these. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("transmission_(scatter|dispersion).*|subsurface_(radius|scatter).*");

    private final Element root;
    private final Element node;
    private final Diagnostics diagnostics;
    private final Map<String, Element> inputs = new LinkedHashMap<>();
    private final Map<String, List<Double>> numbers = new LinkedHashMap<>();
    private Values values;

    SurfaceConversion(Element root, Element node, Diagnostics diagnostics) {
        this.root = root;
        this.node = node;
        this.diagnostics = diagnostics;
        values = Values.at(node.origin());
    }

    static boolean isConnected(Element input) {
        return Stream.of("nodename", "nodegraph", "output", "interfacename")
                .anyMatch(key -> !input.get(key).isEmpty());
    }

    static LambentException notFlat(Element input) {
        return input.origin()
                .error(Encodings.quote(input.get("name"))
                        + " is connected to a node, and only plain values are read; set maps in a scene file");
    }

    Material material() {
        node.children().forEach(this::read);
        numbers.forEach((name, row) -> {
            boolean off = OFF_AT_ZERO.matcher(name).matches() && row.get(0) == 0;
            if (name.equals("geometry_opacity")) {
                values = row.get(0) == 1 ? values : values.with("opacity", new Value.Row(row), origin(name));
            } else if (!off
                    && !name.startsWith("emission_")
                    && !LEFT_OUT.matcher(name).matches()) {
                values = values.with(camelCase(name), new Value.Row(row), origin(name));
            }
        });
        double luminance = number("emission_luminance", 0);
        if (luminance != 0) {
            List<Double> color = numbers.getOrDefault("emission_color", List.of(1.0));
            values = values.with(
                    "emission",
                    new Value.Row(
                            color.stream().map(channel -> channel * luminance).toList()),
                    origin("emission_luminance"));
        }
        warnOfWhatIsLeftOut();
        return Material.of("openpbr").withValues(values);
    }

    private void read(Element input) {
        String name = input.get("name");
        if (!input.tag().equals("input")) {
            throw input.origin().error("a surface holds only inputs, not " + Encodings.quote(input.tag()));
        }
        List<String> known = Stream.of(COLORS, NUMBERS, VECTORS, List.of(THIN_WALLED))
                .flatMap(List::stream)
                .toList();
        if (!known.contains(name)) {
            throw input.origin()
                    .error("OpenPBR 1.1 has no input " + Encodings.quote(name) + "; " + Names.suggest(name, known));
        }
        if (inputs.put(name, input) != null) {
            throw input.origin().error(name + " is given twice");
        }
        if (isConnected(input)) {
            throw notFlat(input);
        }
        String text = input.get("value");
        if (text.isEmpty()) {
            // Editors write an input without a value for one that has its default.
            return;
        }
        if (COLORS.contains(name)) {
            numbers.put(name, color(input));
        } else if (NUMBERS.contains(name)) {
            numbers.put(name, parse(input, 1, "a number"));
        } else if (VECTORS.contains(name)) {
            diagnostics.warn(input.origin().describe(name + " is left out: the mesh's own direction is used"));
        } else if (text.equals("true")) {
            Value on = new Value.Flag(true);
            values = values.with(camelCase(name), on, input.origin()).with("doubleSided", on, input.origin());
        } else if (!text.equals("false")) {
            throw input.origin().error(name + " must be true or false, not " + Encodings.quote(text));
        }
    }

    private static List<Double> parse(Element input, int count, String expected) {
        return Numbers.parseList(input.get("value"))
                .filter(row -> row.size() == count)
                .orElseThrow(() -> input.origin()
                        .error(input.get("name") + " must be " + expected + ", not "
                                + Encodings.quote(input.get("value"))));
    }

    /** The nearest element that names a colour space decides. The specification's default is ACEScg. */
    private List<Double> color(Element input) {
        ColorSpace space = Stream.of(input, node, root)
                .filter(element -> !element.get("colorspace").isEmpty())
                .findFirst()
                .map(element -> ColorSpace.named(element.get("colorspace"), element.origin()))
                .orElse(ColorSpace.ACES_CG);
        boolean reflectance = !Set.of("emission_color", "specular_color").contains(input.get("name"));
        return space.toLinear(parse(input, 3, "three numbers like \"0.8, 0.5, 0.2\"")).stream()
                .map(channel -> Math.max(0, reflectance ? Math.min(1, channel) : channel))
                .toList();
    }

    private void warnOfWhatIsLeftOut() {
        if (number("subsurface_weight", 0) > 0 && number("subsurface_radius", 1) > 0) {
            warn("subsurface_weight", "subsurface scattering is drawn as matte, without its radius");
        }
        if (number("transmission_weight", 0) > 0 && number("transmission_dispersion_scale", 0) > 0) {
            warn("transmission_dispersion_scale", "dispersion is left out");
        }
        boolean scatters =
                numbers.getOrDefault("transmission_scatter", List.of()).stream().anyMatch(channel -> channel > 0);
        if (number("transmission_weight", 0) > 0 && number("transmission_depth", 0) > 0 && scatters) {
            warn("transmission_scatter", "scattering inside a clear base is left out");
        }
    }

    private void warn(String input, String message) {
        diagnostics.warn(origin(input).describe(message));
    }

    private double number(String name, double usual) {
        return numbers.getOrDefault(name, List.of(usual)).get(0);
    }

    private Origin origin(String name) {
        return inputs.getOrDefault(name, node).origin();
    }

    private static String camelCase(String name) {
        return Pattern.compile("_(.)")
                .matcher(name)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
