package dev.lambent.io;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import org.apiguardian.api.API;

/** Encodes an image format that can also hold an animation. */
@API(status = API.Status.STABLE)
public interface AnimationWriter extends ImageWriter {
    /** Writes an endless loop and leaves the stream open. Memory must not grow with the number of frames. */
    void writeAnimation(ImageSequence frames, OutputStream out, Settings settings, Diagnostics diagnostics)
            throws IOException;
}
