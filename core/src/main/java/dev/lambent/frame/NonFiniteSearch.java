package dev.lambent.frame;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.NonFinite;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds where and why a pass that a rasteriser has complained of is not finite. It draws the pass again as floats to find
 * a pixel, draws that pixel alone to learn its shader and that shader's inputs, and runs the shader on the evaluator.
 */
record NonFiniteSearch(Pass pass, Rasterizer rasterizer, Monitor monitor) {
    private static final int PIXELS_TRIED = 8;
    private static final int LAYERS_TRIED = 8;
    private static final int VERTICES_TRIED = 4096;
    private static final String SIDE = "side";

    /** A pixel, counted from the top left, and what is wrong there. */
    record Finding(int x, int y, String cause) {}

    Optional<Finding> find() {
        int[] pixels = badPixels(1);
        // With several samples, a pixel on an edge is not shaded at its centre.
        pixels = pixels.length == 0 && pass.samples() > 1 ? badPixels(pass.samples()) : pixels;
        int width = pass.size().width();
        int tries = Math.min(PIXELS_TRIED, pixels.length);
        for (int i = 0; i < tries; i++) {
            int pixel = pixels[(int) ((2L * i + 1) * pixels.length / (2L * tries))];
            Optional<String> cause = causeAt(pixel % width, pixel / width);
            if (cause.isPresent()) {
                return Optional.of(new Finding(pixel % width, pixel / width, cause.get()));
            }
        }
        return IntStream.of(pixels)
                .limit(1)
                .mapToObj(pixel -> unexplained(pixel % width, pixel / width))
                .findFirst();
    }

    private Finding unexplained(int x, int y) {
        List<String> authors = surfaceAt(crop(x, y), pass.draws()).stream()
                .map(seen -> seen.shader.pixel())
                .flatMap(program ->
                        IntStream.range(0, program.valueCount()).boxed().flatMap(id -> program.author(id).stream()))
                .map(site -> site.replaceFirst("(?<=\") .*", ""))
                .distinct()
                .toList();
        return new Finding(
                x,
                y,
                "the cause depends on rounding, or lies in a mesh"
                        + (authors.isEmpty() ? "" : "; the pixel runs " + String.join(", ", authors)));
    }

    private int[] badPixels(int samples) {
        Pass.Builder again = Pass.builder(pass.size(), pass.worldToClip())
                .output(Pass.Output.LINEAR)
                .samples(samples)
                .targets(pass.targets())
                .background(pass.background())
                .bindings(pass.bindings())
                .draws(pass.draws());
        pass.resolve().ifPresent(again::resolve);
        float[] rgba = rasterizer.draw(again.build(), monitor).floats();
        return IntStream.range(0, rgba.length / 4)
                .filter(i -> !Float.isFinite(rgba[4 * i] + rgba[4 * i + 1] + rgba[4 * i + 2] + rgba[4 * i + 3]))
                .toArray();
    }

    /** Returns the matrix under which one pixel fills the view. */
    private Matrix4 crop(int x, int y) {
        double w = pass.size().width();
        double h = pass.size().height();
        return pass.worldToClip()
                .then(Matrix4.ofRows(w, 0, 0, w - 2 * x - 1, 0, h, 0, 2 * y + 1 - h, 0, 0, 1, 0, 0, 0, 0, 1));
    }

    private Optional<String> causeAt(int x, int y) {
        Matrix4 crop = crop(x, y);
        List<Draw> left = new ArrayList<>(pass.draws());
        for (int layer = 0; layer < LAYERS_TRIED; layer++) {
            Optional<Seen> seen = surfaceAt(crop, left);
            Optional<String> cause = seen.flatMap(surface -> causeIn(surface, inputs(crop, surface)));
            if (seen.isEmpty() || cause.isPresent()) {
                return cause;
            }
            left.remove(seen.get().draw);
        }
        return Optional.empty();
    }

    private record Seen(Draw draw, Shader shader) {}

