package dev.lambent.files;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that another names, also when the name was written on another machine. */
final class References {
    private References() {}

    static Optional<Path> resolve(Path from, String reference, Origin origin, Diagnostics diagnostics) {
        Path folder = from.resolveSibling("");
        String slashed = reference.replace('\\', '/');
        try {
            Path exact = folder.resolve(slashed).normalize();
            if (Files.isRegularFile(exact)) {
                return Optional.of(exact);
            }
        } catch (InvalidPathException foreign) {
            diagnostics.debug(origin.describe(foreign.getReason()));
        }
        List<String> steps = List.of(slashed.split("/", -1));
        for (int skipped = 0; skipped < steps.size(); skipped++) {
            Optional<Path> guess = ignoringCase(folder, steps.subList(skipped, steps.size()));
            if (guess.isPresent()) {
                diagnostics.warn(origin.describe("there is no \"" + reference + "\"; assuming " + guess.get()));
                return guess;
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> ignoringCase(Path folder, List<String> steps) {
        Optional<Path> at = Optional.of(folder);
        for (String step : steps) {
            at = at.flatMap(parent ->
                    step.equals(".") || step.equals("..") ? Optional.of(parent.resolve(step)) : child(parent, step));
        }
        return at.map(Path::normalize).filter(Files::isRegularFile);
    }

    private static Optional<Path> child(Path folder, String name) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> String.valueOf(child.getFileName()).equalsIgnoreCase(name))
                    .min(Comparator.naturalOrder());
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }
}
