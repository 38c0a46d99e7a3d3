package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.surface.Surface;
import dev.lambent.view.ViewUniforms;
import java.util.function.UnaryOperator;

/**
 * Beer-Lambert absorption inside a closed mesh. No face knows the others, so each front face absorbs all the way to a
 * stop, and each back face gives back what lies between it and the stop. The stop is the nearest opaque surface, which
 * may be inside, or else the far side of the object.
 */
final class Medium {
    /** A back face's factor is at most e to this power, which a float holds; denser media just turn opaque. */
    private static final double DEEPEST = 50;

    private Medium() {}

    static boolean isIn(Arguments material) {
        return material.has(CommonParameters.EXTINCTION);
    }

    /** Returns the layer that a face adds for the medium. */
    static Layer of(BoundMaterial material, ShaderParts parts, UnaryOperator<Radiance> fogged) {
        Vec3 position = parts.pixel.position();
        Vec4 sphere = parts.varyings.interpolate(Uniforms.sphere());
        Scalar middle = ViewUniforms.depth(sphere.xyz());
        Scalar stop =
                ViewUniforms.opaqueDepth(position).max(middle.sub(sphere.w())).min(middle.add(sphere.w()));
        Scalar depth = ViewUniforms.depth(position);
        Scalar length = stop.sub(depth)
                .mul(ViewUniforms.distance(position).div(depth.max(1e-30)))
                .mul(Uniforms.side());
        Surface surface = material.at(parts.pixel);
        Vec3 transmittance = surface.get(CommonParameters.EXTINCTION)
                .map(each ->
                        each.mul(length).negate().clamp(-2 * DEEPEST, DEEPEST).exp());
        return new Layer(
                fogged.apply(Radiance.plain(surface.get(CommonParameters.HALO)))
                        .mul(transmittance.map(Scalar::oneMinus)),
                transmittance);
    }
}
