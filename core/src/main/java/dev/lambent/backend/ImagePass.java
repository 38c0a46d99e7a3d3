package dev.lambent.backend;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * A program that runs once for each pixel of some buffers, as one step of a chain.
 *
 * <p>Its inputs are named {@link #PIXEL}: component 0 is the x and 1 the y of the pixel's centre, from 0.5, 0.5 at the top
 * left. They have no slopes. It reads a buffer that an earlier step wrote as the texture of that name: linear RGBA floats, with one level.
 *
 * @param size that of the buffers
 * @param program gives four outputs for each buffer
 * @param bindings all else that it reads, and the sizes of the earlier buffers
 * @param writes the names of the buffers, which no other step of the chain writes; at most four
 */
@API(status = API.Status.EXPERIMENTAL)
public record ImagePass(Size size, Program program, Bindings bindings, List<String> writes) {
    /** The name of every input. */
    public static final String PIXEL = "pixel";

    /** Checks that the outputs fill the buffers. */
    public ImagePass {
        writes = List.copyOf(writes);
        if (program.outputs().size() != 4 * writes.size()) {
            throw new IllegalArgumentException(program.outputs().size() + " outputs do not fill " + writes);
        }
    }

    /** Returns the program with its values, given the buffers that earlier steps wrote. */
    public BoundProgram bind(Map<String, Image> buffers) {
        Bindings.Builder earlier = Bindings.builder();
        buffers.forEach((name, image) -> earlier.texture(name, Texture.of(image)));
        return program.bind(bindings, earlier.build());
    }
}
