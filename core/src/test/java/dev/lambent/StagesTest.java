package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.multibindings.Multibinder;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.pipeline.DisplayStage;
import dev.lambent.pipeline.DrawStage;
import dev.lambent.pipeline.EffectStage;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.pipeline.SceneStage;
import dev.lambent.pipeline.Standard;
import dev.lambent.pipeline.WriteStage;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagesTest {
    private final Stubs stubs = new Stubs();
    private final List<String> seen = new ArrayList<>();
    private final Scene scene = Stubs.scene(Material.of("paint")).build();

    private record Same(String name) implements ImageEffect {
        @Override
        public Pixel apply(Arguments effect, Buffers buffers) {
            return buffers.here();
        }
    }

    private record OneByte(String name, List<String> extensions) implements ImageWriter {
        @Override
        public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics)
                throws IOException {
            out.write(image.width());
        }
    }

    private <T> T note(String stage, T result) {
        seen.add(stage);
        return result;
    }

    @Test
    void aModuleReplacesOrWrapsEveryStage(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        Module module = binder -> {
            Provider<SceneStage> steps = binder.getProvider(Key.get(SceneStage.class, Standard.class));
            Provider<DrawStage> draw = binder.getProvider(Key.get(DrawStage.class, Standard.class));
            binder.bind(ReadStage.class).toInstance((file, context) -> note("read", scene));
            binder.bind(SceneStage.class)
                    .toInstance(
                            (given, phase, context) -> note("steps", steps.get().apply(given, phase, context)));
            binder.bind(DrawStage.class)
                    .toInstance(job -> note("draw", draw.get().draw(job)));
            binder.bind(EffectStage.class)
                    .toInstance((effect, values, buffers) -> note("effect", Pixel.plain(Vec3.of(0, 1, 0))));
            binder.bind(DisplayStage.class).toInstance((mapper, values, light) -> note("display", light));
            binder.bind(WriteStage.class)
                    .toInstance((file, content) -> note("write", content).writeTo(stored));
        };
        try (Renderer renderer = stubs.renderer(new Same("same"), new OneByte("byte", List.of("byte")))
                .modules(module)
                .build()) {
            Frame frame = renderer.render(Files.createFile(folder.resolve("no.reader")), Settings.of("effect", "same"));
            assertThat(frame.image().argb()).containsOnly(0xff00ff00);
            frame.save(folder.resolve("a.byte"));
        }
        assertThat(seen).contains("read", "steps", "draw", "effect", "display", "write");
        assertThat(stored.toByteArray()).containsExactly(8);
        assertThat(folder.resolve("a.byte")).doesNotExist();
    }

    @Test
    void aModuleAddsAndReplacesPlugins() {
        Plugin quarter = new Stubs.Model("paint", List.of(), surface -> Vec3.ONE.mul(0.25));
        Module module = binder -> {
            Multibinder<Plugin> plugins = Multibinder.newSetBinder(binder, Plugin.class);
            plugins.addBinding().toInstance(quarter);
            plugins.addBinding().toInstance(new Same("same"));
        };
        try (Renderer renderer = stubs.renderer().modules(module).build()) {
            renderer.render(scene);
            assertThat(stubs.lastRed()).isEqualTo(0.25);
            assertThat(renderer.plugins().find(ImageEffect.KIND, "same")).isPresent();
        }
    }
}
