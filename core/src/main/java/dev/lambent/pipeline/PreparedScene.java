package dev.lambent.pipeline;

import dev.lambent.assembly.Appearance;
import dev.lambent.assembly.Derivations;
import dev.lambent.assembly.ShaderAssembler;
import dev.lambent.assembly.Workshop;
import dev.lambent.backend.Draw;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A scene with its programs assembled and its meshes completed: everything that does not depend on the camera. */
final class PreparedScene {
    private static final double CREASE_DEGREES = 60;

    /** A scene that is this many of its radii from the origin is moved to it. */
    private static final double FAR_AWAY = 16;

    private final Vector3 origin;
    private final Bounds bounds;
    private final List<Bounds> boxes = new ArrayList<>();
    private final List<Draw> draws = new ArrayList<>();

    private record Use(Material material, boolean colored) {}

    PreparedScene(
            Scene original, Settings settings, Plugins plugins, Derivations derivations, Diagnostics diagnostics) {
        Bounds world = original.bounds();
        origin = world.center().length() > FAR_AWAY * world.radius() ? world.center() : Vector3.ZERO;
        Matrix4 toOrigin = Matrix4.translation(origin.mul(-1));
        bounds = world.transform(toOrigin);
        Workshop workshop = new Workshop(plugins, derivations, origin, diagnostics);
        Scene scene = Overrides.apply(original, settings, workshop);
        ShaderAssembler assembler = new ShaderAssembler(workshop, scene, settings);
        Set<String> warnings = new LinkedHashSet<>();
        Map<Use, Appearance> appearances = new HashMap<>();
        for (SceneObject object : scene.objects()) {
            Use use = new Use(object.material(), object.mesh().attributes().contains(Attribute.COLOR));
            Appearance appearance =
                    appearances.computeIfAbsent(use, key -> assembler.assemble(key.material, key.colored));
            if (object.mesh().triangleCount() > 0) {
                MeshSupply supply = new MeshSupply(object.mesh(), appearance.attributes(), CREASE_DEGREES);
                if (supply.lacks(Attribute.UV)) {
                    warnings.add(object.material()
                            .values()
                            .origin()
                            .describe("a mesh with this material has no texture coordinates; assuming 0, 0"));
                }
                draws.add(appearance.draw(
                        derivations.get(supply), object.transform().then(toOrigin)));
                boxes.add(object.bounds().transform(toOrigin));
            }
        }
        warnings.forEach(diagnostics::warn);
    }

    /** Returns the point of the world that draws, boxes and programs see as zero. */
    Vector3 origin() {
        return origin;
    }

    Bounds bounds() {
        return bounds;
    }

    List<Bounds> boxes() {
        return boxes;
    }

    List<Draw> draws() {
        return draws;
    }
}
