package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.SceneLighting;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.math.Bounds;
import dev.lambent.occlusion.Absorber;
import dev.lambent.occlusion.Beams;
import dev.lambent.occlusion.ContactShadow;
import dev.lambent.occlusion.GroundPatch;
import dev.lambent.occlusion.Occluder;
import dev.lambent.occlusion.Occluders;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.occlusion.Sky;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A scene's occluders under its distant light: what the occlusion buffers and the ground's contact shadow are made from. */
public final class SceneOcclusion {
    private static final Log LOG = Log.of(SceneOcclusion.class);

    /** All maps together then take about 80 MB. */
    private static final int LARGEST_SIDE = 512;

    private final StagedScene staged;
    private final Sky sky;
    private final int side;
    private final boolean buffered;
    private final List<Occluder> occluders = new ArrayList<>();
    private final List<Absorber> absorbers = new ArrayList<>();
    private final Map<OcclusionBuffer, List<Draw>> receivers = new EnumMap<>(OcclusionBuffer.class);
    private final Bindings numbers;

    /** The maps depend on the occluders alone, so they outlive a change of lights. */
    private record Lit(SceneOcclusion scene, boolean indoors) implements Derivation<Beams> {
        @Override
        public Beams compute() {
            CompileContext context = scene.staged.context;
            Occluders.Of all = new Occluders.Of(
                    scene.occluders,
                    scene.absorbers,
                    scene.staged.extent(),
                    Math.min(LARGEST_SIDE, indoors ? 2 * scene.side : scene.side));
            return context.derive(
                    new Beams.Of(LOG.timed(() -> "simplified the occluders", () -> context.derive(all)), scene.sky));
        }
    }

    /**
     * Collects the occluders. Without lights that ask for occlusion they serve only the ground.
     *
     * @param side the texels of a depth map across the scene
     */
    SceneOcclusion(StagedScene staged, DrawList objects, SceneLighting lights, int side) {
        this.staged = staged;
        this.side = side;
        buffered = lights.isOccluded();
        Bindings.Builder bindings = Bindings.builder();
        sky = buffered ? lights.occludedSky(bindings) : lights.surroundings();
        for (OcclusionBuffer buffer : OcclusionBuffer.values()) {
            buffer.bindOpen(bindings);
        }
        numbers = bindings.build();
        for (DrawList.Solid solid : objects.solids) {
            ObjectOcclusion part = ObjectOcclusion.of(solid.object(), solid.draw(), staged);
            ObjectOcclusion.Caster caster = part.caster(solid.object());
            caster.occluder().ifPresent(occluders::add);
            caster.absorber().ifPresent(absorbers::add);
            part.receivers()
                    .forEach((buffer, draw) -> receivers
                            .computeIfAbsent(buffer, key -> new ArrayList<>())
                            .add(draw.placedAs(solid.draw())));
        }
    }

    /** Returns what binds the ground's contact shadow. */
    Bindings contactShadow(GroundPatch patch, double softness) {
        ContactShadow shadow = new ContactShadow(staged.context.derive(new Lit(this, false)), patch, softness);
        return LOG.timed(() -> "baked the contact shadow", () -> staged.context.derive(shadow));
    }

    /** Works out and binds the occlusion buffers for a view's picture of some size. */
    public void bind(View view, Size size, Rasterizer rasterizer, Monitor monitor, Bindings.Builder bindings) {
        bindings.add(numbers);
        if (!buffered) {
            return;
        }
        // From inside, only a part of the scene fills the picture, so the maps must be finer.
        boolean indoors =
                staged.boxes().stream().reduce(Bounds.EMPTY, Bounds::union).distanceTo(view.eye()) == 0;
        receivers.forEach((buffer, draws) -> {
            Beams beams = staged.context.derive(new Lit(this, indoors));
            List<Image> surfaces = LOG.timed(
                    () -> "rasterised the surfaces for occlusion",
                    () -> rasterizer.drawAll(OcclusionBuffer.pass(draws, view, size), monitor));
            bindings.add(LOG.timed(
                    () -> "gathered the occlusion", () -> buffer.gather(surfaces, view, size, beams, indoors)));
        });
    }
}
