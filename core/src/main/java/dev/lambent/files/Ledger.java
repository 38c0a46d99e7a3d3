package dev.lambent.files;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.Inventory;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Notes what one load found and missed. Readers may decode images on several threads. */
final class Ledger {
    private final List<Inventory.Picture> images = Collections.synchronizedList(new ArrayList<>());

    /** A reader that tries several spellings of one reference gives each the same origin, which is compared by identity. */
    private final Map<Origin, String> missing = new LinkedHashMap<>();

    private final Map<String, List<String>> choices = new TreeMap<>();

    /** A setting applies to every model of a scene, so the names that later ones add come after the first one's. */
    void offer(String setting, List<String> names) {
        if (!names.isEmpty()) {
            choices.merge(setting, List.copyOf(names), (known, more) -> {
                Set<String> listed = new HashSet<>(known);
                return Stream.concat(known.stream(), more.stream().filter(name -> !name.isEmpty() && listed.add(name)))
                        .toList();
            });
        }
    }

    void reference(String text, Origin origin, boolean found) {
        if (found) {
            missing.remove(origin);
        } else {
            missing.putIfAbsent(origin, text);
        }
    }

    Image image(Origin origin, Supplier<Image> decoding) {
        Optional<Size> size = Optional.empty();
        try {
            Image image = decoding.get();
            size = Optional.of(new Size(image.width(), image.height()));
            return image;
        } finally {
            images.add(new Found(origin.toString(), size));
        }
    }

    Inventory inventory(Scene scene) {
        return new Contents(
                scene,
                images.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Inventory.Picture::name))
                        .toList(),
                missing.values().stream().distinct().toList(),
                Collections.unmodifiableMap(new TreeMap<>(choices)));
    }

    private record Found(String name, Optional<Size> size) implements Inventory.Picture {}

    private record Contents(
            Scene scene, List<Inventory.Picture> images, List<String> missing, Map<String, List<String>> choices)
            implements Inventory {}
}
