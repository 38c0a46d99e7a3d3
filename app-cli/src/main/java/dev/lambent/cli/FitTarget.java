package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Origin;
import dev.lambent.fitting.BrdfSample;
import dev.lambent.fitting.BrdfSamples;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What {@code lambent fit} fits to.
 *
 * @param material the material, unless the target is a table
 * @param rows the table's rows, or none
 * @param sources the files that were read
 */
record FitTarget(BrdfSamples samples, Optional<Material> material, List<BrdfSample> rows, List<Path> sources) {
    static final Setting<Integer> OBJECT = Setting.integer(
            "object", 0, 0, Integer.MAX_VALUE, "Which object of a scene has the target material, counted from 1");

    static FitTarget read(Invocation invocation, Renderer renderer) {
        Path file = invocation.input();
        String name = file.toString().toLowerCase(Locale.ROOT);
        int object = invocation.flags(List.of(OBJECT)).get(OBJECT);
        boolean table = Stream.of(".csv", ".tsv", ".txt").anyMatch(name::endsWith);
        boolean measured = Stream.of(".bsdf", ".binary").anyMatch(name::endsWith);
        if (object > 0 && (table || measured)) {
            throw invocation.badUsage("--object applies only to a scene or model file");
        }
        if (table) {
            List<BrdfSample> rows = BrdfSample.readCsv(DataFile.read(file));
            return new FitTarget(BrdfSamples.of(rows), Optional.empty(), rows, List.of(file));
        }
        if (measured) {
            return of(Material.of("measured").with("file", DataFile.read(file)), List.of(file), renderer);
        }
        Scene scene = renderer.load(file);
        Material material =
                chosen(renderer.resolve(scene, Settings.NONE), scene.objects().size(), object, Origin.of(file));
        if (material.values().names().stream().anyMatch(key -> key.endsWith("Map"))) {
            invocation.log().warn(Origin.of(file).describe("the material has maps, which are read at u = v = 0 only"));
        }
        return of(material, scene.sources(), renderer);
    }

    private static FitTarget of(Material material, List<Path> sources, Renderer renderer) {
        return new FitTarget(BrdfSamples.of(material, renderer.plugins()), Optional.of(material), List.of(), sources);
    }

    /** Steps may add objects, such as the ground, after the file's own. */
    private static Material chosen(Scene scene, int count, int object, Origin origin) {
        List<Material> materials =
                scene.objects().stream().limit(count).map(SceneObject::material).toList();
        if (materials.size() < Math.max(1, object)) {
            throw origin.error("it has " + materials.size() + " objects, so there is no object " + Math.max(1, object));
        }
        if (object == 0 && Set.copyOf(materials).size() > 1) {
            throw origin.error("it has several materials; choose one with --object, from 1 to " + materials.size());
        }
        return materials.get(Math.max(0, object - 1));
    }
}
