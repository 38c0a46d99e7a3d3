package dev.lambent.backend.opengl;

import static dev.lambent.backend.opengl.Fixtures.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class DeviceTest {
    private static final Draw RED = draw(screen(0.5), opaque(1, 0, 0));

    @Test
    void devicesLiveSideBySide() {
        assertThat(device().details().get("driver")).contains("OpenGL");
        OpenGlDevice second = new OpenGlDevice();
        try (second) {
            assertPixel(render(pass(1, 1, RED)), 0, 0, 0, 1, 0, 0, 1);
            assertPixel(second.draw(pass(1, 1, RED).build(), Monitor.NONE), 0, 0, 0, 1, 0, 0, 1);
        }
        second.close();
        assertThatThrownBy(() -> second.draw(pass(1, 1).build(), Monitor.NONE)).hasMessageContaining("closed");
        assertPixel(render(pass(1, 1, RED)), 0, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void aRenderCancelledAtAnyPointLeavesTheDeviceUsable() {
        Pass pass = pass(1, 1, RED, draw(screen(0.7), plain(Shader.Coverage.BLENDED, 0, 1, 0, 0.5, 0, 0)))
                .build();
        for (int allowed = 0; allowed < 5; allowed++) {
            int[] left = {allowed};
            Monitor impatient = new Monitor() {
                @Override
                public void progress(double fraction) {}

                @Override
                public boolean isCancelled() {
                    return left[0]-- == 0;
                }
            };
            OpenGlDevice device = device();
            assertThatThrownBy(() -> device.draw(pass, impatient)).isInstanceOf(CancellationException.class);
            List<Double> reports = new ArrayList<>();
            assertPixel(device.draw(pass, reports::add), 0, 0, 0, 0.5, 1, 0, 1);
            assertThat(reports).isSorted().endsWith(1.0);
        }
    }

    private static void assertRefused(Pass.Builder pass, String reason) {
        OpenGlDevice device = device();
        assertThatThrownBy(() -> device.draw(pass.build(), Monitor.NONE))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining("--backend software");
        assertPixel(render(pass(1, 1, RED)), 0, 0, 0, 1, 0, 0, 1);
    }

    private static Pass.Builder summing(int slots, Texture texture) {
        Bindings.Builder bindings = Bindings.builder();
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < slots; i++) {
            bindings.texture("t" + i, texture);
            sum = sum.add(Programs.sampler(new TextureSlot("t" + i, Wrap.CLAMP, Wrap.CLAMP))
                    .texel(Vec2.of(X, Y), Scalar.ZERO)
                    .x());
        }
        return pass(1, 1, draw(screen(0.5), shader(Shader.Coverage.OPAQUE, bindings.build(), sum, sum, sum)));
    }

    @Test
    void whatTheDriverLacksIsRefused() {
        Texture one = Texture.of(Image.ofGray(1, 1, new float[] {1}));
        assertPixel(render(summing(16, one)), 0, 0, 0, 16);
        assertRefused(summing(300, one), "textures in a pixel shader");
        assertRefused(summing(1, Texture.of(Image.ofGray(100_000, 1, new float[100_000]))), "100000x1");
        assertRefused(pass(1, 1, RED).samples(7), "samples per pixel, not 7");
    }

    @Test
    void aMissingDriverOrNativeLibraryNamesItsRemedy() {
        assertThat(OpenGlDevice.unavailable(new UnsatisfiedLinkError("Failed to locate library: libEGL.so.1"), "Linux"))
                .hasMessageContainingAll("libegl1", "--backend software");
        assertThat(OpenGlDevice.unavailable(new UnsatisfiedLinkError("Failed to locate library: liblwjgl.so"), "Linux"))
                .hasMessageContainingAll("natives", "--backend software");
    }

    @Test
    void theWeakCacheDeletesOnlyWhatJavaHasDropped() throws InterruptedException {
        List<Integer> deleted = new ArrayList<>();
        int[] created = {0};
        WeakCache<float[]> cache = new WeakCache<>(key -> ++created[0], deleted::add);
        float[] kept = {1};
        assertThat(List.of(cache.get(kept), cache.get(new float[] {1}))).containsExactly(1, 2);
        for (int attempt = 0; attempt < 500 && deleted.isEmpty(); attempt++) {
            System.gc();
            Thread.sleep(10);
            cache.sweep();
        }
        assertThat(deleted).containsExactly(2);
        assertThat(cache.get(kept)).isEqualTo(1);
    }
}
