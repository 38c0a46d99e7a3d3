package dev.lambent.cli.view;

import dev.lambent.math.Bounds;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the controls of one side start from: its scene under its settings, before the user's values for parameters.
 *
 * @param materials each distinct one
 * @param lights all, also those that are off
 * @param fog if there is any
 * @param effects in their order
 * @param bounds of the objects
 */
record SceneSummary(
        List<Material> materials, List<Light> lights, Optional<Fog> fog, List<Effect> effects, Bounds bounds) {
    /** Returns the maps of all materials. */
    Stream<TextureMap> maps() {
        return materials.stream()
                .flatMap(material ->
                        material.values().names().stream().flatMap(name -> material.values().get(name).stream()))
                .flatMap(value -> value instanceof Value.Maps maps ? maps.layers().stream() : Stream.empty());
    }
}
