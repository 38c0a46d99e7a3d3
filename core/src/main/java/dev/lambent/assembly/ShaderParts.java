package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Program;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One shader while it is assembled: its values, its varyings, and the point that it shades. */
final class ShaderParts {
    final Binder binder;
    final Varyings varyings = new Varyings();
    final boolean colored;
    final SurfacePoint vertex;
    final SurfacePoint pixel;

    /** The shaders of front and back faces, which differ in one value. */
    record Sides(Shader front, Shader back) {}

    ShaderParts(Workshop workshop, boolean colored) {
        this.colored = colored;
        binder = new Binder(workshop);
        vertex = Points.atVertex(colored);
        pixel = Points.atPixel(vertex, varyings);
    }

    Sides opaque(Vec3 color) {
        return link(Shader.Coverage.OPAQUE, color.components());
    }

    Sides cutOut(Vec3 color, Bool solid) {
        return link(Shader.Coverage.CUTOUT, Vec4.of(color, solid.select(1, 0)).components());
    }

    Sides blended(Layer layer) {
        return link(
                Shader.Coverage.BLENDED,
                Stream.of(layer.color(), layer.transmittance())
                        .flatMap(part -> part.components().stream())
                        .toList());
    }

    private Sides link(Shader.Coverage coverage, List<Scalar> outputs) {
        Varyings.Stages stages = varyings.link(outputs);
        Program atVertex = binder.derive(new Shared(stages.vertex()));
        Program atPixel = binder.derive(new Shared(stages.pixel()));
        Function<Boolean, Shader> side =
                front -> Shader.of(atVertex, atPixel, coverage, Uniforms.withSide(binder.bindings(), front));
        return new Sides(side.apply(true), side.apply(false));
    }

    /** One instance for equal programs lets backends find their compiled code without comparing statements. */
    private record Shared(Program program) implements Derivation<Program> {
        @Override
        public Program compute() {
            return program;
        }
    }
}
