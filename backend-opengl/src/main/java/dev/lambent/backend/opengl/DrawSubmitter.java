package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.internal.LruCache;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Background;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lwjgl.opengl.ARBClipControl;

/** Draws the sides of a pass into the bound framebuffer, and keeps what they need resident. */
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
    private final Driver driver;
    private final ResolveFusion fusion = new ResolveFusion();
    private final LruCache<ShaderVariant, LinkedShader> programs = new LruCache<>(MOST_PROGRAMS, LinkedShader::delete);
    private final Matrix4 depthRange;

    /**
     * A pass as it is drawn into one framebuffer.
     *
     * @param pass what is drawn
     * @param crop from the pass's clip space to the framebuffer's
     * @param peeled whether the framebuffer takes one sample of each target, as floats that are yet to be blended and
     *     resolved, rather than the pass's images
     * @param sample which one that is, or 0
     * @param marks see {@link ShaderVariant}
     * @param monitor is asked about cancelling
     */
    record View(Pass pass, Matrix4 crop, boolean peeled, int sample, boolean marks, Monitor monitor) {
        Pass.Output output() {
            return peeled ? Pass.Output.LINEAR : pass.output();
        }

        int colors() {
            if (pass.output() == Pass.Output.DEPTH) {
                return 0;
            }
            return peeled ? pass.targets() : pass.images();
        }
    }

    DrawSubmitter(Driver driver, Textures textures, Tables tables) {
        this.driver = driver;
        this.textures = textures;
        this.tables = tables;
        unrolls = driver.readsTablesSlowly();
        avoidsUniforms = driver.readsUniformsSlowly();
        if (driver.hasClipControl()) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
        depthRange = driver.hasClipControl() ? Matrix4.IDENTITY : TO_SIGNED_DEPTH;
    }

    /** Counts a pass, and deletes the meshes that Java no longer holds. */
    void startPass() {
        specializer.startPass();
        meshes.sweep();
    }

    /** Clears the bound framebuffer to the background, and draws sides that hide what is behind them. */
    void drawSolid(View view, List<SidedDraw> sides) {
        Background background = view.pass().background();
        float red = (float) background.color().red();
        float green = (float) background.color().green();
        float blue = (float) background.color().blue();
        boolean blueFirst = view.output() == Pass.Output.SRGB;
        glClearColor(blueFirst ? blue : red, green, blueFirst ? red : blue, (float) background.alpha());
        glClearDepth(0);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (int color = 1; color < view.colors(); color++) {
            glClearBufferfv(GL_COLOR, color, new float[] {0, 0, 0, (float) background.alpha()});
        }
        draw(view, sides, false);
    }

    /** Draws the nearest blended surfaces that lie behind the last layer. */
    void drawLayer(View view, List<SidedDraw> sides, boolean first) {
        draw(view, sides, first);
    }

    private BoundProgram prepare(BoundProgram bound) {
        return unrolls ? Unroller.unroll(bound) : bound;
    }

    private static boolean isShaded(Shader shader, Pass pass) {
        return pass.output() != Pass.Output.DEPTH || shader.coverage() != Shader.Coverage.OPAQUE;
    }

    /** Returns the pixel programs of the shaders that need to run. */
    private Map<Shader, BoundProgram> pixelPrograms(View view, List<SidedDraw> sides) {
        Pass pass = view.pass();
        Function<Shader, BoundProgram> binder = pass.resolve().isPresent() && !view.peeled()
                ? fusion.fuser(pass, pass.resolve().get())
                : shader -> shader.bindPixel(pass);
        Map<Shader, Double> areas = new LinkedHashMap<>();
        for (SidedDraw side : sides) {
            if (isShaded(side.shader(), pass)) {
                areas.merge(side.shader(), ScreenArea.of(side.draw(), pass), Double::sum);
            }
        }
        boolean specializes = avoidsUniforms && pass.output() != Pass.Output.DEPTH;
        Map<Program, Integer> ranks = new HashMap<>();
        Map<Shader, BoundProgram> prepared = new HashMap<>();
        areas.forEach((shader, area) -> {
            BoundProgram bound = prepare(binder.apply(shader));
            int rank = ranks.merge(bound.program(), 1, Integer::sum) - 1;
            prepared.put(shader, specializes ? specializer.specialize(bound, rank, area) : bound);
        });
        return prepared;
    }

    private void draw(View view, List<SidedDraw> sides, boolean firstLayer) {
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_GREATER);
        Pass pass = view.pass();
        Matrix4 worldToClip = pass.worldToClip().then(view.crop()).then(depthRange);
        Map<Shader, BoundProgram> pixelPrograms = pixelPrograms(view, sides);
        boolean multisampled = !view.peeled() && pass.samples() > 1;
        Map<Shader.Coverage, List<Integer>> firstOutputs = new EnumMap<>(Shader.Coverage.class);
        LinkedShader lastLinked = null;
        Shader lastShader = null;
        int triangles = 0;
        // A pass of depth alone has no shading to spare.
        boolean sorts = pass.output() != Pass.Output.DEPTH;
        for (SidedDraw side : sorts ? DrawOrder.nearestFirst(sides, pass.worldToClip()) : sides) {
            view.monitor().check();
            Shader shader = side.shader();
            boolean shaded = isShaded(shader, pass);
            BoundProgram vertex = shaded ? prepare(side.draw().bindVertex(shader, pass)) : NOTHING;
            BoundProgram pixel = pixelPrograms.getOrDefault(shader, NOTHING);
            boolean flatUniforms = avoidsUniforms && shaded && FlatUniforms.pays(side.draw(), pass);
            List<Integer> reds = firstOutputs.computeIfAbsent(
                    shader.coverage(),
                    unused -> IntStream.range(0, view.colors())
                            .mapToObj(shader::firstOutput)
                            .toList());
            LinkedShader linked = programs.get(
                    new ShaderVariant(
                            vertex.program(),
                            pixel.program(),
                            shader.coverage(),
                            view.output(),
                            reds,
                            multisampled,
                            flatUniforms,
                            view.marks()),
                    variant -> new LinkedShader(variant, driver));
            if (!linked.equals(lastLinked) || !shader.equals(lastShader)) {
                linked.use(firstLayer, pass.samples(), view.sample());
                linked.bindPixel(pixel, textures, tables);
                lastLinked = linked;
                lastShader = shader;
            }
            linked.bindVertex(vertex, textures, tables);
            linked.setTransform(side.draw().transform().then(worldToClip));
            linked.setFirstRank(triangles);
            triangles += side.draw().mesh().triangleCount();
            side.cull();
            meshes.draw(side.draw().mesh(), linked.attributes());
        }
    }
}
