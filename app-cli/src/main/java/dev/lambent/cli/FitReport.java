package dev.lambent.cli;

import dev.lambent.fitting.Fit;
import dev.lambent.internal.Numbers;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Words the results of {@code lambent fit}.
 *
 * @param ranking the best first
 * @param fixed the settings that fixed parameters, which spell those that are files
 */
record FitReport(List<Fit> ranking, int samples, Settings fixed) {
    private static final String METRIC = "RMS of ln((fit + 0.01) / (target + 0.01)), in BRDF x cosine";

    /** Returns the {@code materials} of a scene file, each named after its model. */
    String yaml() {
        List<String> lines =
                new ArrayList<>(List.of("# error: " + METRIC + ", over " + samples + " samples", "materials:"));
        for (Fit fit : ranking) {
            String entries = entries(fit.material()).entrySet().stream()
                    .map(entry -> word(entry.getKey()) + ": "
                            + entry.getValue()
                                    .replaceAll(
                                            "^\"([a-z]+(-[a-z]+)*)\"$",
                                            entry.getKey().equals("model") ? "$1" : "$0"))
                    .collect(Collectors.joining(", ", "{", "}"));
            lines.add(String.format(
                    Locale.ROOT, "  %s: %s  # error %.4f", word(fit.material().type()), entries, fit.error()));
        }
        return String.join(System.lineSeparator(), lines);
    }

    String json() {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("metric", METRIC);
            json.writeNumberField("samples", samples);
            json.writeArrayFieldStart("fits");
            for (Fit fit : ranking) {
                json.writeStartObject();
                json.writeNumberField("error", fit.error());
                json.writeObjectFieldStart("material");
                for (Map.Entry<String, String> entry : entries(fit.material()).entrySet()) {
                    json.writeFieldName(entry.getKey());
                    json.writeRawValue(entry.getValue());
                }
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** Returns each key's value in JSON, which is YAML too. */
    private Map<String, String> entries(Material material) {
        Map<String, String> entries = new LinkedHashMap<>(Map.of("model", quoted(material.type())));
        for (String name : material.values().names()) {
            entries.put(name, spelled(name, material.values().get(name).orElseThrow()));
        }
        return entries;
    }

    private String spelled(String name, Value value) {
        if (value instanceof Value.Row row) {
            List<String> numbers = row.values().stream().map(Numbers::format).toList();
            return numbers.size() == 1 ? numbers.get(0) : numbers.toString();
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.on());
        }
        return quoted(
                value instanceof Value.Text text
                        ? text.text()
                        : fixed.text("material." + name).orElseThrow());
    }

    private static String word(String text) {
        return text.matches("[A-Za-z][A-Za-z0-9.-]*") ? text : quoted(text);
    }

    private static String quoted(String text) {
        return Json.of(json -> json.writeString(text));
    }
}
