package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.backend.opengl.FullscreenShaders.Wrapper;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a pass that has blended surfaces by depth peeling: each layer is the nearest surface behind the last, until an
 * occlusion query finds none. Each sample position is a render of its own.
 */
final class DepthPeeler {
    private static final BoundProgram NO_PROGRAM = StageProgram.NOTHING.bound();
    private static final Wrapper COPY = new Wrapper(1, 1, "", "", "    color0 = at(image0);\n");
    private static final float[] ZEROS = {0, 0, 0, 0};
    private static final float[] ONES = {1, 1, 1, 1};

    private final DrawSubmitter submitter;
    private final FramebufferPool framebuffers;
    private final FullscreenShaders shaders;
    private final int query = glGenQueries();

    DepthPeeler(DrawSubmitter submitter, FramebufferPool framebuffers, FullscreenShaders shaders) {
        this.submitter = submitter;
        this.framebuffers = framebuffers;
        this.shaders = shaders;
    }

    /** Returns a framebuffer that holds the tile of each image as linear floats, with colour multiplied by alpha. */
    Framebuffer draw(Pass pass, ViewportTile tile, boolean marks, Monitor monitor) {
        List<SidedDraw> solids = SidedDraw.of(pass, false);
        List<SidedDraw> blended = SidedDraw.of(pass, true);
        Size size = tile.size();
        int targets = pass.targets();
        Framebuffer solid = framebuffers.withDepth("solid", size, 1, targets, GL_RGBA32F);
        Framebuffer added = framebuffers.colors("added", size, 1, targets, GL_RGBA32F);
        Framebuffer through = framebuffers.colors("through", size, 1, 1, GL_RGBA32F);
        Framebuffer mean = framebuffers.colors("mean", size, 1, pass.images(), GL_RGBA32F);
        clear(mean, pass.images(), ZEROS);
        Wrapper attenuation = attenuation(targets);
        List<float[]> positions = samplePositions(pass.samples());
        for (int sample = 0; sample < positions.size(); sample++) {
            Matrix4 crop = tile.crop(
                    pass.size(), positions.get(sample)[0] - 0.5, positions.get(sample)[1] - 0.5);
            DrawSubmitter.View view = new DrawSubmitter.View(pass, crop, true, sample, false, monitor);
            solid.bind();
            submitter.drawSolid(view, solids);
            clear(added, targets, ZEROS);
            clear(through, 1, ONES);
            for (int index = 0; peel(view, blended, solid, index); index++) {
                Framebuffer layer = layer(size, targets, index);
                bindImages(layer, targets, 0);
                through.bindImage(0, targets);
                shaders.use(attenuation, NO_PROGRAM);
                blendInto(added, GL_ONE, GL_ONE);
                layer.bindImage(targets, 0);
                shaders.use(COPY, NO_PROGRAM);
                blendInto(through, GL_ZERO, GL_SRC_COLOR);
            }
            bindImages(solid, targets, 0);
            bindImages(added, targets, targets);
            through.bindImage(0, 2 * targets);
            int program = shaders.use(composition(pass, marks), pass.resolve().orElse(NO_PROGRAM));
            glUniform1f(glGetUniformLocation(program, "weight"), 1f / positions.size());
            blendInto(mean, GL_ONE, GL_ONE);
            monitor.check();
            monitor.progress((sample + 1.0) / positions.size());
        }
        return mean;
    }

    /** Multiplies each colour of a layer by the transmittance of the layers in front, which is the last image. */
    private static Wrapper attenuation(int targets) {
        StringBuilder text = new StringBuilder();
        for (int target = 0; target < targets; target++) {
            text.append("    color" + target + " = at(image" + target + ") * at(image" + targets + ");\n");
        }
        return new Wrapper(targets + 1, targets, "", "", text.toString());
    }

