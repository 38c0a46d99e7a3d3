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
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.egl.EGL10;

class DeviceTest {
    private static final Draw RED = draw(screen(0.5), opaque(1, 0, 0));

    @Test
    void devicesLiveSideBySide() {
        assertThat(device().details().get("driver")).contains("OpenGL");
        OpenGlDevice second = open(Settings.NONE, message -> {}, Profile.NATIVE::adjust);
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
                    return left[0]-- <= 0;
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
        assertPixel(render(summing(40, one)), 0, 0, 0, 40);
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
    void aDeviceIsChosenByNumberOrNameAndAWrongOneListsThem() {
        String driver = device().details().get("driver");
        String line = new OpenGlBackend()
                .devices().stream()
                        .filter(each -> driver.startsWith(each.substring(each.indexOf(' ') + 1)))
                        .findFirst()
                        .orElseThrow();
        for (String wanted : line.toUpperCase(Locale.ROOT).split(": ", 2)) {
            try (OpenGlDevice chosen =
                    open(Settings.of("opengl-device", wanted), message -> {}, Profile.NATIVE::adjust)) {
                assertThat(chosen.details()).containsEntry("driver", driver);
                assertPixel(chosen.draw(pass(1, 1, RED).build(), Monitor.NONE), 0, 0, 0, 1, 0, 0, 1);
            }
        }
        assertThatThrownBy(() -> new OpenGlBackend().open(Settings.of("opengl-device", "Abacus"), message -> {}))
                .hasMessageContainingAll("no OpenGL device \"Abacus\"", line);
    }

    @Test
    void onlyLlvmpipeGetsItsSpecialCases() {
        assertThat(Trait.knownOf("llvmpipe (LLVM 15.0.6, 256 bits)")).contains(Trait.READS_TABLES_SLOWLY);
        assertThat(Anisotropy.AUTO.usesDriver("llvmpipe (LLVM 15.0.6, 256 bits)", true))
                .isFalse();
        for (String card : List.of(
                "NVIDIA GeForce RTX 4090/PCIe/SSE2",
                "Apple M2",
                "Mesa Intel(R) UHD Graphics 620 (KBL GT2)",
                "AMD Radeon RX 6800 (navi21, LLVM 15.0.6, DRM 3.49, 6.1.0)")) {
            assertThat(Trait.knownOf(card)).isEmpty();
            assertThat(Anisotropy.AUTO.usesDriver(card, true)).isTrue();
        }
    }

    /** Takes the context away in the midst of some draws. As after a reset, OpenGL's calls then do nothing. */
    private static Monitor losing(int times) {
        Set<Thread> robbed = new HashSet<>();
        return new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public void check() {
                if (robbed.size() < times && robbed.add(Thread.currentThread())) {
                    EGL10.eglMakeCurrent(EGL10.eglGetCurrentDisplay(), 0, 0, 0);
                }
            }
        };
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the context is taken away through EGL")
    void aLostContextIsReplacedAndTheDrawRepeatedOnce() {
        List<String> warnings = new ArrayList<>();
        Pass pass = summing(2, Texture.of(Image.ofGray(1, 1, new float[] {3}))).build();
        try (OpenGlDevice device = open(Settings.NONE, warnings::add, Profile.NATIVE::adjust)) {
            assertPixel(device.draw(pass, Monitor.NONE), 0, 0, 0, 6);
            assertPixel(device.draw(pass, losing(1)), 0, 0, 0, 6);
            assertThat(warnings).singleElement().asString().contains("lost its context");
            assertThatThrownBy(() -> device.draw(pass, losing(2)))
                    .hasMessageContainingAll("twice", "--backend software");
            assertPixel(device.draw(pass, Monitor.NONE), 0, 0, 0, 6);
        }
    }
}
