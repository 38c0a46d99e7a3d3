package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT32F;

import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps the framebuffers that recent passes drew into. */
final class FramebufferPool {
    /** A frame has several passes, such as one for each shadow, and the next frame needs the same framebuffers. */
    private static final int PASSES_KEPT = 16;

    /** Beyond this many samples in all, framebuffers are kept only for the pass that follows. */
    private static final long SAMPLES_KEPT = 1L << 25;

    private final Map<Framebuffer.Layout, Framebuffer> targets = new HashMap<>();
    private final Map<Framebuffer.Layout, Long> lastUse = new HashMap<>();
    private final Driver driver;
    private long pass;

    FramebufferPool(Driver driver) {
        this.driver = driver;
    }

    /** Returns a framebuffer of some colour images. */
    Framebuffer colors(String role, Size size, int samples, int colors, int format) {
        return get(new Framebuffer.Layout(role, size, samples, Collections.nCopies(colors, format)));
    }

    /** Returns a framebuffer of some colour images, if any, followed by one of depth. */
    Framebuffer withDepth(String role, Size size, int samples, int colors, int format) {
        List<Integer> formats = new ArrayList<>(Collections.nCopies(colors, format));
        formats.add(GL_DEPTH_COMPONENT32F);
        return get(new Framebuffer.Layout(role, size, samples, formats));
    }

    private Framebuffer get(Framebuffer.Layout layout) {
        Framebuffer target = targets.computeIfAbsent(layout, key -> new Framebuffer(key, driver));
        lastUse.put(layout, pass);
        return target;
    }

    /** Deletes the framebuffers that have been idle for too long. */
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
