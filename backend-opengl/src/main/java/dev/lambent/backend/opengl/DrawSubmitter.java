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
import dev.lambent.scene.Mesh;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.ARBClipControl;

/** Draws the sides of a pass into the bound framebuffer, and keeps what they need resident. */
final class DrawSubmitter {
    private static final int MOST_PROGRAMS = 256;

    private final MeshBuffers meshes;
    private final HugeTriangles hugeTriangles = new HugeTriangles();
    private final UniformSpecializer specializer = new UniformSpecializer();
    private final StagePlanner planner;
    private final Textures textures;
    private final Tables tables;
    private final Driver driver;
    private final ResolveFusion fusion = new ResolveFusion();
    private final LruCache<ShaderVariant, LinkedShader> programs = new LruCache<>(MOST_PROGRAMS, LinkedShader::delete);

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

    DrawSubmitter(Driver driver, Textures textures, Tables tables, MeshBuffers meshes) {
        this.driver = driver;
        this.textures = textures;
        this.tables = tables;
        this.meshes = meshes;
        planner = new StagePlanner(driver, textures::canPack);
        if (driver.has(Trait.CLIP_CONTROL)) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
    }

    void startPass() {
        specializer.startPass();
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

    private static boolean isShaded(Shader shader, Pass pass) {
        return pass.output() != Pass.Output.DEPTH || shader.coverage() != Shader.Coverage.OPAQUE;
    }

    /** Returns the pixel programs of the shaders that need to run. */
    private Map<Shader, StageProgram> pixelPrograms(View view, List<SidedDraw> sides) {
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
        boolean specializes = driver.has(Trait.READS_UNIFORMS_SLOWLY) && pass.output() != Pass.Output.DEPTH;
        Map<Program, Integer> ranks = new HashMap<>();
        Map<Shader, StageProgram> prepared = new HashMap<>();
        areas.forEach((shader, area) -> {
            int reserved = shader.coverage() == Shader.Coverage.BLENDED ? LinkedShader.PEELING_UNITS : 0;
            StageProgram planned = planner.plan(binder.apply(shader), driver.limit(Limit.PIXEL_TEXTURES) - reserved);
            BoundProgram bound = planned.bound();
            int rank = ranks.merge(bound.program(), 1, Integer::sum) - 1;
            prepared.put(
                    shader,
                    specializes
                            ? new StageProgram(specializer.specialize(bound, rank, area), planned.units())
                            : planned);
        });
        return prepared;
    }

    private void draw(View view, List<SidedDraw> sides, boolean firstLayer) {
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_GREATER);
        Pass pass = view.pass();
        boolean depthOnly = pass.output() == Pass.Output.DEPTH;
        // Where depths are read again they must be whole, so shaders compute them. Those passes have one sample.
        boolean rounded = !driver.has(Trait.CLIP_CONTROL);
        boolean writesDepth = rounded && (depthOnly || view.peeled());
        List<DepthSlice> slices =
                rounded && !writesDepth ? DepthSlice.farthestFirst(pass.worldToClip()) : List.of(DepthSlice.ALL);
        // A pass of depth alone has no shading to spare.
        List<SidedDraw> ordered = depthOnly ? sides : DrawOrder.nearestFirst(sides, pass.worldToClip());
        Submission submission = new Submission(view, pixelPrograms(view, sides), firstLayer, writesDepth);
        for (DepthSlice slice : slices) {
            submission.draw(ordered, pass.worldToClip().then(view.crop()).then(slice.stretch()));
        }
    }

    /** The draws into one framebuffer, which skip the binding that the last one has done. */
    private final class Submission {
        private final View view;
        private final Pass pass;
        private final Map<Shader, StageProgram> pixelPrograms;
        private final boolean firstLayer;
        private final boolean writesDepth;
        private final Map<Shader.Coverage, List<Integer>> firstOutputs = new EnumMap<>(Shader.Coverage.class);
        private @Nullable LinkedShader lastLinked;
        private @Nullable Shader lastShader;
        private boolean depthInUse;

        /** Numbers the triangles in the order of drawing. */
        private int rank;

