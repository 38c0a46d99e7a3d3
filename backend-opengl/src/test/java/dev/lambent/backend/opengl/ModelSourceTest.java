package dev.lambent.backend.opengl;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelSourceTest {
    private static final Parameter<Vec3> TINT = Parameter.color("tint", 1, "Colour");
    private static final Parameter<Scalar> POWER = Parameter.number("power", 8, "Exponent");

    @Test
    void aModelCompilesAndCanBeCalled() {
        ReflectionModel model = new ReflectionModel() {
            @Override
            public String name() {
                return "my-gloss";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return List.of(TINT, POWER);
            }

            @Override
            public Vec3 reflect(Surface surface, Directions at) {
                return surface.get(TINT).mul(at.nDotH().pow(surface.get(POWER)));
            }
        };
        String function = ModelProbe.glsl("my-gloss", Plugins.of(List.of(model)));
        String arguments = function.substring(function.indexOf('('), function.indexOf(')') + 1)
                .replaceAll(" (in|u)_\\w+", "(0.5)");
        String source = "#version 330 core\n" + function + "out vec3 color; void main() { color = lambent_my_gloss"
                + arguments + "; }";
        Fixtures.assertCompiles(source);
    }
}
