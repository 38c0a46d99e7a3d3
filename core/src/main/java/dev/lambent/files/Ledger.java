package dev.lambent.files;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.Inventory;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Notes what one load found and missed. Readers may decode images on several threads. */
final class Ledger {
    private final List<Inventory.Picture> images = Collections.synchronizedList(new ArrayList<>());

    /** A reader that tries several spellings of one reference gives each the same origin, which is compared by identity. */
    private final Map<Origin, String> missing = new LinkedHashMap<>();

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
                missing.values().stream().distinct().toList());
    }

    private record Found(String name, Optional<Size> size) implements Inventory.Picture {}

    private record Contents(Scene scene, List<Inventory.Picture> images, List<String> missing) implements Inventory {}
}
