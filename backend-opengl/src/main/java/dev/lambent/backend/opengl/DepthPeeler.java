package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.math.Matrix4;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a pass that has blended surfaces by depth peeling: each layer is the nearest surface behind the last, until an
 * occlusion query finds none. Each sample position is a render of its own.
 */
final class DepthPeeler {
    private static final String WHOLE_TARGET = """
            #version 330 core
            void main() {
                gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.5, 1.0);
            }
            """;
    private static final String HEADER = """
            #version 330 core
            uniform sampler2D image0, image1, image2;
            layout(location = 0) out vec4 color;
            vec4 at(sampler2D source) { return texelFetch(source, ivec2(gl_FragCoord.xy), 0); }
            """;
    private static final String PRODUCT = "void main() { color = at(image0) * at(image1); }";
    private static final String COPY = "void main() { color = at(image0); }";
    private static final String FINISH = """
            uniform float weight;
            uniform bool clamped;
            void main() {
                vec4 solid = at(image0);
                vec3 through = at(image2).rgb;
                float clear = (1.0 - solid.a) * (through.r + through.g + through.b) / 3.0;
                vec4 whole = vec4(at(image1).rgb + through * solid.rgb, 1.0 - clear);
                color = weight * (clamped ? clamp(whole, 0.0, 1.0) : whole);
            }
            """;
    private static final float[] ZEROS = {0, 0, 0, 0};
    private static final float[] ONES = {1, 1, 1, 1};

    private final DrawSubmitter submitter;
    private final FramebufferPool targets;
    private final int query = glGenQueries();
    private final int noVertices = glGenVertexArrays();
    private final int product;
    private final int copy;
    private final int finish;

    DepthPeeler(Driver driver, DrawSubmitter submitter, FramebufferPool targets) {
        this.submitter = submitter;
        this.targets = targets;
        product = link(driver, PRODUCT);
        copy = link(driver, COPY);
        finish = link(driver, FINISH);
    }

    private static int link(Driver driver, String main) {
        int program = Linker.link(driver, WHOLE_TARGET, HEADER + main);
        for (int unit = 0; unit < 3; unit++) {
            glUniform1i(glGetUniformLocation(program, "image" + unit), unit);
        }
        return program;
    }

    /** Leaves a target bound that holds the tile as linear floats, with colour multiplied by alpha. */
    void draw(Pass pass, ViewportTile tile, Progress progress) {
        List<SidedDraw> solids = SidedDraw.of(pass, false);
        List<SidedDraw> blended = SidedDraw.of(pass, true);
        Size size = tile.size();
        Framebuffer solid = targets.get("solid", size, 1, GL_RGBA32F, GL_DEPTH_COMPONENT32F);
        Framebuffer added = cleared(targets.get("added", size, 1, GL_RGBA32F), ZEROS);
        Framebuffer through = targets.get("through", size, 1, GL_RGBA32F);
        Framebuffer mean = cleared(targets.get("mean", size, 1, GL_RGBA32F), ZEROS);
        for (float[] position : samplePositions(pass.samples())) {
            Matrix4 crop = tile.crop(pass.size(), position[0] - 0.5, position[1] - 0.5);
            DrawSubmitter.View view = new DrawSubmitter.View(pass, crop, progress);
            solid.bind();
            submitter.drawSolid(view, solids, Pass.Output.LINEAR, false);
            cleared(added, ZEROS);
            cleared(through, ONES);
            for (int index = 0; peel(view, blended, solid, size, index); index++) {
                layer(size, index).bindImage(0, 0);
                through.bindImage(0, 1);
                fill(added, product, GL_ONE, GL_ONE);
                layer(size, index).bindImage(1, 0);
                fill(through, copy, GL_ZERO, GL_SRC_COLOR);
            }
            solid.bindImage(0, 0);
            added.bindImage(0, 1);
            through.bindImage(0, 2);
            glUseProgram(finish);
            glUniform1f(glGetUniformLocation(finish, "weight"), 1f / pass.samples());
            glUniform1i(glGetUniformLocation(finish, "clamped"), pass.output() == Pass.Output.SRGB ? 1 : 0);
            fill(mean, finish, GL_ONE, GL_ONE);
            progress.step();
        }
    }

    /** Returns where the driver has its samples, so that edges look the same with and without blended surfaces. */
    private List<float[]> samplePositions(int samples) {
        if (samples == 1) {
            return List.of(new float[] {0.5f, 0.5f});
        }
        targets.get("pattern", new Size(1, 1), samples, GL_RGBA32F).bind();
        List<float[]> positions = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            positions.add(new float[2]);
            glGetMultisamplefv(GL_SAMPLE_POSITION, sample, positions.get(sample));
        }
        return positions;
    }

    /** Layers take turns at two targets of colour, transmittance and depth. */
    private Framebuffer layer(Size size, int index) {
        return targets.get("layer" + (index & 1), size, 1, GL_RGBA32F, GL_RGBA32F, GL_DEPTH_COMPONENT32F);
    }

    /** Draws a layer, and returns whether there is anything in it. */
    private boolean peel(DrawSubmitter.View view, List<SidedDraw> blended, Framebuffer solid, Size size, int index) {
        Framebuffer last = layer(size, index + 1);
        solid.copyTo(layer(size, index), GL_DEPTH_BUFFER_BIT);
        glClearBufferfv(GL_COLOR, 0, ZEROS);
        glClearBufferfv(GL_COLOR, 1, ONES);
        last.bindImage(2, LinkedShader.PEELING_UNIT);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        try {
            submitter.drawLayer(view, blended, index == 0);
        } finally {
            glEndQuery(GL_SAMPLES_PASSED);
        }
        return glGetQueryObjectui(query, GL_QUERY_RESULT) != 0;
    }

    private static Framebuffer cleared(Framebuffer target, float[] color) {
        target.bind();
        glClearBufferfv(GL_COLOR, 0, color);
        return target;
    }

    private void fill(Framebuffer target, int program, int sourceFactor, int targetFactor) {
        target.bind();
        glUseProgram(program);
        glDisable(GL_DEPTH_TEST);
        glDisable(GL_CULL_FACE);
        glEnable(GL_BLEND);
        glBlendFunc(sourceFactor, targetFactor);
        glBindVertexArray(noVertices);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}
