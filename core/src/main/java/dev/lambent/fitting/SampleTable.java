package dev.lambent.fitting;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.DataFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads BRDF samples from CSV, as scripts and spreadsheets write it. Lines above the header, and other columns, are skipped. */
final class SampleTable {
    private static final int MOST_ROWS = 1 << 21;
    private static final List<String> ANGLES = List.of("theta_i", "phi_i", "theta_o", "phi_o");
    private static final List<List<String>> CHANNELS =
            List.of(List.of("r", "g", "b"), List.of("red", "green", "blue"), List.of("brdf", "brdf", "brdf"));
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** A spreadsheet's errors, such as #DIV/0!, begin in the same way. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A$|[A-Z/0]++[!?]$)");

    private final DataFile file;
    private final Iterator<String> lines;
    private int line;
    private char delimiter;
    private List<String> header = List.of();
    private List<Integer> columns = List.of();
    private double steepest;

    SampleTable(DataFile file) {
        this.file = file;
        lines = file.text().lines().iterator();
    }

    List<BrdfSample> samples() {
        readHeader();
        List<BrdfSample> samples = new ArrayList<>();
        while (lines.hasNext()) {
            List<String> cells = cells(nextLine());
            if (cells.stream().allMatch(String::isEmpty)
                    || COMMENT.matcher(cells.get(0)).lookingAt()) {
                continue;
            }
            if (samples.size() == MOST_ROWS) {
                throw file.error(line, "a table may have at most " + MOST_ROWS + " samples");
            }
            sample(cells).ifPresent(samples::add);
        }
        if (samples.isEmpty()) {
            throw file.error("there are no samples above the horizon");
        }
        if (steepest > 0 && steepest < 1.6) {
            throw file.error("no theta is above 1.6, so the angles seem to be in radians; give them in degrees");
        }
        return samples;
    }

    private String nextLine() {
        line++;
        return lines.next();
    }

    private void readHeader() {
        while (lines.hasNext()) {
            String text = nextLine().replaceFirst("^#", "");
            for (char candidate : new char[] {',', ';', '\t', '|'}) {
                delimiter = candidate;
                header = cells(text).stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                        .toList();
                if (header.size() > 1 && ANGLES.stream().anyMatch(header::contains)) {
                    List<String> channels = CHANNELS.stream()
                            .filter(names -> names.stream().anyMatch(header::contains))
                            .findFirst()
                            .orElse(CHANNELS.get(0));
                    columns = Stream.concat(ANGLES.stream(), channels.stream())
                            .map(this::column)
                            .toList();
                    return;
                }
            }
        }
        throw file.error("no line names the columns; the header is theta_i,phi_i,theta_o,phi_o,r,g,b");
    }

    private int column(String name) {
        int count = Collections.frequency(header, name);
        if (count != 1) {
            throw file.error(line, "the header must have one column \"" + name + "\", but has " + count);
        }
        return header.indexOf(name);
    }

    /** Only numbers and names are read, so quotes serve just to hide delimiters. */
    private List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == delimiter && !quoted)) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(text.charAt(i) == '\u00a0' ? ' ' : text.charAt(i));
            }
        }
        return cells;
    }

    /** A sample on the horizon says nothing, since the cosine hides it. */
    private Optional<BrdfSample> sample(List<String> cells) {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw file.error(line, "this row has " + cells.size() + " cells, but the header " + header.size());
        }
        double[] row =
                columns.stream().mapToDouble(column -> number(cells, column)).toArray();
        double theta = Math.max(Math.abs(row[0]), Math.abs(row[2]));
        if (theta > 90) {
            throw file.error(line, "theta is at most 90 degrees from the normal, not " + Numbers.format(theta));
        }
        steepest = Math.max(steepest, theta);
        // Noise, and colours outside sRGB, give small negative values.
        Color brdf = new Color(Math.max(0, row[4]), Math.max(0, row[5]), Math.max(0, row[6]));
        if (Math.max(row[4], Math.max(row[5], row[6])) < -BrdfSamples.FLOOR) {
            throw file.error(line, "the BRDF is negative; leave out the rows that were not measured");
        }
        return theta == 90
                ? Optional.empty()
                : Optional.of(new BrdfSample(direction(row[0], row[1]), direction(row[2], row[3]), brdf));
    }

    private static Vector3 direction(double theta, double phi) {
        return Geometry.direction(Math.toRadians(theta), Math.toRadians(phi));
    }

    /** Where commas do not part the cells, one is a decimal mark: no angle or BRDF is written in thousands. */
    private double number(List<String> cells, int column) {
        String cell = column < cells.size() ? cells.get(column) : "";
        String text = (delimiter == ',' ? cell : cell.replace(',', '.')).replace('\u2212', '-');
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Float.isFinite((float) value)) {
            throw file.error(
                    line,
                    header.get(column) + " must be a number, not \"" + cell.substring(0, Math.min(cell.length(), 40))
                            + "\"");
        }
        return value;
    }
}
