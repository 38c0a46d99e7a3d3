package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.settings.Size;
import java.util.List;
import java.util.stream.IntStream;

/** A framebuffer. With one sample its images are textures, which shaders can read. */
final class Framebuffer {
    private final Layout layout;
    private final int framebuffer = glGenFramebuffers();
    private final int[] images;

    /**
     * What a framebuffer is made of.
     *
     * @param role keeps apart framebuffers that are alike and in use at once
     * @param size in pixels
     * @param samples per pixel
     * @param formats of its images; that of depth comes last
     */
    record Layout(String role, Size size, int samples, List<Integer> formats) {}

    Framebuffer(Layout layout, Driver driver) {
        this.layout = layout;
        images = new int[layout.formats().size()];
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        int colors = 0;
        for (int i = 0; i < images.length; i++) {
            int format = layout.formats().get(i);
            int point = format == GL_DEPTH_COMPONENT32F ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + colors++;
            images[i] =
                    layout.samples() > 1 ? attachBuffer(layout, format, point) : attachTexture(layout, format, point);
        }
        glDrawBuffers(
                colors == 0
                        ? new int[] {GL_NONE}
                        : IntStream.range(0, colors)
                                .map(i -> GL_COLOR_ATTACHMENT0 + i)
                                .toArray());
        glReadBuffer(colors == 0 ? GL_NONE : GL_COLOR_ATTACHMENT0);
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            delete();
            throw driver.refusal("has no room for a target of " + layout.size().width() + "x"
                    + layout.size().height() + " pixels with " + layout.samples() + " samples");
        }
    }

    private static int attachBuffer(Layout layout, int format, int point) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        Size size = layout.size();
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, layout.samples(), format, size.width(), size.height());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffer);
        return buffer;
    }

    private static int attachTexture(Layout layout, int format, int point) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        // A sampler that filters between levels reads black unless the texture says that it has only one.
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
        int channels = point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
        Size size = layout.size();
        glTexImage2D(GL_TEXTURE_2D, 0, format, size.width(), size.height(), 0, channels, GL_FLOAT, 0L);
        glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture, 0);
        return texture;
    }

    Size size() {
        return layout.size();
    }

    /** Returns OpenGL's name of an image, which must have one sample. */
    int texture(int image) {
        return images[image];
    }

    /** Makes a colour image the source of reading. */
    void bindForReading(int image) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glReadBuffer(GL_COLOR_ATTACHMENT0 + image);
    }

    /** Makes this the target of drawing and the source of reading. */
    void bind() {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glViewport(0, 0, layout.size().width(), layout.size().height());
    }

    /** Lets shaders read one of the images. */
    void bindImage(int image, int unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, images[image]);
        glBindSampler(unit, 0);
    }

    /** Averages the samples of a colour image into a framebuffer that has a single one. */
    void resolveTo(Framebuffer other, int image) {
        bindForReading(image);
        copyTo(other, GL_COLOR_BUFFER_BIT);
    }

    /** Copies colour or depth, averaging samples, and binds the other framebuffer. */
    void copyTo(Framebuffer other, int buffers) {
        int width = layout.size().width();
        int height = layout.size().height();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, other.framebuffer);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, buffers, GL_NEAREST);
        other.bind();
    }

    void delete() {
        glDeleteFramebuffers(framebuffer);
        if (layout.samples() > 1) {
            glDeleteRenderbuffers(images);
        } else {
            glDeleteTextures(images);
        }
    }
}