    /**
     * Puts the layers over the solid surfaces, and resolves, clamps and weights that sample. The images are each target's
     * solid colour, then what the layers add to each, then their transmittance. With marks, a NaN escapes the clamp.
     */
    private static Wrapper composition(Pass pass, boolean marks) {
        int targets = pass.targets();
        StringBuilder before = new StringBuilder("    vec3 through = at(image" + 2 * targets + ").rgb;\n");
        before.append("    float alpha = 1.0 - (1.0 - at(image0).a) * (through.r + through.g + through.b) / 3.0;\n");
        before.append("    float given" + 3 * targets + " = alpha;\n");
        for (int target = 0; target < targets; target++) {
            String blend = "blend" + target;
            before.append("    vec3 " + blend + " = at(image" + (targets + target) + ").rgb + through * at(image"
                    + target + ").rgb;\n");
            for (int channel = 0; channel < 3; channel++) {
                before.append("    float given" + (3 * target + channel) + " = " + blend + "[" + channel + "];\n");
            }
        }
        StringBuilder after = new StringBuilder();
        for (int image = 0; image < pass.images(); image++) {
            String rgb = pass.resolve().isPresent() ? ShaderSource.results(3 * image, 3) : "blend" + image;
            String rgba = "vec4(" + rgb + ", alpha)";
            String limited = pass.output() == Pass.Output.SRGB ? "clamp(" + rgba + ", 0.0, 1.0)" : rgba;
            after.append("    color" + image + " = weight * " + limited + ";\n");
            if (marks && image == 0) {
                after.append(ShaderSource.marking(rgba, "vec4(uintBitsToFloat(0x7fc00000u))"));
            }
        }
        return new Wrapper(
                2 * targets + 1, pass.images(), "uniform float weight;\n", before.toString(), after.toString());
    }

    /** Returns where the driver has its samples, so that edges look the same with and without blended surfaces. */
    private List<float[]> samplePositions(int samples) {
        if (samples == 1) {
            return List.of(new float[] {0.5f, 0.5f});
        }
        framebuffers.colors("pattern", new Size(1, 1), samples, 1, GL_RGBA32F).bind();
        List<float[]> positions = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            positions.add(new float[2]);
            glGetMultisamplefv(GL_SAMPLE_POSITION, sample, positions.get(sample));
        }
        return positions;
    }

    /** Layers alternate between two framebuffers, which hold each target's colour, then transmittance, then depth. */
    private Framebuffer layer(Size size, int targets, int index) {
        return framebuffers.withDepth("layer" + (index & 1), size, 1, targets + 1, GL_RGBA32F);
    }

    /** Draws a layer, and returns whether there is anything in it. */
    private boolean peel(DrawSubmitter.View view, List<SidedDraw> blended, Framebuffer solid, int index) {
        int targets = view.pass().targets();
        Framebuffer last = layer(solid.size(), targets, index + 1);
        Framebuffer next = layer(solid.size(), targets, index);
        solid.copyTo(next, GL_DEPTH_BUFFER_BIT);
        clear(next, targets, ZEROS);
        glClearBufferfv(GL_COLOR, targets, ONES);
        last.bindImage(targets + 1, LinkedShader.PEELING_UNIT);
        last.bindImage(targets, LinkedShader.RANK_UNIT);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        try {
            submitter.drawLayer(view, blended, index == 0);
        } finally {
            glEndQuery(GL_SAMPLES_PASSED);
        }
        return glGetQueryObjectui(query, GL_QUERY_RESULT) != 0;
    }

    private static void clear(Framebuffer framebuffer, int images, float[] color) {
        framebuffer.bind();
        for (int image = 0; image < images; image++) {
            glClearBufferfv(GL_COLOR, image, color);
        }
    }

    private static void bindImages(Framebuffer framebuffer, int images, int firstUnit) {
        for (int image = 0; image < images; image++) {
            framebuffer.bindImage(image, firstUnit + image);
        }
    }

    private void blendInto(Framebuffer target, int sourceFactor, int targetFactor) {
        target.bind();
        glEnable(GL_BLEND);
        glBlendFunc(sourceFactor, targetFactor);
        shaders.draw();
    }
}
