package dev.lambent.cli;

import dev.lambent.Frame;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What {@code bench} prints.
 *
 * @param times those of the timed frames
 * @param warmUpFrames how many came before them
 * @param backend the backend's name
 * @param last the last frame
 */
record BenchReport(FrameTimes times, int warmUpFrames, String backend, Frame last) {
    String text() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "median %.2f ms (min %.2f, mean %.2f, max %.2f) over %d frames of %s on %s",
                times.median(),
                times.min(),
                times.mean(),
                times.max(),
                times.count(),
                size(),
                backend));
        details().forEach((name, value) -> text.append(System.lineSeparator() + "  " + name + ": " + value));
        return text.toString();
    }

    String json() {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeNumberField("medianMs", toMicrosecond(times.median()));
            json.writeNumberField("minMs", toMicrosecond(times.min()));
            json.writeNumberField("meanMs", toMicrosecond(times.mean()));
            json.writeNumberField("maxMs", toMicrosecond(times.max()));
            json.writeNumberField("frames", times.count());
            json.writeNumberField("warmUpFrames", warmUpFrames);
            json.writeStringField("size", size());
            json.writeStringField("backend", backend);
            json.writeObjectFieldStart("details");
            for (Map.Entry<String, String> detail : details().entrySet()) {
                json.writeStringField(detail.getKey(), detail.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        });
    }

    private Map<String, String> details() {
        return new TreeMap<>(last.details());
    }

    private String size() {
        return last.image().width() + "x" + last.image().height();
    }

    private static double toMicrosecond(double milliseconds) {
        return Math.rint(milliseconds * 1000) / 1000;
    }
}
