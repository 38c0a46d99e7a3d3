package dev.lambent.assembly;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Light;
import dev.lambent.scene.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A scene's lights. Those of one type that set the same keys share one loop, so a program's size is not their count. */
public final class LightRig {
    private static final int MOST_IN_A_LOOP = 1 << 16;

    private final List<Group> groups = new ArrayList<>();

    private record Group(LightSource source, List<Light> lights) {}

    /** What lights must have in common to share code: all but the numbers. */
    private record Structure(String type, Set<String> keys, List<Value> plainValues) {}

    /** Checks and groups lights. */
    public LightRig(List<Light> lights, Plugins plugins) {
        Schema schema = new Schema(plugins);
        Map<Structure, Group> open = new HashMap<>();
        for (Light light : lights) {
            schema.check(light);
            List<Value> plain = schema.parameters(light).stream()
                    .filter(parameter -> !parameter.isNumeric())
                    .map(parameter -> parameter.valueIn(light.values()))
                    .toList();
            Structure structure = new Structure(light.type(), light.values().names(), plain);
            Group group = open.get(structure);
            if (group == null || group.lights.size() == MOST_IN_A_LOOP) {
                group = new Group(schema.source(light), new ArrayList<>());
                open.put(structure, group);
                groups.add(group);
            }
            group.lights.add(light);
        }
    }

    /** Returns the sum over all lights. */
    Vec3 illuminate(LitSurface receiver, Binder binder) {
        Vec3 total = Vec3.ZERO;
        for (Group group : groups) {
            List<Light> lights = group.lights;
            total = lights.size() == 1
                    ? total.add(
                            one(group.source, new BoundArguments(lights.get(0).values(), binder), receiver))
                    : Loop.sum(
                            binder.uniform("lights", lights.size()),
                            MOST_IN_A_LOOP,
                            total,
                            index -> one(group.source, new TableArguments(lights, index, binder), receiver));
        }
        return total;
    }

    private static Vec3 one(LightSource source, Arguments light, LitSurface receiver) {
        Vec3 power = light.get(CommonParameters.COLOR).mul(light.get(CommonParameters.INTENSITY));
        return Guard.call(source, () -> source.illuminate(light, receiver)).mul(power);
    }
}
