package dev.lambent.backend.opengl;

import dev.lambent.settings.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps the targets that recent passes drew into. */
final class FramebufferPool {
    /** A frame has several passes, such as one for each shadow, and the next frame needs the same targets. */
    private static final int PASSES_KEPT = 16;

    /** Beyond this many samples in all, targets are kept only for the pass that follows. */
    private static final long SAMPLES_KEPT = 1L << 25;

    private final Map<Framebuffer.Layout, Framebuffer> targets = new HashMap<>();
    private final Map<Framebuffer.Layout, Long> lastUse = new HashMap<>();
    private final Driver driver;
    private long pass;

    FramebufferPool(Driver driver) {
        this.driver = driver;
    }

    Framebuffer get(String role, Size size, int samples, Integer... formats) {
        Framebuffer.Layout layout = new Framebuffer.Layout(role, size, samples, List.of(formats));
        Framebuffer target = targets.computeIfAbsent(layout, key -> new Framebuffer(key, driver));
        lastUse.put(layout, pass);
        return target;
    }

    /** Deletes the targets that have been idle for too long. */
    void startPass() {
        long samples = targets.keySet().stream()
                .mapToLong(
                        layout -> (long) layout.size().width() * layout.size().height() * layout.samples())
                .sum();
        long oldest = ++pass - (samples > SAMPLES_KEPT ? 1 : PASSES_KEPT);
        for (Framebuffer.Layout layout : List.copyOf(targets.keySet())) {
            if (lastUse.getOrDefault(layout, 0L) < oldest) {
                lastUse.remove(layout);
                Objects.requireNonNull(targets.remove(layout)).delete();
            }
        }
    }
}
