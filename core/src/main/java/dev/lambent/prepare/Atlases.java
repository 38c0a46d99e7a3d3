package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.geometry.UvCoverage;
import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Topology;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells each image which of its texels the meshes show, so that the gaps between them stay out of its mip levels. */
final class Atlases {
    /** A map with any of these is not read at the mesh's own coordinates. */
    private static final List<String> MOVING = List.of("mapping", "scale", "rotation", "offset");

    private Atlases() {}

    /** Arrays compare by identity, and the poses of a mesh share these two. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Layout(float[] uvs, int[] corners) {}

    private record UsedTexels(int width, int height, Set<Layout> layouts) implements Derivation<Optional<BitSet>> {
        @Override
        public Optional<BitSet> compute() {
            UvCoverage coverage = new UvCoverage(width, height);
            boolean atlas = layouts.stream().allMatch(layout -> coverage.add(layout.uvs, layout.corners));
            return Optional.of(coverage.texels()).filter(texels -> atlas && texels.cardinality() < width * height);
        }
    }

    /** Bits compare by value, so meshes that are made anew for each frame keep their image and its levels. */
    private record Marked(Image image, BitSet texels) implements Derivation<Image> {
        @Override
        public Image compute() {
            return image.withUsedTexels(texels);
        }
    }

    private record Replaced(SceneObject object, Map<Image, Image> images) implements Derivation<SceneObject> {
        @Override
        public SceneObject compute() {
            Values values = object.material().values();
            for (String name : values.names()) {
                if (values.get(name).orElseThrow() instanceof Value.Maps maps) {
                    values = values.with(
                            name,
                            new Value.Maps(
                                    maps.layers().stream().map(this::replaced).toList()),
                            values.origin(name));
                }
            }
            return object.withMaterial(object.material().withValues(values));
        }

        private TextureMap replaced(TextureMap map) {
            return imageOf(map)
                    .map(images::get)
                    .map(marked -> map.withValues(map.values()
                            .with(
                                    "file",
                                    new Value.Images(List.of(marked)),
                                    map.values().origin("file"))))
                    .orElse(map);
        }
    }

    /** Returns some objects with their atlases marked. Those that have none stay as they are. */
    static List<SceneObject> markedIn(List<SceneObject> objects, CompileContext context) {
        Map<Image, Set<Layout>> layouts = new HashMap<>();
        for (SceneObject object : objects) {
            for (Image image : imagesOf(object)) {
                layouts.computeIfAbsent(image, key -> new HashSet<>())
                        .add(new Layout(
                                object.mesh().values(Attribute.UV),
                                object.mesh().indices()));
            }
        }
        Map<Image, Image> marked = new HashMap<>();
        layouts.forEach((image, users) -> context.derive(new UsedTexels(image.width(), image.height(), users))
                .ifPresent(texels -> marked.put(image, context.derive(new Marked(image, texels)))));
        if (marked.isEmpty()) {
            return objects;
        }
        List<SceneObject> result = new ArrayList<>();
        for (SceneObject object : objects) {
            Map<Image, Image> own = new HashMap<>();
            imagesOf(object).forEach(image -> own.computeIfAbsent(image, marked::get));
            result.add(own.isEmpty() ? object : context.derive(new Replaced(object, own)));
        }
        return List.copyOf(result);
    }

    private static List<Image> imagesOf(SceneObject object) {
        Mesh mesh = object.mesh();
        if (mesh.topology() != Topology.TRIANGLES || !mesh.attributes().contains(Attribute.UV)) {
            return List.of();
        }
        List<Image> images = new ArrayList<>();
        Values values = object.material().values();
        for (String name : values.names()) {
            if (values.get(name).orElseThrow() instanceof Value.Maps maps) {
                maps.layers().forEach(map -> imageOf(map).ifPresent(images::add));
            }
        }
        return images;
    }

    private static Optional<Image> imageOf(TextureMap map) {
        return map.values().get("file").orElse(null) instanceof Value.Images files
                        && files.images().size() == 1
                        && map.type()
                                .equals(TextureMap.of(files.images().get(0)).type())
                        && MOVING.stream().noneMatch(map.values().names()::contains)
                ? Optional.of(files.images().get(0))
                : Optional.empty();
    }
}
