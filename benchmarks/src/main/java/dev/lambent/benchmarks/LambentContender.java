package dev.lambent.benchmarks;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;

/** Draws a scene through the public renderer. */
final class LambentContender implements Contender {
    private final Renderer renderer;
    private final Scene scene;
    private boolean warmingUp;

    LambentContender(Renderer renderer, Exhibit exhibit) {
        this(renderer, exhibit.scene());
    }

    /** Takes a scene that has a camera. */
    LambentContender(Renderer renderer, Scene scene) {
        this.renderer = renderer;
        this.scene = scene;
    }

    @Override
    public Image draw(double degrees) {
        Frame frame = renderer.render(scene.toBuilder()
                .camera(scene.camera().orElseThrow().orbited(degrees))
                .build());
        warmingUp = renderer.warmUp();
        return frame.image();
    }

    @Override
    public boolean isWarmingUp() {
        return warmingUp;
    }
}
