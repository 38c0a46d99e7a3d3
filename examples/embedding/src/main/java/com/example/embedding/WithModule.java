package com.example.embedding;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.ProvidesIntoSet;
import dev.lambent.Renderer;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Vec3;
import dev.lambent.pipeline.Standard;
import dev.lambent.pipeline.WriteStage;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Settings;
import java.nio.file.Path;

public final class WithModule extends AbstractModule {
    static final class Negative implements ImageEffect {
        @Override
        public String name() {
            return "negative";
        }

        @Override
        public Pixel apply(Arguments effect, Buffers buffers) {
            Pixel pixel = buffers.here();
            return pixel.withColor(Vec3.ONE.sub(pixel.color().saturate()));
        }
    }

    @Provides
    WriteStage announced(@Standard WriteStage standard) {
        return (file, content) -> {
            standard.write(file, content);
            System.out.println("stored " + file.getFileName());
        };
    }

    @ProvidesIntoSet
    Plugin negative() {
        return new Negative();
    }

    public static void main(String[] args) {
        try (Renderer renderer = Renderer.builder().modules(new WithModule()).build()) {
            renderer.render(Path.of("pyramid.obj"), Settings.of("effect", "negative"))
                    .save(Path.of("negative.png"));
        }
    }
}
