package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.LightProbe;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/** Models as a third party writes them: nothing but {@code reflect}. */
final class ReflectOnly {
    private ReflectOnly() {}

    /** Returns a material like the given one, but whose model offers no shortcut. */
    static LightProbe probe(Light light, Material material) {
        return LightProbe.of(light, Material.of("bare").withValues(material.values()), plugins(material));
    }

    static ModelProbe model(Material material) {
        return ModelProbe.of(Material.of("bare").withValues(material.values()), plugins(material));
    }

    private static Plugins plugins(Material material) {
        ReflectionModel model = material.type().equals("minnaert")
                ? new Minnaert()
                : Angles.PLUGINS.get(
                        ReflectionModel.KIND, material.type(), material.values().origin());
        return Plugins.of(List.of(new Bare(model), new EnvironmentLight(), new AreaLight()));
    }

    private record Bare(ReflectionModel model) implements ReflectionModel {
        @Override
        public String name() {
            return "bare";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return model.parameters();
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return model.reflect(surface, at);
        }
    }

    private static final class Minnaert implements ReflectionModel {
        @Override
        public String name() {
            return "minnaert";
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(at.nDotL().mul(at.nDotV()).pow(-0.3).mul(at.nDotL()).mul(0.8 / Math.PI));
        }
    }
}
