package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Program;
import dev.lambent.surface.SurfacePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One shader while it is assembled: its values, its varyings, and the point that it shades. */
final class ShaderParts {
    final Binder binder;
    final Varyings varyings = new Varyings();
    final boolean colored;
    final SurfacePoint vertex;
    final SurfacePoint pixel;

    /** The shaders of front and back faces, which differ in one value. */
    record Sides(Shader front, Shader back) {
        Appearance of(BoundMaterial material) {
            return new Appearance(front, back, material.arguments.get(CommonParameters.DOUBLE_SIDED), Optional.empty());
        }
    }

    ShaderParts(CompileContext context, boolean colored) {
        this.colored = colored;
        binder = new Binder(context);
        vertex = Points.atVertex(colored);
        pixel = Points.atPixel(vertex, varyings);
    }

    /** Each of these takes a colour for every target of the pass. */
    Sides opaque(List<Vec3> colors) {
        return link(Shader.Coverage.OPAQUE, colors, List.of());
    }

    Sides cutOut(List<Vec3> colors, Scalar coverage) {
        return link(Shader.Coverage.CUTOUT, colors, List.of(coverage));
    }

    Sides cutOut(List<Vec3> colors, Bool solid) {
        return cutOut(colors, solid.select(1, 0));
    }

    Sides blended(List<Vec3> colors, Vec3 transmittance) {
        return link(Shader.Coverage.BLENDED, colors, transmittance.components());
    }

    /** Where nothing can be blended, a transparent surface is solid from an opacity of one half. */
    Sides unblended(List<Vec3> colors, MappedSurface surface) {
        return surface.material.coverage(colored) == Shader.Coverage.OPAQUE
                ? opaque(colors)
                : cutOut(colors, surface.isSolid());
    }

    private Sides link(Shader.Coverage coverage, List<Vec3> colors, List<Scalar> ofCoverage) {
        List<Scalar> outputs = new ArrayList<>();
        colors.forEach(color -> outputs.addAll(color.components()));
        outputs.addAll(3, ofCoverage);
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
