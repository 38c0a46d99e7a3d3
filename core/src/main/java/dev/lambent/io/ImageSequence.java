package dev.lambent.io;

import dev.lambent.image.Image;
import org.apiguardian.api.API;

/** The pictures of an animation, all of one size, as a writer asks for them. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface ImageSequence {
    /** Returns how many there are: at least one. */
    int count();

    /** Returns how many are shown in a second. */
    double perSecond();

    /** Draws one, counted from 0. They may be asked for in any order; none is kept, so ask for each once. */
    Image get(int index);
}
