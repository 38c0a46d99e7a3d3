package com.example.embedding;

import dev.lambent.Renderer;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.stream.IntStream;

public final class Turntable {
    public static void main(String[] args) {
        try (Renderer renderer = Renderer.create()) {
            Scene scene = renderer.complete(renderer.load(Path.of("pyramid.obj")), Settings.NONE);
            Camera camera = scene.camera().orElseThrow();
            IntStream.range(0, 6).parallel().forEach(step -> {
                Scene turned =
                        scene.toBuilder().camera(camera.orbited(60 * step)).build();
                renderer.render(turned).save(Path.of("turn-" + step + ".png"));
            });
        }
    }
}
