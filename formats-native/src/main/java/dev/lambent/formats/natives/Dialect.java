package dev.lambent.formats.natives;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.util.List;
import java.util.Optional;

/** What one format means by what Assimp gives, and what its file says that Assimp drops. Nodes go by their index. */
interface Dialect {
    /** What a camera sees: a vertical angle in degrees, or if it is orthographic a height in the file's units. */
    record Optics(double extent, boolean orthographic) {}

    /**
     * A lamp, in the file's units.
     *
     * @param type a type of light of ours
     * @param attenuation a, b and c of the falloff 1 / (a + b d + c d^2)
     * @param inner half the angle of a spot's full light, in degrees
     * @param outer half that of all its light
     */
    record Beam(String type, Vector3 color, Vector3 attenuation, double inner, double outer) {}

    /** Returns a node's name as its author saw it, or "" for one that Assimp added. */
    String name(int node);

    /** Returns whether a node is hidden, and with it all below it. */
    default boolean isHidden(int node) {
        return false;
    }

    /** Returns the weight of a morph target of a node's mesh, where no animation gives one. */
    default double restWeight(int node, ImportedScene.Part mesh, int target) {
        return mesh.targets().get(target).weight();
    }

    List<ImportedScene.Clip> clips();

    /** Returns what a camera sees, if it can be used. */
    default Optional<Optics> optics(int node, ImportedScene.Lens lens) {
        return Optional.empty();
    }

    /** Returns what a lamp gives, if it can be used. */
    default Optional<Beam> beam(int node, ImportedScene.Lamp lamp) {
        return Optional.empty();
    }

    /** Returns the axis of its node along which a camera looks. Its +Y is up. */
    default Vector3 cameraAxis() {
        return new Vector3(0, 0, -1);
    }

    default Vector3 lampAxis() {
        return new Vector3(0, 0, -1);
    }

    /** Returns the node at which a camera or a lamp is aimed, whatever its own axes. */
    default Optional<Integer> aim(int node) {
        return Optional.empty();
    }

    Material material(AssimpMaterial source);

    /** Returns a map laid out as a texture's transform says. */
    default TextureMap laid(TextureMap map, String file, UvTransform transform) {
        return transform.applyTo(map, 0.5);
    }

    /** Returns whether a program's name is that of Blender from 2.80 on, whose materials are PBR and whose lamps have watts. */
    static boolean isModernBlender(String program) {
        return program.matches("(?s)Blender\\D*(2\\.[89]|[3-9]\\.|[1-9]\\d).*");
    }

    /** Returns a lamp of Blender's, given its watts and the file's units in a metre. A sun's strength is its irradiance. */
    static Beam ofBlender(Beam lamp, double perMetre) {
        double factor = lamp.type.equals("directional") ? 1 / Math.PI : perMetre * perMetre / (4 * Math.PI * Math.PI);
        return new Beam(lamp.type, lamp.color.mul(factor), new Vector3(0, 0, 1), lamp.inner, lamp.outer);
    }

    /** Returns the vertical angle in degrees of a view whose horizontal one is given in radians. */
    static double vertical(double horizontal, double aspect) {
        return StrictMath.toDegrees(2 * StrictMath.atan(StrictMath.tan(horizontal / 2) / (aspect > 0 ? aspect : 1)));
    }
}
