package dev.lambent.program;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Says that a value is one channel of a texture's mean over a footprint. The program computes it in full, so a backend may
 * ignore the hint; one whose hardware filters anisotropically may read the value that way instead.
 *
 * @param value the id of the value
 * @param slot an index into {@link Program#textures()}
 * @param channel 0 for red, up to 3 for alpha
 * @param footprint the ids of x and y of the centre, of one side and of the other. The texture spans 0 to 1.
 */
@API(status = API.Status.EXPERIMENTAL)
public record AnisotropicHint(int value, int slot, int channel, List<Integer> footprint) {
    /** Keeps its own copy of what it is given. */
    public AnisotropicHint {
        footprint = List.copyOf(footprint);
    }
}
