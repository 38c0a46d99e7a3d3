package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.PathGuide;
import java.util.List;

/**
 * What trial paths have shown of a view.
 *
 * @param cells where light comes from
 * @param matteShares by material, the share of the directions from its BSDF that are matte
 * @param exposure 1 over the mean direct light that is expected where the eye looks
 */
record Guidance(PathGuide cells, List<Float> matteShares, float exposure) {}
