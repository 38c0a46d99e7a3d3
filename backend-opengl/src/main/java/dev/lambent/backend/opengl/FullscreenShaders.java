package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.internal.LruCache;
import dev.lambent.program.BoundProgram;

/** Compiles and runs fragment shaders that cover the whole bound framebuffer. */
final class FullscreenShaders {
    private static final int CAPACITY = 128;

    static final String ONE_TRIANGLE = """
            #version 330 core
            void main() {
                gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.5, 1.0);
            }
            """;

    private final Driver driver;
    private final Textures textures;
    private final Tables tables;
    private final StagePlanner planner;
    private final LruCache<Key, Linked> cache = new LruCache<>(CAPACITY, linked -> glDeleteProgram(linked.name()));
    private final int noVertices = glGenVertexArrays();

    /**
     * The GLSL around a program. It may call {@code at(image0)} for an image's texel under the pixel.
     *
     * @param images how many samplers, named image0 and so on, read the first texture units
     * @param colors how many outputs there are, named color0 and so on
     * @param declarations of further uniforms
     * @param before statements that define the program's inputs, as the floats {@code given0} and so on by component
     * @param after statements that write the outputs from the program's, which are {@code result0} and so on
     */
    record Wrapper(int images, int colors, String declarations, String before, String after) {}

    private record Key(Wrapper wrapper, StageProgram.Code code) {}

    private record Linked(int name, StageBinder binder) {}

    FullscreenShaders(Driver driver, Textures textures, Tables tables) {
        this.driver = driver;
        this.textures = textures;
        this.tables = tables;
        planner = new StagePlanner(driver, textures::canPack);
    }

    /** Makes a shader current with its values, and returns OpenGL's name for it. */
    int use(Wrapper wrapper, BoundProgram bound) {
        StageProgram planned = planner.plan(bound, driver.limit(Limit.PIXEL_TEXTURES) - wrapper.images());
        Linked linked = cache.get(new Key(wrapper, planned.code()), this::link);
        glUseProgram(linked.name());
        linked.binder().bind(planned.bound(), textures, tables);
        return linked.name();
    }

    /** Runs the current shader, with whatever blending is set. */
    void draw() {
        glDisable(GL_DEPTH_TEST);
        glDisable(GL_CULL_FACE);
        glBindVertexArray(noVertices);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private Linked link(Key key) {
        Wrapper wrapper = key.wrapper();
        ShaderStage stage = new ShaderStage(key.code(), "pixel", driver);
        stage.requireFitsPixelShader(driver, wrapper.images());
        StringBuilder text = new StringBuilder(stage.header()).append(wrapper.declarations());
        for (int image = 0; image < wrapper.images(); image++) {
            text.append("uniform sampler2D image" + image + ";\n");
        }
        text.append(ShaderSource.colorDeclarations(wrapper.colors()))
                .append("vec4 at(sampler2D source) { return texelFetch(source, ivec2(gl_FragCoord.xy), 0); }\n")
                .append("void main() {\n")
                .append(wrapper.before())
                .append(stage.statements(input -> "given" + input.component(), FlatUniforms.NONE))
                .append(wrapper.after())
                .append("}\n");
        int name = driver.link(ONE_TRIANGLE, text.toString());
        for (int image = 0; image < wrapper.images(); image++) {
            glUniform1i(glGetUniformLocation(name, "image" + image), image);
        }
        return new Linked(name, StageBinder.of(name, stage, wrapper.images()));
    }
}
