package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import java.util.ArrayList;
import java.util.List;

/** Carries values from the vertex program to the pixel program, and drops those that no pixel reads. */
final class Varyings {
    private final List<Scalar> atVertices = new ArrayList<>();

    /** The two programs of a shader. */
    record Stages(Program vertex, Program pixel) {}

    /** Returns a value of the vertex program as the pixel program sees it. */
    <T extends Expr<T>> T interpolate(T atVertex) {
        return atVertex.map(component -> {
            if (component.isConstant()) {
                return component;
            }
            atVertices.add(component);
            return Programs.input(Shader.VARYING, atVertices.size() - 1);
        });
    }

    Stages link(List<Scalar> pixelOutputs) {
        Program pixel = Programs.of(pixelOutputs);
        List<Integer> used = pixel.inputs().stream()
                .map(Input::component)
                .distinct()
                .sorted()
                .toList();
        Program vertex = Programs.of(used.stream().map(atVertices::get).toList());
        if (vertex.inputs().stream().anyMatch(input -> input.name().equals(Shader.VARYING))
                || pixel.inputs().stream().anyMatch(input -> !input.name().equals(Shader.VARYING))) {
            throw new IllegalArgumentException("a value of a vertex and one of a pixel are mixed");
        }
        return new Stages(
                vertex,
                pixel.withInputs(pixel.inputs().stream()
                        .map(input -> new Input(input.name(), used.indexOf(input.component()), input.form()))
                        .toList()));
    }
}
