package dev.lambent.backend;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Gives a scene's plugins as expressions, and collects the values that they read. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface Assembly {
    /**
     * Returns a material at a point, lit for each pixel whatever its shading mode.
     *
     * @param colored whether the point's colour comes from the mesh
     */
    MaterialPoint material(Material material, SurfacePoint point, boolean colored);

    /** Returns a light that arrives from directions; any other is part of {@link MaterialPoint#fill()}. */
    Optional<AimedLight> light(Light light);

    /** Returns what a white matte surface shows of the lights that no ray can be aimed at, such as ambient light. */
    Vec3 fill(SurfacePoint point);

    /** Returns the radiance that the lights show along a unit direction; a constant black if none shows any. */
    Vec3 background(Vec3 direction);

    /** Returns radiance as it is seen through the scene's fog from a distance. What the fog adds is a plain colour. */
    Vec3 fogged(Vec3 radiance, Scalar distance);

    /**
     * Returns an output's value at a point.
     *
     * @param depth the distance along the camera's axis
     * @param objectNumber the object's index in {@link Stage#objects()}, plus 1
     */
    Vec3 output(OutputUse output, MaterialPoint at, Scalar depth, Scalar objectNumber);

    /** Returns the program that computes some outputs, with its values. */
    BoundProgram finish(List<Scalar> outputs);

    /** Does the same for a program that is to be kept. The numbers of its first material and first light can be replaced. */
    ProgramTemplate template(List<Scalar> outputs);
}
