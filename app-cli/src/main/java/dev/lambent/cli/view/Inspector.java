package dev.lambent.cli.view;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.Stage;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the values that materials and lights have once settings such as {@code model} have been applied. Only a backend
 * is told those, so this poses as one, to a renderer of its own.
 */
final class Inspector implements AutoCloseable {
    private static final String NAME = "viewer-inspector";
    private static final String TESSELLATION = CommonParameters.TESSELLATION.name();
    private static final Mesh SWATCH = Shapes.plane();

    private final Listener listener = new Listener();
    private final Renderer renderer;

    /**
     * The materials and lights of a scene.
     *
     * @param materials in the order in which they were given
     * @param lights likewise
     */
    record Parts(List<Material> materials, List<Light> lights) {}

    Inspector(Plugins plugins, Diagnostics diagnostics) {
        List<Plugin> all = new ArrayList<>(plugins.all());
        all.add(listener);
        renderer = Document.renderer(Plugins.of(all), diagnostics);
    }

    /** Returns whether the result of {@link #apply} holds all the effect of a setting. */
    static boolean applies(String setting) {
        return Set.of("model", "shading", "filter", "environment").contains(setting)
                || (Stream.of("material.", "light.", "map.").anyMatch(setting::startsWith)
                        && !setting.equals("material." + TESSELLATION));
    }

    /** Returns parts as some settings change them. */
    Parts apply(Parts given, Settings settings) {
        Settings wanted = settings;
        for (String name : settings.names()) {
            wanted = applies(name) && !name.equals("environment") ? wanted : wanted.without(name);
        }
        Scene swatches = Scene.builder()
                .objects(given.materials.stream()
                        .map(material -> SceneObject.of(SWATCH, material))
                        .toList())
                .lights(given.lights)
                .build();
        // Nobody sees the swatches, so displacing them finely would be a waste.
        renderer.render(swatches, wanted.with("backend", NAME).with("material." + TESSELLATION, "1"));
        Parts heard = listener.heard;
        return new Parts(
                IntStream.range(0, given.materials.size())
                        .mapToObj(i -> restored(heard.materials.get(i), given.materials.get(i)))
                        .toList(),
                heard.lights);
    }

    private static Material restored(Material material, Material original) {
        Values values = material.values().without(TESSELLATION);
        return material.withValues(original.values()
                .get(TESSELLATION)
                .map(own -> values.with(TESSELLATION, own, original.values().origin(TESSELLATION)))
                .orElse(values));
    }

    @Override
    public void close() {
        renderer.close();
    }

    private static final class Listener implements Backend, Device {
        private Parts heard = new Parts(List.of(), List.of());

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public Device open(Settings settings, Diagnostics diagnostics) {
            return this;
        }

        @Override
        public Image render(Job job) {
            Stage stage = job.stage();
            heard = new Parts(
                    stage.objects().stream().map(SceneObject::material).toList(), stage.lights());
            return Image.ofSrgb(1, 1, new int[1]);
        }

        @Override
        public void close() {}
    }
}
