package com.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import dev.lambent.LambentModule;
import dev.lambent.Renderer;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

public final class WithGuice {
    record Theme(Vec3 tint) {}

    static final class Tinted implements ToneMapper {
        @Inject
        private Theme theme;

        @Override
        public String name() {
            return "tinted";
        }

        @Override
        public Vec3 map(Vec3 color) {
            return theme.tint().mul(color.luminance()).saturate();
        }
    }

    public static void main(String[] args) {
        List<Plugin> plugins = new ArrayList<>(Plugins.discover().all());
        plugins.add(new Tinted());
        Injector injector =
                Guice.createInjector(Modules.override(new LambentModule()).with(binder -> {
                    binder.bind(Theme.class).toInstance(new Theme(Vec3.of(1, 0.6, 0.25)));
                    binder.bind(Plugins.class).toInstance(Plugins.of(plugins));
                    binder.bind(Settings.class).toInstance(Settings.of("tonemap", "tinted"));
                }));
        try (Renderer renderer = injector.getInstance(Renderer.class)) {
            renderer.render(Path.of("pyramid.obj")).save(Path.of("tinted.png"));
        }
    }
}
