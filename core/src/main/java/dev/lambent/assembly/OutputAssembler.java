package dev.lambent.assembly;

import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.internal.Names;
import dev.lambent.math.Vector3;
import dev.lambent.output.VisibleSurface;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.view.ViewUniforms;
import java.util.List;
import java.util.Map;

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
    static Vec3 value(OutputUse use, MappedSurface surface, Scalar depth, Scalar objectNumber, Binder binder) {
        Vector3 origin = binder.context().origin();
        Vec3 position = surface.point().position().add(Vec3.of(origin.x(), origin.y(), origin.z()));
        VisibleSurface at = new Visible(
                surface, position, depth, objectNumber, binder.context().diagnostics());
        return Guard.call(use.output(), () -> use.output().value(new BoundArguments(use.values(), binder), at));
    }

    private record Visible(
            MappedSurface surface, Vec3 position, Scalar depth, Scalar objectNumber, Diagnostics diagnostics)
            implements VisibleSurface {
        @Override
        public Vec3 named(String name, Vec3 toLight) {
            ReflectionModel model = surface.material.model;
            // A new surface has not read its maps yet, so their values are named too.
            MappedSurface fresh = surface.material.at(surface.point());
            Directions at =
                    Directions.of(fresh.point().normal(), toLight, fresh.point().view());
            Map<String, List<Scalar>> values = Programs.namedIn(() -> {
                at.nDotL();
                Guard.call(model, () -> model.emit(fresh).add(model.reflect(fresh, at)));
            });
            List<Scalar> value = values.get(name);
            if (value == null) {
                diagnostics.warn("the reflection model \"" + model.name() + "\" names no value \"" + name
                        + "\", so it shows black; " + Names.suggest(name, values.keySet()));
                return Vec3.ZERO;
            }
            return Vec3.generate(i -> value.size() == 1 ? value.get(0) : i < value.size() ? value.get(i) : Scalar.ZERO);
        }
    }
}
