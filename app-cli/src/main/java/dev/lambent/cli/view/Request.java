package dev.lambent.cli.view;

import dev.lambent.scene.Camera;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what the window shows, besides the content of files.
 *
 * @param file the scene or model
 * @param size of the picture, in the screen's pixels
 * @param camera where the user has moved to, if anywhere
 * @param shared changes to the settings that both sides have in common
 * @param looks one, or the two of a split view
 */
record Request(Path file, Size size, Optional<Camera> camera, Map<String, String> shared, List<Look> looks) {
    static Request of(Path file, Size size) {
        return new Request(file, size, Optional.empty(), Map.of(), List.of(Look.UNCHANGED));
    }

    /** Returns this for another file, without what only made sense for the last one. */
    Request opening(Path other) {
        List<Look> kept = looks.stream()
                .map(look -> new Look(look.settings(), Map.of(), Lighting.OWN))
                .toList();
        return new Request(other, size, Optional.empty(), Map.of(), kept);
    }

    Request resized(Size changed) {
        return new Request(file, changed, camera, shared, looks);
    }

    Request seenFrom(@Nullable Camera moved) {
        return new Request(file, size, Optional.ofNullable(moved), shared, looks);
    }

    Request sharing(String setting, @Nullable String text) {
        Map<String, String> changed = new HashMap<>(shared);
        changed.compute(setting, (name, old) -> text);
        return new Request(file, size, camera, Map.copyOf(changed), looks);
    }

    Request with(List<Look> changed) {
        return new Request(file, size, camera, shared, List.copyOf(changed));
    }
}
