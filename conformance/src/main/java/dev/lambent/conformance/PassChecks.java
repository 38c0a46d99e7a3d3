package dev.lambent.conformance;

import dev.lambent.backend.Draw;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.ImageProcessor;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import dev.lambent.scene.Background;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Checks of what a backend does with passes, made without a scene and compared with formulas. */
final class PassChecks {
    private static final double TOLERANCE = 0.002;

    /** Of four pixels in a row, the wall covers 0 and 1, and the pane 1 and 2. The wall's targets are 2 and 0.5. */
    private static final Draw WALL = strip(-1, 0, 0.25f, Shader.Coverage.OPAQUE, 2, 2, 2, 0.5, 0.5, 0.5);

    /** It passes a half, and adds 0.125 to the first target and 0.75 to the second. */
    private static final Draw PANE =
            strip(-0.5f, 0.5f, 0.75f, Shader.Coverage.BLENDED, 0.125, 0.125, 0.125, 0.5, 0.5, 0.5, 0.75, 0.75, 0.75);

    private static final double BEHIND = 0.25;

    private PassChecks() {}

    private static Draw strip(float left, float right, float depth, Shader.Coverage coverage, double... outputs) {
        Mesh mesh = Mesh.builder(new float[] {left, -1, depth, right, -1, depth, right, 1, depth, left, 1, depth})
                .indices(0, 1, 2, 0, 2, 3)
                .build();
        Shader shader = Shader.of(
                Programs.of(List.of()),
                Programs.of(DoubleStream.of(outputs).mapToObj(Scalar::of).toList()),
                coverage,
                Bindings.NONE);
        return Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE).withFront(shader);
    }

    private static Pass.Builder twoTargets(Draw... draws) {
        return Pass.builder(new Size(4, 1), Matrix4.IDENTITY)
                .targets(2)
                .output(Pass.Output.LINEAR)
                .background(Background.of(new Color(BEHIND, BEHIND, BEHIND)))
                .draws(List.of(draws));
    }

    static void targets(Rasterizer rasterizer) {
        expect(rasterizer, twoTargets(WALL), new double[][] {{2, 2, BEHIND, BEHIND}, {0.5, 0.5, 0, 0}});
        expect(rasterizer, twoTargets(PANE, WALL), new double[][] {
            {2, 0.125 + 2 * 0.5, 0.125 + BEHIND * 0.5, BEHIND}, {0.5, 0.75 + 0.5 * 0.5, 0.75, 0}
        });
    }

    /** The program is not linear, so it gives other results if it runs before blending. */
    static void resolve(Rasterizer rasterizer) {
        Vec3 first = Vec3.generate(i -> Programs.input(Pass.SAMPLE, i));
        Vec3 second = Vec3.generate(i -> Programs.input(Pass.SAMPLE, 3 + i));
        BoundProgram program = Programs.of(first.add(second.mul(second).mul(Programs.uniform("gain")))
                        .components())
                .bind(Bindings.builder().uniform("gain", 3).build());
        double wall = 2 + 3 * 0.5 * 0.5;
        expect(rasterizer, twoTargets(WALL).resolve(program), new double[][] {{wall, wall, BEHIND, BEHIND}});
        expect(rasterizer, twoTargets(PANE, WALL).resolve(program), new double[][] {
            {wall, 1.125 + 3 * 1 * 1, 0.25 + 3 * 0.75 * 0.75, BEHIND}
        });
    }

    /** The second step halves the size, so each of its pixels is the mean of four of the first's second buffer. */
    static void process(ImageProcessor processor) {
        Scalar x = Programs.input(ImagePass.PIXEL, 0);
        Scalar y = Programs.input(ImagePass.PIXEL, 1);
        ImagePass fill = new ImagePass(
                new Size(8, 4),
                Programs.of(List.of(y, y, y, y, x.mul(x), y.negate(), x, Scalar.of(0.5))),
                Bindings.NONE,
                List.of("unread", "ramps"));
        ImagePass halve = new ImagePass(
                new Size(4, 2),
                Programs.of(Programs.sampler(new TextureSlot("ramps", Wrap.CLAMP, Wrap.CLAMP))
                        .interpolate(Vec2.of(x.div(4), y.div(2)), Scalar.ZERO)
                        .components()),
                Bindings.builder().row("ramps.size", 8, 4, 1).build(),
                List.of("halved"));
        Image image = processor.process(List.of(fill, halve), Monitor.NONE);
        requireSize(image, 4, 2);
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 4; column++) {
                double middle = 2 * column + 1;
                expect("the result", image, column, row, middle * middle + 0.25, -(2 * row + 1), middle, 0.5);
            }
        }
    }

    private static void expect(Rasterizer rasterizer, Pass.Builder pass, double[][] grays) {
        List<Image> images = rasterizer.drawAll(pass.build(), Monitor.NONE);
        Verdict.require(
                images.size() == grays.length, () -> "it draws " + images.size() + " images, not " + grays.length);
        for (int image = 0; image < grays.length; image++) {
            requireSize(images.get(image), 4, 1);
            for (int x = 0; x < 4; x++) {
                double gray = grays[image][x];
                expect("image " + image, images.get(image), x, 0, gray, gray, gray, 1);
            }
        }
    }

    private static void requireSize(Image image, int width, int height) {
        Verdict.require(image.width() == width && image.height() == height, () -> "an image has the wrong size");
    }

    private static void expect(String name, Image image, int x, int y, double... rgba) {
        int at = 4 * (y * image.width() + x);
        float[] actual = Arrays.copyOfRange(image.toLinear().floats(), at, at + 4);
        for (int channel = 0; channel < 4; channel++) {
            Verdict.require(
                    Math.abs(actual[channel] - rgba[channel]) <= TOLERANCE,
                    () -> String.format(
                            Locale.ROOT,
                            "the pixel (%d, %d) of %s is %s, not %s",
                            x,
                            y,
                            name,
                            Arrays.toString(actual),
                            Arrays.toString(rgba)));
        }
    }
}
