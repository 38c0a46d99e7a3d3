package dev.lambent.formats.mesh;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ReaderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a setting such as {@code camera} or {@code animation} chooses from a file. */
public final class Choices {
    private Choices() {}

    /** Returns the index that a setting gives, unless it is unset. A name wins over an index that is spelt the same. */
    public static Optional<Integer> choose(Setting<String> setting, List<String> names, Path file, Settings settings) {
        String wanted = settings.get(setting);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }

        if (names.contains(wanted)) {
            return Optional.of(names.indexOf(wanted));
        }
        if (wanted.matches("[0-9]{1,9}") && Integer.parseInt(wanted) < names.size()) {
            return Optional.of(Integer.valueOf(wanted));
        }
        String known = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).isEmpty() ? Integer.toString(i) : i + " " + Encodings.quote(names.get(i)))
                .collect(Collectors.joining(", "));
        throw settings.origin(setting.name())
                .error(file + " has no " + setting.name() + " " + Encodings.quote(wanted) + "; it has "
                        + (known.isEmpty() ? "none" : known));
    }

    /** Returns the indices of the animations that pose a file, which are none if it is drawn at rest. */
    public static List<Integer> animations(List<String> names, Path file, Settings settings, Warnings warnings) {
        String wanted = settings.get(ReaderSettings.ANIMATION);
        if (wanted.isEmpty() && !settings.has(ReaderSettings.TIME)) {
            return List.of();
        }
        if (names.isEmpty()) {
            warnings.once(Origin.of(file), "the file has no animations; drawing it at rest");
            return List.of();
        }
        return wanted.equals("all") && !names.contains(wanted)
                ? IntStream.range(0, names.size()).boxed().toList()
                : List.of(
                        choose(ReaderSettings.ANIMATION, names, file, settings).orElse(0));
    }
}
