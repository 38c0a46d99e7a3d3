package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Background;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.ARBClipControl;

/** Draws the sides of a pass into the bound target, and keeps what they need resident. */
final class DrawSubmitter {
    private static final int MOST_PROGRAMS = 256;
    private static final Matrix4 TO_SIGNED_DEPTH = Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, -1, 0, 0, 0, 1);

    private static final BoundProgram NOTHING = Program.builder().build().bind();

    private final MeshBuffers meshes = new MeshBuffers();
    private final UniformSpecializer specializer = new UniformSpecializer();
    private final boolean unrolls;
    private final boolean avoidsUniforms;
    private final Textures textures;
    private final Tables tables;
    private final BoundedCache<ShaderVariant, LinkedShader> programs;
    private final Matrix4 depthRange;

    /**
     * One look at a pass.
     *
     * @param pass what is seen
     * @param crop from the pass's clip space to the target's
     * @param progress what is asked about cancelling
     */
    record View(Pass pass, Matrix4 crop, Progress progress) {}

    DrawSubmitter(Driver driver) {
        textures = new Textures(driver);
        tables = new Tables(driver);
        unrolls = driver.readsTablesSlowly();
        avoidsUniforms = driver.readsUniformsSlowly();
        programs = new BoundedCache<>(MOST_PROGRAMS, key -> new LinkedShader(key, driver), LinkedShader::delete);
        if (driver.hasClipControl()) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
        depthRange = driver.hasClipControl() ? Matrix4.IDENTITY : TO_SIGNED_DEPTH;
    }

    /** Counts a pass, and deletes the meshes and textures that Java no longer holds. */
    void startPass() {
        specializer.startPass();
        meshes.sweep();
        textures.sweep();
    }

    /** Clears the bound target to the background, and draws sides that hide what is behind them. */
    void drawSolid(View view, List<SidedDraw> sides, Pass.Output output, boolean multisampled) {
        Background background = view.pass().background();
        float red = (float) background.color().red();
        float green = (float) background.color().green();
        float blue = (float) background.color().blue();
        boolean blueFirst = output == Pass.Output.SRGB;
        glClearColor(blueFirst ? blue : red, green, blueFirst ? red : blue, (float) background.alpha());
        glClearDepth(0);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw(view, sides, output, multisampled, false);
    }

    /** Draws the nearest blended surfaces that lie behind the last layer. */
    void drawLayer(View view, List<SidedDraw> sides, boolean first) {
        draw(view, sides, Pass.Output.LINEAR, false, first);
    }

    private BoundProgram prepare(BoundProgram bound) {
        return unrolls ? Unroller.unroll(bound) : bound;
    }

    private static boolean isShaded(Shader shader, Pass pass) {
        return pass.output() != Pass.Output.DEPTH || shader.coverage() != Shader.Coverage.OPAQUE;
    }

    /** Returns the pixel programs of the shaders that need to run. */
    private Map<Shader, BoundProgram> pixelPrograms(Pass pass, List<SidedDraw> sides) {
        Map<Shader, Double> areas = new LinkedHashMap<>();
        for (SidedDraw side : sides) {
            if (isShaded(side.shader(), pass)) {
                areas.merge(side.shader(), ScreenArea.of(side.draw(), pass), Double::sum);
            }
        }
        boolean freezes = avoidsUniforms && pass.output() != Pass.Output.DEPTH;
        Map<Program, Integer> ranks = new HashMap<>();
        Map<Shader, BoundProgram> prepared = new HashMap<>();
        areas.forEach((shader, area) -> {
            BoundProgram bound = prepare(shader.bindPixel(pass));
            int rank = ranks.merge(bound.program(), 1, Integer::sum) - 1;
            prepared.put(shader, freezes ? specializer.specialize(bound, rank, area) : bound);
        });
        return prepared;
    }

    private void draw(View view, List<SidedDraw> sides, Pass.Output output, boolean multisampled, boolean firstLayer) {
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_GREATER);
        Pass pass = view.pass();
        Matrix4 worldToClip = pass.worldToClip().then(view.crop()).then(depthRange);
        Map<Shader, BoundProgram> pixelPrograms = pixelPrograms(pass, sides);
        LinkedShader lastLinked = null;
        Shader lastShader = null;
        // A pass of depth alone has no shading to spare.
        boolean sorts = pass.output() != Pass.Output.DEPTH;
        for (SidedDraw side : sorts ? DrawOrder.nearestFirst(sides, pass.worldToClip()) : sides) {
            view.progress().stopIfCancelled();
            Shader shader = side.shader();
            boolean shaded = isShaded(shader, pass);
            BoundProgram vertex = shaded ? prepare(side.draw().bindVertex(shader, pass)) : NOTHING;
            BoundProgram pixel = pixelPrograms.getOrDefault(shader, NOTHING);
            boolean relayed = avoidsUniforms && shaded && FlatUniforms.pays(side.draw(), pass);
            LinkedShader linked = programs.get(new ShaderVariant(
                    vertex.program(), pixel.program(), shader.coverage(), output, multisampled, relayed));
            if (!linked.equals(lastLinked) || !shader.equals(lastShader)) {
                linked.use(firstLayer);
                linked.bindPixel(pixel, textures, tables);
                lastLinked = linked;
                lastShader = shader;
            }
            linked.bindVertex(vertex, textures, tables);
            linked.setTransform(side.draw().transform().then(worldToClip));
            side.cull();
            meshes.draw(side.draw().mesh(), linked.attributes());
        }
    }
}
