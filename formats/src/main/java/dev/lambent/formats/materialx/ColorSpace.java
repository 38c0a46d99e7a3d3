package dev.lambent.formats.materialx;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.internal.Names;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.stream.Stream;

/** The colour spaces of MaterialX that are read, and how each becomes linear sRGB. */
enum ColorSpace {
    LINEAR("lin_rec709", "lin_rec709_scene", "lin_srgb", "none", "data"),
    ACES_CG("acescg", "lin_ap1", "lin_ap1_scene"),
    SRGB("srgb_texture", "srgb_rec709_scene");

    /** From the primaries AP1 and the white of ACES to those of Rec. 709 and D65, by Bradford's adaptation. */
    private static final List<Vector3> FROM_AP1 = List.of(
            new Vector3(1.7050510, -0.6217921, -0.0832589),
            new Vector3(-0.1302564, 1.1408047, -0.0105483),
            new Vector3(-0.0240034, -0.1289690, 1.1529724));

    private final String names;

    ColorSpace(String... names) {
        this.names = String.join(" ", names);
    }

    static ColorSpace named(String name, Origin origin) {
        return Stream.of(values())
                .filter(space -> space.names().contains(name))
                .findFirst()
                .orElseThrow(() -> origin.error("unknown colorspace " + Encodings.quote(name) + "; "
                        + Names.suggest(
                                name,
                                Stream.of(values())
                                        .flatMap(space -> space.names().stream())
                                        .toList())));
    }

    private List<String> names() {
        return List.of(names.split(" "));
    }

    /** Returns a colour in linear sRGB. One outside that gamut has a negative channel. */
    List<Double> toLinear(List<Double> color) {
        Vector3 given = new Vector3(color.get(0), color.get(1), color.get(2));
        return switch (this) {
            case LINEAR -> color;
            // The rounding of the matrix would tint a grey.
            case ACES_CG ->
                color.stream().distinct().count() == 1
                        ? color
                        : FROM_AP1.stream().map(given::dot).toList();
            case SRGB -> color.stream().map(Srgb::decode).toList();
        };
    }
}
