package dev.lambent.backend.opengl;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.ImagePass;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs image passes as fullscreen shaders. Their buffers are float textures, of which only the result is read back. */
final class ImageChain {
    /** Cancelling is noticed between bands of this many pixels. A picture of 1920x1080 is one band. */
    private static final int BAND_PIXELS = 1 << 21;

    private static final String PIXEL_CENTER = "    float given0 = gl_FragCoord.x, given1 = gl_FragCoord.y;\n";

    private final Driver driver;
    private final FullscreenShaders shaders;
    private final FramebufferPool framebuffers;
    private final Textures textures;
    private final LoopGuard loopGuard;

    /** The texture stands for an image of the framebuffer in bindings. */
    private record Buffer(Framebuffer framebuffer, Texture texture) {}

    ImageChain(
            Driver driver,
            FullscreenShaders shaders,
            FramebufferPool framebuffers,
            Textures textures,
            LoopGuard loopGuard) {
        this.driver = driver;
        this.shaders = shaders;
        this.framebuffers = framebuffers;
        this.textures = textures;
        this.loopGuard = loopGuard;
    }

    Image process(List<ImagePass> chain, Monitor monitor) {
        chain.forEach(this::requireFits);
        Map<String, Buffer> buffers = new HashMap<>();
        for (int step = 0; step < chain.size(); step++) {
            monitor.check();
            ImagePass pass = chain.get(step);
            buffers.keySet().retainAll(namesRead(chain.subList(step, chain.size())));
            Framebuffer target = unusedFramebuffer(pass, buffers);
            target.bind();
            shaders.use(wrapper(pass.writes().size()), bind(pass, buffers));
            drawInBands(pass.size(), monitor.step(step, chain.size()));
            for (int image = 0; image < pass.writes().size(); image++) {
                buffers.put(pass.writes().get(image), new Buffer(target, textures.standIn(target, image)));
            }
        }
        ImagePass last = chain.get(chain.size() - 1);
        Size size = last.size();
        float[] floats = new float[4 * size.width() * size.height()];
        requireNonNull(buffers.get(last.writes().get(0))).framebuffer().bindForReading(0);
        glReadPixels(0, 0, size.width(), size.height(), GL_RGBA, GL_FLOAT, floats);
        driver.check();
        return Image.ofLinear(size.width(), size.height(), floats);
    }

    /** A step may read any pixel of a buffer, so it cannot be tiled. */
    private void requireFits(ImagePass pass) {
        Size size = pass.size();
        if (Math.max(size.width(), size.height()) > driver.targetSide()) {
            throw driver.refusal("allows effects on pictures of up to " + driver.targetSide() + " pixels a side, not "
                    + size.width() + "x" + size.height());
        }
    }

    private static Set<String> namesRead(List<ImagePass> passes) {
        return passes.stream()
                .flatMap(pass -> pass.program().textures().stream())
                .map(TextureSlot::name)
                .collect(Collectors.toSet());
    }

    /** Returns a framebuffer that holds none of the buffers still to be read. */
    private Framebuffer unusedFramebuffer(ImagePass pass, Map<String, Buffer> buffers) {
        List<Framebuffer> taken =
                buffers.values().stream().map(Buffer::framebuffer).toList();
        for (int index = 0; ; index++) {
            Framebuffer candidate = framebuffers.colors(
                    "buffer" + index, pass.size(), 1, pass.writes().size(), GL_RGBA32F);
            if (!taken.contains(candidate)) {
                return candidate;
            }
        }
    }

    private static BoundProgram bind(ImagePass pass, Map<String, Buffer> buffers) {
        Bindings.Builder earlier = Bindings.builder();
        for (TextureSlot slot : pass.program().textures()) {
            Buffer buffer = buffers.get(slot.name());
            if (buffer != null) {
                Size size = buffer.framebuffer().size();
                earlier.texture(slot.name(), buffer.texture())
                        .uniform(slot.widthUniform(), size.width())
                        .uniform(slot.heightUniform(), size.height());
            }
        }
        return pass.program().bind(pass.bindings(), earlier.build());
    }

    private static FullscreenShaders.Wrapper wrapper(int buffers) {
        StringBuilder after = new StringBuilder();
        for (int buffer = 0; buffer < buffers; buffer++) {
            after.append("    color" + buffer + " = vec4(" + ShaderSource.results(4 * buffer, 4) + ");\n");
        }
        return new FullscreenShaders.Wrapper(0, buffers, "", PIXEL_CENTER, after.toString());
    }

    private void drawInBands(Size size, Monitor monitor) {
        glDisable(GL_BLEND);
        int rows = Math.max(1, BAND_PIXELS / size.width());
        for (int top = 0; top < size.height(); top += rows) {
            int bottom = Math.min(top + rows, size.height());
            glViewport(0, top, size.width(), bottom - top);
            shaders.draw();
            // Otherwise the whole chain would be queued at once, beyond the reach of cancelling.
            glFinish();
            driver.check();
            loopGuard.check();
            monitor.check();
            monitor.progress((double) bottom / size.height());
        }
    }
}