        Submission(View view, Map<Shader, StageProgram> pixelPrograms, boolean firstLayer, boolean writesDepth) {
            this.view = view;
            this.pixelPrograms = pixelPrograms;
            this.firstLayer = firstLayer;
            this.writesDepth = writesDepth;
            pass = view.pass();
        }

        /** Draws what a frustum holds of some sides, over all that this has drawn so far. */
        void draw(List<SidedDraw> sides, Matrix4 worldToClip) {
            if (depthInUse) {
                glClear(GL_DEPTH_BUFFER_BIT);
                depthInUse = false;
            }
            rank = 0;
            for (SidedDraw side : sides) {
                view.monitor().check();
                Matrix4 toClip = side.draw().transform().then(worldToClip);
                List<ClipPoint> box = ClipPoint.corners(side.draw().mesh().bounds(), toClip);
                if (!ClipPoint.areUnseen(box)) {
                    draw(side, toClip, hugeTriangles.clip(side.draw().mesh(), box, toClip));
                    depthInUse = true;
                }
                rank += side.draw().mesh().triangleCount();
            }
        }

        private void draw(SidedDraw side, Matrix4 toClip, List<ClippedTriangle> huge) {
            Mesh mesh = side.draw().mesh();
            BoundProgram vertex = isShaded(side.shader(), pass)
                    ? side.draw().bindVertex(side.shader(), pass)
                    : StageProgram.NOTHING.bound();
            int locations = ClippedMesh.locations(vertex.program());
            List<ClippedTriangle> clipped = locations <= driver.limit(Limit.ATTRIBUTES) ? huge : List.of();
            side.cull();
            if (clipped.size() < mesh.triangleCount()) {
                LinkedShader linked = use(side, planner.plan(vertex, driver.limit(Limit.VERTEX_TEXTURES)), toClip);
                meshes.bind(mesh, linked.attributes());
                int from = 0;
                for (int gap = 0; gap <= clipped.size(); gap++) {
                    int to = gap < clipped.size() ? clipped.get(gap).index() : mesh.triangleCount();
                    linked.setFirstRank(rank + from);
                    meshes.draw(from, to);
                    from = to + 1;
                }
            }
            if (!clipped.isEmpty()) {
                ClippedMesh pieces = ClippedMesh.of(mesh, clipped, vertex, toClip);
                use(side, pieces.vertex(), pieces.toClip()).setFirstRank(rank + mesh.triangleCount());
                meshes.drawOnce(pieces.corners(), locations);
                rank += pieces.triangleCount();
            }
        }

        /** Makes a side's shader current, with its values. */
        private LinkedShader use(SidedDraw side, StageProgram vertex, Matrix4 toClip) {
            Shader shader = side.shader();
            StageProgram pixel = pixelPrograms.getOrDefault(shader, StageProgram.NOTHING);
            boolean flatUniforms = driver.has(Trait.READS_UNIFORMS_SLOWLY)
                    && isShaded(shader, pass)
                    && FlatUniforms.pays(side.draw(), pass);
            List<Integer> reds = firstOutputs.computeIfAbsent(
                    shader.coverage(),
                    unused -> IntStream.range(0, view.colors())
                            .mapToObj(shader::firstOutput)
                            .toList());
            boolean multisampled = !view.peeled() && pass.samples() > 1;
            LinkedShader linked = programs.get(
                    new ShaderVariant(
                            vertex.code(),
                            pixel.code(),
                            shader.coverage(),
                            view.output(),
                            reds,
                            multisampled,
                            flatUniforms,
                            writesDepth,
                            view.marks()),
                    variant -> new LinkedShader(variant, driver));
            if (!linked.equals(lastLinked) || !shader.equals(lastShader)) {
                linked.use(firstLayer, pass.samples(), view.sample());
                linked.bindPixel(pixel.bound(), textures, tables);
                lastLinked = linked;
                lastShader = shader;
            }
            linked.bindVertex(vertex.bound(), textures, tables);
            linked.setTransform(toClip);
            return linked;
        }
    }
}
