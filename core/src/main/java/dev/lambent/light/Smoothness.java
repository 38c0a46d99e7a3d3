package dev.lambent.light;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How quickly a surface's reflection changes with the direction of the light, which tells a light of some size how finely to
 * sum it.
 *
 * @param matte its albedo, if it is all Lambert's
 * @param aboutMirror the width of its highlight about the mirror direction, in radians
 * @param elsewhere the width of its narrowest lobe anywhere else
 */
@API(status = API.Status.EXPERIMENTAL)
public record Smoothness(Optional<Vec3> matte, Scalar aboutMirror, Scalar elsewhere) {}
