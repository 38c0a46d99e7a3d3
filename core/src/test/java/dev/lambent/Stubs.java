package dev.lambent;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The least set of plugins that can render, with a backend that records its passes. */
final class Stubs {
    static final Parameter<Vec3> TINT = Parameter.color("tint", 0.5, "");
    static final Parameter<Scalar> SHININESS = Parameter.number("shininess", 1, "");
    static final Setting<String> KNOB = Setting.text("knob", "", "");

    final List<Pass> passes = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    record Model(String name, List<Parameter<?>> parameters, Function<Surface, Vec3> formula)
            implements ReflectionModel {
        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return formula.apply(surface);
        }
    }

    record Lamp(String name, List<Parameter<?>> parameters) implements LightSource {
        @Override
        public Vec3 illuminate(Arguments light, Receiver receiver) {
            return receiver.reflect(receiver.point().normal());
        }
    }

    record PerPixel(String name) implements ShadingMode {
        @Override
        public Vec3 shade(Shading shading) {
            return shading.perPixel(shading::light);
        }
    }

    record Unchanged(String name) implements ToneMapper {
        @Override
        public Vec3 map(Vec3 color) {
            return color;
        }
    }

    record Recorder(String name, List<Setting<?>> settings, Stubs log) implements Backend {
        @Override
        public Device open(Settings given, Diagnostics diagnostics) {
            log.events.add("open " + name);
            return new Device() {
                @Override
                public Image render(Job job) {
                    return job.rasterize((pass, monitor) -> {
                        log.passes.add(pass);
                        return Collections.nCopies(
                                pass.images(),
                                Image.ofSrgb(
                                        pass.size().width(),
                                        pass.size().height(),
                                        new int
                                                [pass.size().width()
                                                        * pass.size().height()]));
                    });
                }

                @Override
                public void close() {
                    log.events.add("close " + name);
                }
            };
        }
    }

    Plugins plugins(Plugin... more) {
        List<Plugin> all = new ArrayList<>(List.of(
                new Model("paint", List.of(TINT, SHININESS), surface -> surface.get(TINT)),
                new Lamp("lamp", List.of()),
                new PerPixel("phong"),
                new Unchanged("neutral"),
                new Recorder("software", List.of(KNOB), this),
                new Recorder("other", List.of(), this)));
        all.addAll(List.of(more));
        return Plugins.of(all);
    }

    Renderer.Builder renderer(Plugin... more) {
        return Renderer.builder()
                .plugins(plugins(more))
                .diagnostics(warnings::add)
                .settings(Settings.of("size", "8x6"));
    }

    static SceneObject triangle(Material material) {
        return SceneObject.of(
                Mesh.builder(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}).build(), material);
    }

    static Scene.Builder scene(Material material) {
        return Scene.builder().add(triangle(material)).add(Light.of("lamp"));
    }

    Pass lastPass() {
        return passes.get(passes.size() - 1);
    }

    Shader lastShader() {
        return lastPass().draws().get(0).front().orElseThrow();
    }

    /** Returns the red of the last shader where every varying is 1. */
    double lastRed() {
        return new Evaluator(lastShader().bindPixel(lastPass())).evaluate(input -> 1)[0];
    }
}
