package dev.lambent.assembly;

import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Shader;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.output.VisibleSurface;
import dev.lambent.surface.Surface;
import dev.lambent.view.ViewUniforms;
import java.util.List;

/** Turns materials into shaders that give some outputs, one for each target of a pass. */
public record OutputAssembler(List<OutputUse> outputs, CompileContext context) implements MaterialKind.Assembler {
    @Override
    public Appearance assemble(MaterialKind kind) {
        ShaderParts parts = new ShaderParts(context, kind.colored());
        MappedSurface surface = kind.bind(parts.binder).inPixel(parts.pixel);
        // Interpolation leaves each byte of the number near enough to be rounded back.
        Scalar number = parts.varyings
                .interpolate(Uniforms.id())
                .add(0.5)
                .map(Scalar::floor)
                .dot(Vec3.of(65536, 256, 1));
        Scalar depth = ViewUniforms.depth(parts.pixel.position());
        List<Vec3> values = outputs.stream()
                .map(output -> value(output, surface, depth, number, parts.binder))
                .toList();
        boolean blended = surface.material.coverage(kind.colored()) == Shader.Coverage.BLENDED;
        return (blended
                        ? parts.cutOut(
                                values, surface.opacity().atLeast(outputs.get(0).leastOpacity()))
                        : parts.unblended(values, surface))
                .of(surface.material);
    }

    /** Returns an output's value. Every backend gets it from here. */
    static Vec3 value(OutputUse use, Surface surface, Scalar depth, Scalar objectNumber, Binder binder) {
        Vector3 origin = binder.context().origin();
        Vec3 position = surface.point().position().add(Vec3.of(origin.x(), origin.y(), origin.z()));
        VisibleSurface at = new Visible(surface, position, depth, objectNumber);
        return Guard.call(use.output(), () -> use.output().value(new BoundArguments(use.values(), binder), at));
    }

    private record Visible(Surface surface, Vec3 position, Scalar depth, Scalar objectNumber)
            implements VisibleSurface {}
}
