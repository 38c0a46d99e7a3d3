package dev.lambent.shadow;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.settings.Size;
import dev.lambent.view.Scratch;
import java.util.List;

/**
 * Draws the casters of a scene into depth maps.
 *
 * @param casters what to draw
 * @param bindings what their cut-outs may read
 * @param rasterizer what draws
 * @param monitor who may cancel
 * @param scratch where the maps are kept
 */
record DepthPasses(List<Draw> casters, Bindings bindings, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {
    float[] draw(int side, Matrix4 toClip) {
        Pass.Builder pass = Pass.builder(new Size(side, side), toClip)
                .output(Pass.Output.DEPTH)
                .bindings(bindings)
                .draws(casters)
                .reuse(scratch.floats(side * side));
        return rasterizer.draw(pass.build(), monitor).floats();
    }
}
