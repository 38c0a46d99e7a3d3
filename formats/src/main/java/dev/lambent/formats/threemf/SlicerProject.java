package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What PrusaSlicer, Bambu Studio, OrcaSlicer and their kin keep beside the model: names, modifiers and filaments. */
final class SlicerProject {
    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");

    /** For painted filaments that the project gives no colour. */
    private static final List<Integer> STAND_INS =
            List.of(0xffe69f00, 0xff56b4e9, 0xff009e73, 0xffd55e00, 0xff0072b2, 0xffcc79a7, 0xfff0e442);

    /**
     * The settings of an object, or of a piece of one: a component in Bambu's projects, a run of triangles in Prusa's.
     *
     * @param first the component's object, or the first triangle
     * @param last the last triangle, or {@link XmlCursor#ABSENT} for a component
     * @param filament counted from 1, or 0 for that of what holds it
     */
    record Volume(int first, int last, String name, String type, int filament, List<Volume> pieces) {
        static final Volume PLAIN = new Volume(0, XmlCursor.ABSENT, "", "", 0, List.of());

        boolean isNegative() {
            return type.contains("negative");
        }

        /** Modifiers, support blockers and the like only steer the slicer. */
        boolean isPrinted() {
            return !isNegative() && !type.contains("modifier") && !type.contains("support") && !type.contains("seam");
        }
    }

    private final OpcPackage archive;
    private final Map<Integer, Volume> objects = new HashMap<>();
    private final List<OptionalInt> filaments;

    SlicerProject(OpcPackage archive) {
        this.archive = archive;
        for (String name : List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config")) {
            try {
                archive.xml(name, SlicerProject::objects).ifPresent(objects::putAll);
            } catch (LambentException damaged) {
                archive.context
                        .diagnostics()
                        .warn(damaged.getMessage() + "; drawing without the slicer's names and modifiers");
            }
        }
        filaments = archive.text("Metadata/project_settings.config")
                .map(SlicerProject::bambuColors)
                .or(() -> archive.text("Metadata/Slic3r_PE.config").map(SlicerProject::prusaColors))
                .orElse(List.of());
    }

    private static Map<Integer, Volume> objects(XmlCursor xml) {
        Map<Integer, Volume> objects = new HashMap<>();
        xml.children("object", () -> objects.put(xml.index("id"), volume(xml)));
        return objects;
    }

    private static Volume volume(XmlCursor xml) {
        boolean isObject = xml.tag().equals("object");
        int first = xml.index("firstid", xml.index("id", 0));
        int last = xml.index("lastid", XmlCursor.ABSENT);
        Map<String, String> values = new HashMap<>(Map.of("volume_type", xml.text("subtype")));
        List<Volume> pieces = new ArrayList<>();
        xml.children(tag -> {
            if (tag.equals("metadata")) {
                values.put(xml.text("key"), xml.text("value"));
            } else if (isObject && (tag.equals("volume") || tag.equals("part"))) {
                pieces.add(volume(xml));
            }
        });
        String type = values.getOrDefault("volume_type", "");
        String filament = values.getOrDefault("extruder", "");
        return new Volume(
                first,
                last,
                values.getOrDefault("name", ""),
                type.isEmpty() && "1".equals(values.get("modifier")) ? "modifier" : type.toLowerCase(Locale.ROOT),
                filament.matches("[0-9]{1,4}") ? Integer.parseInt(filament) : 0,
                pieces);
    }

    /** Only one list of this large JSON file matters, so a fault elsewhere in it does not. */
    private static List<OptionalInt> bambuColors(String json) {
        return colors(json, "\"filament_colour\"\\s{0,99}:\\s{0,99}\\[([^\\]]{0,9999})", ",");
    }

    /** The colour of an extruder, where one is set, wins over its filament's. */
    private static List<OptionalInt> prusaColors(String config) {
        List<OptionalInt> extruders = colors(config, "(?m)^;? ?extruder_colour ?=(.{0,9999})", ";");
        List<OptionalInt> filaments = colors(config, "(?m)^;? ?filament_colour ?=(.{0,9999})", ";");
        return IntStream.range(0, Math.max(extruders.size(), filaments.size()))
                .mapToObj(i -> at(extruders, i).isPresent() ? at(extruders, i) : at(filaments, i))
                .toList();
    }

    private static List<OptionalInt> colors(String text, String list, String separator) {
        Matcher found = Pattern.compile(list).matcher(text);
        return !found.find()
                ? List.of()
                : Stream.of(found.group(1).split(separator, -1))
                        .map(HEX::matcher)
                        .map(hex -> hex.find() ? Argb.parse(hex.group()) : OptionalInt.empty())
                        .toList();
    }

    private static OptionalInt at(List<OptionalInt> colors, int index) {
        return index < colors.size() ? colors.get(index) : OptionalInt.empty();
    }

    /** Returns the settings of an object of the root model. */
    Volume object(int id) {
        return objects.getOrDefault(id, Volume.PLAIN);
    }

    /** Returns the colour of a filament, counted from 1. As in the slicers, the first stands in for one that is gone. */
    OptionalInt color(int filament) {
        return at(filaments, filament <= filaments.size() ? filament - 1 : 0);
    }

    int paint(int filament) {
        return color(filament).orElseGet(() -> {
            archive.warnings.once(
                    archive.origin, "the model is painted, but the file gives its filaments no colours; choosing some");
            return STAND_INS.get((filament - 1) % STAND_INS.size());
        });
    }
}