    private Optional<Seen> surfaceAt(Matrix4 crop, List<Draw> draws) {
        Program nothing = Programs.of(List.of());
        Program number = Programs.of(List.of(Programs.uniform(SIDE), Scalar.ZERO, Scalar.ZERO));
        List<Seen> sides = new ArrayList<>();
        List<Draw> numbered = new ArrayList<>();
        for (Draw draw : draws) {
            numbered.add(withShaders(draw, shader -> {
                sides.add(new Seen(draw, shader));
                return Shader.of(
                        nothing,
                        number,
                        Shader.Coverage.OPAQUE,
                        Bindings.builder().uniform(SIDE, sides.size()).build());
            }));
        }
        int side = Math.round(onePixel(crop, numbered, 1).get(0).get(0, 0, 0));
        return side > 0 ? Optional.of(sides.get(side - 1)) : Optional.empty();
    }

    private static Draw withShaders(Draw draw, Function<Shader, Shader> change) {
        Draw front = draw.front().map(change).map(draw::withFront).orElse(draw);
        return draw.back().map(change).map(front::withBack).orElse(front);
    }

    private List<Image> onePixel(Matrix4 crop, List<Draw> draws, int targets) {
        return rasterizer.drawAll(
                Pass.builder(new Size(1, 1), crop)
                        .output(Pass.Output.LINEAR)
                        .targets(targets)
                        .bindings(pass.bindings())
                        .draws(draws)
                        .build(),
                monitor);
    }

    /** Has the rasteriser show a pixel program's inputs as colours. */
    private float[] inputs(Matrix4 crop, Seen seen) {
        List<Input> names = seen.shader.pixel().inputs();
        float[] values = new float[names.size()];
        for (int first = 0; first < values.length; first += 3 * Pass.MOST_TARGETS) {
            int count = Math.min(3 * Pass.MOST_TARGETS, values.length - first);
            Program echo = echo(names.subList(first, first + count));
            Shader shader = Shader.of(seen.shader.vertex(), echo, Shader.Coverage.OPAQUE, seen.shader.bindings());
            List<Image> images = onePixel(
                    crop,
                    List.of(withShaders(seen.draw, unused -> shader)),
                    echo.outputs().size() / 3);
            for (int i = 0; i < count; i++) {
                values[first + i] = images.get(i / 3).get(0, 0, i % 3);
            }
        }
        return values;
    }

    /** The last input is repeated to fill the last colour. */
    private static Program echo(List<Input> inputs) {
        int count = inputs.size();
        Program.Builder echo = Program.builder()
                .inputs(inputs)
                .body(
                        IntStream.range(0, count)
                                .<Statement>mapToObj(i -> new Statement.ReadInput(i, i))
                                .toList(),
                        count);
        IntStream.range(0, (count + 2) / 3 * 3).forEach(i -> echo.output(Math.min(i, count - 1)));
        return echo.build();
    }

    private Optional<String> causeIn(Seen seen, float[] inputs) {
        BoundProgram pixel = seen.shader.bindPixel(pass);
        float[] colors = new Evaluator(pixel).evaluate(inputs);
        if (IntStream.range(0, colors.length).allMatch(i -> Float.isFinite(colors[i]))) {
            return pass.resolve()
                    .flatMap(resolve -> cause(resolve, input -> {
                        int at = input.component();
                        return at == 3 * pass.targets() ? 1 : colors[seen.shader.firstOutput(at / 3) + at % 3];
                    }));
        }
        return NonFinite.cause(pixel, inputs, IntStream.range(0, colors.length)).or(() -> causeInVertices(seen));
    }

    private Optional<String> causeInVertices(Seen seen) {
        Mesh mesh = seen.draw.mesh();
        BoundProgram program = seen.draw.bindVertex(seen.shader, pass);
        int step = 1 + mesh.vertexCount() / VERTICES_TRIED;
        return IntStream.iterate(0, vertex -> vertex < mesh.vertexCount(), vertex -> vertex + step)
                .boxed()
                .flatMap(vertex -> cause(program, input -> {
                            float[] values =
                                    mesh.values(mesh.attribute(input.name()).orElseThrow());
                            return values[vertex * (values.length / mesh.vertexCount()) + input.component()];
                        })
                        .stream())
                .findFirst();
    }

    private static Optional<String> cause(BoundProgram bound, Function<Input, Float> given) {
        Program program = bound.program();
        float[] inputs = new float[program.inputs().size()];
        for (int slot = 0; slot < inputs.length; slot++) {
            inputs[slot] = given.apply(program.inputs().get(slot));
        }
        return NonFinite.cause(
                bound, inputs, IntStream.range(0, program.outputs().size()));
    }
}
