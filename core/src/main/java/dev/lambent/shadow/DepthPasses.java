package dev.lambent.shadow;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Color;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;
import dev.lambent.view.Scratch;
import dev.lambent.view.ViewUniforms;
import java.util.ArrayList;
import java.util.List;

/** Draws the casters of a scene into shadow maps. */
final class DepthPasses {
    private final List<Draw> casters;
    private final List<Draw> solid = new ArrayList<>();

    /** The casters that let light through, drawn as if they let none. */
    private final List<Draw> translucent = new ArrayList<>();

    private final Rasterizer rasterizer;
    private final Monitor monitor;
    private final Scratch scratch;

    DepthPasses(List<Draw> casters, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {
        this.casters = casters;
        this.rasterizer = rasterizer;
        this.monitor = monitor;
        this.scratch = scratch;
        for (Draw caster : casters) {
            Shader shader = caster.front().orElseThrow();
            if (shader.coverage() == Shader.Coverage.BLENDED) {
                Shader filled = Shader.of(shader.vertex(), shader.pixel(), Shader.Coverage.OPAQUE, shader.bindings());
                translucent.add(caster.withFront(filled).withBack(filled));
            } else {
                solid.add(caster);
            }
        }
    }

    /** Returns where the maps are kept. */
    Scratch scratch() {
        return scratch;
    }

    boolean hasTints() {
        return !translucent.isEmpty();
    }

    /** Returns the depth of the nearest solid caster in each texel. */
    float[] depths(int side, MapView map) {
        return depths(side, map, solid);
    }

    /** Returns, for each texel, the red, green and blue that reach that caster, and the depth of the first that dims them. */
    float[] tints(int side, MapView map) {
        Pass.Builder pass = pass(side, map, casters)
                .output(Pass.Output.LINEAR)
                .background(Background.of(Color.WHITE))
                .reuse(scratch.floats(4 * side * side));
        float[] tints = rasterizer.draw(pass.build(), monitor).floats();
        float[] depths = depths(side, map, translucent);
        for (int texel = 0; texel < depths.length; texel++) {
            tints[4 * texel + 3] = depths[texel];
        }
        return tints;
    }

    private float[] depths(int side, MapView map, List<Draw> draws) {
        Pass.Builder pass = pass(side, map, draws).output(Pass.Output.DEPTH).reuse(scratch.floats(side * side));
        return rasterizer.draw(pass.build(), monitor).floats();
    }

    private static Pass.Builder pass(int side, MapView map, List<Draw> draws) {
        return Pass.builder(new Size(side, side), map.toClip())
                .bindings(ViewUniforms.bindMap(map.eye(), map.parallel(), map.toClip(), side)
                        .build())
                .draws(draws.stream()
                        .filter(draw -> map.casts().test(draw.mesh().bounds().transform(draw.transform())))
                        .toList());
    }
}
