package dev.lambent.cli.view;

import dev.lambent.light.LightSource;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Light;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which lights shine.
 *
 * @param studio whether the studio stands in for the scene's own lights
 * @param added those that follow them
 * @param off the positions, among both together, of those that are switched off
 */
record LightSelection(boolean studio, List<Light> added, Set<Integer> off) {
    static final LightSelection OWN = new LightSelection(false, List.of(), Set.of());

    LightSelection adding(Light light) {
        return new LightSelection(
                studio, Stream.concat(added.stream(), Stream.of(light)).toList(), off);
    }

    LightSelection switched(int index, boolean on) {
        Set<Integer> changed = new HashSet<>(off);
        if (on) {
            changed.remove(index);
        } else {
            changed.add(index);
        }
        return new LightSelection(studio, added, Set.copyOf(changed));
    }

    /** Returns a light that stands above and to one side of a scene, aims at it, and is about as bright as day. */
    static Light placed(LightSource source, Bounds scene) {
        Vector3 away = new Vector3(0.8, 2, 1.2).mul(scene.radius() > 0 ? scene.radius() : 1);
        Light light = Light.of(source.name());
        for (Parameter<?> parameter : source.parameters()) {
            if (parameter.type() == Parameter.Type.POINT) {
                light = light.with(parameter.name(), scene.center().add(away))
                        .with(CommonParameters.INTENSITY.name(), away.dot(away));
            } else if (parameter.type() == Parameter.Type.DIRECTION) {
                light = light.with(parameter.name(), away.mul(-1).normalize());
            }
        }
        return light;
    }
}
