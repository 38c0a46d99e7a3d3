package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Takes a material's maps off the second UV set of a mesh, where that is about to be replaced.
 *
 * @param mesh the mesh with its own sets
 * @param diagnostics is told of maps that are lost
 */
record SecondUvs(Mesh mesh, Diagnostics diagnostics) {
    private static final String KEY = CommonParameters.MAPPING.name();
    private static final Value SECOND = new Value.Text("uv2");

    /** Returns layers in which those that name no mapping name the second set. */
    static Value byDefault(List<TextureMap> layers) {
        return new Value.Maps(layers.stream()
                .map(map -> map.values().get(KEY).isPresent() ? map : map.with(KEY, SECOND))
                .toList());
    }

    <T extends Configured<T>> T vacate(T owner) {
        T result = owner;
        for (String name : owner.values().names()) {
            if (owner.values().get(name).orElseThrow() instanceof Value.Maps maps) {
                result = result.with(
                        name,
                        new Value.Maps(maps.layers().stream()
                                .flatMap(map -> moved(name, map).stream())
                                .toList()));
            }
        }
        return result;
    }

    private Optional<TextureMap> moved(String name, TextureMap map) {
        if (!map.values().get(KEY).equals(Optional.of(SECOND))) {
            return Optional.of(vacate(map));
        }
        Set<Attribute> attributes = mesh.attributes();
        if (!attributes.contains(Attribute.UV2)
                || (attributes.contains(Attribute.UV)
                        && Arrays.equals(mesh.values(Attribute.UV), mesh.values(Attribute.UV2)))) {
            return Optional.of(vacate(map).with(KEY, "uv"));
        }
        diagnostics.warn(map.values()
                .origin()
                .describe(name + " is left out: the mesh's second UV set overlaps, leaves 0 to 1 or has too narrow"
                        + " gutters, so the light map replaces it"));
        return Optional.empty();
    }
}
