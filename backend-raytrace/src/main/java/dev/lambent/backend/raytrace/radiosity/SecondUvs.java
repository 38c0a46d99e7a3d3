package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.texture.TextureMapping;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Takes a material's maps off the second UV set of a mesh, where that is about to be replaced.
 *
 * @param mesh the mesh with its own sets
 * @param plugins among which are the mappings that read the sets
 * @param diagnostics is told of maps that are lost
 */
record SecondUvs(Mesh mesh, Plugins plugins, Diagnostics diagnostics) {
    private static final String KEY = CommonParameters.MAPPING.name();

    private Stream<String> mappingsOf(int uvSet) {
        return plugins.all(TextureMapping.KIND).stream()
                .filter(mapping -> mapping.uvSet().equals(OptionalInt.of(uvSet)))
                .map(TextureMapping::name);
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
        if (mappingsOf(1).noneMatch(second -> map.values().get(KEY).equals(Optional.of(new Value.Text(second))))) {
            return Optional.of(vacate(map));
        }
        Set<Attribute> attributes = mesh.attributes();
        if (!attributes.contains(Attribute.UV2)
                || (attributes.contains(Attribute.UV)
                        && Arrays.equals(mesh.values(Attribute.UV), mesh.values(Attribute.UV2)))) {
            String first = mappingsOf(0)
                    .findFirst()
                    .orElseThrow(() -> map.values().origin().error("no plugin reads the first UV set"));
            return Optional.of(vacate(map).with(KEY, first));
        }
        diagnostics.warn(map.values()
                .origin()
                .describe(name + " is left out: the mesh's second UV set overlaps, leaves 0 to 1 or has too narrow"
                        + " gutters, so the light map replaces it"));
        return Optional.empty();
    }
}
