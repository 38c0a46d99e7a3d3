package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.ImagePass;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ImageKernelsTest {
    private static final Vec2 PIXEL = Vec2.of(Programs.input(ImagePass.PIXEL, 0), Programs.input(ImagePass.PIXEL, 1));

    private static Image process(List<ImagePass> chain, Monitor monitor) {
        try (Kernels kernels = Kernels.open(Simd.OFF);
                WorkerPool pool = new WorkerPool("test", 3)) {
            return new ImageKernels(kernels, pool).process(chain, monitor);
        }
    }

    private static Sampler buffer(String name, Wrap wrap) {
        return Programs.sampler(new TextureSlot(name, wrap, wrap));
    }

    private static ImagePass step(Size size, List<String> writes, Scalar... outputs) {
        return new ImagePass(size, Programs.of(List.of(outputs)), Bindings.NONE, writes);
    }

    private static ImagePass ramp(Size size, String name) {
        return step(size, List.of(name), PIXEL.x(), PIXEL.y(), PIXEL.x().negate(), Scalar.ZERO);
    }

    private static void assertPixel(Image image, int x, int y, double... expected) {
        for (int channel = 0; channel < 4; channel++) {
            assertThat((double) image.floats()[4 * (y * image.width() + x) + channel])
                    .as("channel %d at %d,%d", channel, x, y)
                    .isCloseTo(expected[channel], within(1e-3));
        }
    }

    @Test
    void eachPixelGetsItsCentreAndNothingIsClampedOrDividedByAlpha() {
        List<Double> reports = new CopyOnWriteArrayList<>();
        Image image = process(List.of(ramp(new Size(259, 103), "a")), reports::add);
        for (int y = 0; y < 103; y++) {
            int x = 258 - 2 * y;
            assertPixel(image, x, y, x + 0.5, y + 0.5, -x - 0.5, 0);
        }
        assertThat(reports).contains(1.0).allMatch(fraction -> fraction >= 0 && fraction <= 1);
    }

    @Test
    void aLaterStepFiltersAndWrapsBuffersOfAnotherSize() {
        Scalar x = PIXEL.x();
        Scalar y = PIXEL.y();
        ImagePass first = step(new Size(16, 8), List.of("a", "b"), x, x, x, x, x.mul(y), y, y, y);
        Sampler b = buffer("b", Wrap.CLAMP);
        ImagePass second = step(
                new Size(5, 3),
                List.of("c", "unread"),
                b.interpolate(PIXEL.mul(2.25).div(b.size()), Scalar.ZERO).x(),
                buffer("a", Wrap.REPEAT).texel(PIXEL.add(14), Scalar.ZERO).x(),
                b.texel(PIXEL.add(6), Scalar.ZERO).y(),
                b.size().x(),
                x,
                x,
                x,
                x);
        Image image = process(List.of(first, second), Monitor.NONE);
        assertThat(List.of(image.width(), image.height())).containsExactly(5, 3);
        for (int i = 0; i < 15; i++) {
            int column = i % 5;
            int row = i / 5;
            // Bilinear filtering reproduces x y exactly.
            double product = 2.25 * (column + 0.5) * 2.25 * (row + 0.5);
            assertPixel(image, column, row, product, (column + 14) % 16 + 0.5, Math.min(row + 6, 7) + 0.5, 16);
        }
    }

    @Test
    void aBufferLastsUntilItsLastReader() {
        Size size = new Size(4, 2);
        List<ImagePass> chain = new ArrayList<>(List.of(ramp(size, "s0")));
        Bindings bindings = Bindings.builder()
                .table("steps", new float[] {10, 20})
                .texture("given", Texture.of(Image.ofGray(1, 2, new float[] {1, 2})))
                .build();
        for (int i = 1; i <= 5; i++) {
            Scalar sum = buffer("s" + (i - 1), Wrap.CLAMP)
                    .texel(PIXEL, Scalar.ZERO)
                    .x()
                    .add(Programs.table("steps", PIXEL.y()));
            Scalar first = buffer(i == 5 ? "s0" : "given", Wrap.CLAMP)
                    .texel(PIXEL, Scalar.ZERO)
                    .x();
            Scalar given = buffer("given", Wrap.CLAMP).texel(PIXEL, Scalar.ZERO).x();
            chain.add(new ImagePass(
                    size, Programs.of(List.of(sum, first, given, Scalar.ONE)), bindings, List.of("s" + i)));
        }
        Image image = process(chain, Monitor.NONE);
        assertPixel(image, 1, 0, 51.5, 1.5, 1, 1);
        assertPixel(image, 3, 1, 103.5, 3.5, 2, 1);
    }

    @Test
    void aCancelledChainStopsAndTheNextOneRuns() {
        List<ImagePass> chain =
                List.of(ramp(new Size(4, 4), "a"), ramp(new Size(4, 4), "b"), ramp(new Size(2, 2), "c"));
        List<Double> reports = new CopyOnWriteArrayList<>();
        Monitor afterOneStep = new Monitor() {
            @Override
            public void progress(double fraction) {
                reports.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return !reports.isEmpty();
            }
        };
        assertPixel(process(chain, Monitor.NONE), 1, 0, 1.5, 0.5, -1.5, 0);
        assertThatThrownBy(() -> process(chain, afterOneStep)).isInstanceOf(CancellationException.class);
        assertThat(reports).allMatch(fraction -> fraction < 0.5);
        assertPixel(process(chain, Monitor.NONE), 1, 0, 1.5, 0.5, -1.5, 0);
    }

    @Test
    void bothFormsReadTheNearestTexelOfAClampedTexture() {
        Size size = new Size(40, 9);
        Vec4 read = buffer("a", Wrap.CLAMP).texel(PIXEL.mul(2).add(-5.5), Scalar.ZERO);
        List<ImagePass> chain =
                List.of(ramp(size, "a"), step(size, List.of("b"), read.x(), read.y(), Scalar.ZERO, Scalar.ZERO));
        for (Simd simd : List.of(Simd.OFF, Simd.ON)) {
            try (Kernels kernels = Kernels.open(simd);
                    WorkerPool pool = new WorkerPool("test", 1)) {
                Image image = new ImageKernels(kernels, pool).process(chain, Monitor.NONE);
                for (int x = 0; x < 40; x++) {
                    int y = x % 9;
                    assertPixel(
                            image,
                            x,
                            y,
                            Math.max(0, Math.min(39, 2 * x - 5)) + 0.5,
                            Math.max(0, Math.min(8, 2 * y - 5)) + 0.5,
                            0,
                            0);
                }
            }
        }
    }
}
