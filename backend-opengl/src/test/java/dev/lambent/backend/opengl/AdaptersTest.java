package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.opengl.Adapters.Adapter;
import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdaptersTest {
    private final List<String> open = new ArrayList<>();
    private final Adapter cpu = adapter(false, "llvmpipe (LLVM 15)");
    private final Adapter intel = adapter(true, "Mesa Intel(R) Xe");
    private final Adapter nvidia = adapter(true, "NVIDIA GeForce RTX 4090");
    private final Adapter locked = new Adapter(true, () -> {
        throw new LambentException("EGL found no driver");
    });

    private Adapter adapter(boolean hardware, String name) {
        return new Adapter(hardware, () -> {
            open.add(name);
            return new Context() {
                @Override
                public String renderer() {
                    return name;
                }

                @Override
                public void close() {
                    open.remove(name);
                }
            };
        });
    }

    private String chosen(Adapters adapters, String wanted) {
        try (Context context = adapters.open(wanted).orElseThrow()) {
            assertThat(open).containsExactly(context.renderer());
            return context.renderer();
        }
    }

    @Test
    void aCardIsPreferredAndTheSystemsOwnChoiceFirst() {
        List<Adapter> all = List.of(cpu, locked, intel, nvidia);
        assertThat(chosen(new Adapters(cpu, all, false), "auto")).contains("Intel");
        assertThat(chosen(new Adapters(locked, all, false), "auto")).contains("Intel");
        assertThat(chosen(new Adapters(nvidia, all, false), "auto")).contains("NVIDIA");
        assertThat(chosen(new Adapters(cpu, all, true), "auto")).contains("llvmpipe");
        assertThat(chosen(new Adapters(locked, List.of(locked, cpu), false), "auto"))
                .contains("llvmpipe");
    }

    @Test
    void aNumberOrPartOfANameChooses() {
        Adapters adapters = new Adapters(intel, List.of(cpu, locked, intel, nvidia), false);
        assertThat(chosen(adapters, "0")).contains("llvmpipe");
        assertThat(chosen(adapters, "geforce")).contains("NVIDIA");
        assertThat(chosen(adapters, "4090")).contains("NVIDIA");
        assertThat(adapters.open("4")).isEmpty();
        assertThat(adapters.open("radeon")).isEmpty();
        assertThatThrownBy(() -> adapters.open("1")).hasMessage("EGL found no driver");
    }

    @Test
    void theListHoldsUnusableDevicesToo() {
        assertThat(new Adapters(cpu, List.of(locked, cpu), false).describe())
                .containsExactly("0: not usable, as EGL found no driver", "1: llvmpipe (LLVM 15)");
        assertThat(open).isEmpty();
    }
}
