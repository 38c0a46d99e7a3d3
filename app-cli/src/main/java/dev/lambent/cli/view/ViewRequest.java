package dev.lambent.cli.view;

import dev.lambent.scene.Camera;
import dev.lambent.scene.PartName;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what the window shows, besides the content of files.
 *
 * @param file the scene or model
 * @param size of the picture, in the screen's pixels
 * @param camera where the user has moved to, if anywhere
 * @param shared changes to the settings that both sides have in common
 * @param hidden the parts that are left out on both sides
 * @param viewportEdits one, or the two of a split view
 */
record ViewRequest(
        Path file,
        Size size,
        Optional<Camera> camera,
        Map<String, String> shared,
        Set<PartName> hidden,
        List<ViewportEdits> viewportEdits) {
    static ViewRequest of(Path file, Size size) {
        return new ViewRequest(file, size, Optional.empty(), Map.of(), Set.of(), List.of(ViewportEdits.UNCHANGED));
    }

    /** Returns this for another file, without what only made sense for the last one. */
    ViewRequest opening(Path other) {
        List<ViewportEdits> kept = viewportEdits.stream()
                .map(edits -> new ViewportEdits(edits.settings(), Map.of(), LightSelection.OWN))
                .toList();
        return new ViewRequest(other, size, Optional.empty(), Map.of(), Set.of(), kept);
    }

    ViewRequest resized(Size changed) {
        return new ViewRequest(file, changed, camera, shared, hidden, viewportEdits);
    }

    ViewRequest seenFrom(@Nullable Camera moved) {
        return new ViewRequest(file, size, Optional.ofNullable(moved), shared, hidden, viewportEdits);
    }

    ViewRequest sharing(String setting, @Nullable String text) {
        Map<String, String> changed = new HashMap<>(shared);
        changed.compute(setting, (name, old) -> text);
        return new ViewRequest(file, size, camera, Map.copyOf(changed), hidden, viewportEdits);
    }

    ViewRequest hiding(Set<PartName> parts) {
        return new ViewRequest(file, size, camera, shared, Set.copyOf(parts), viewportEdits);
    }

    ViewRequest with(List<ViewportEdits> changed) {
        return new ViewRequest(file, size, camera, shared, hidden, List.copyOf(changed));
    }
}
