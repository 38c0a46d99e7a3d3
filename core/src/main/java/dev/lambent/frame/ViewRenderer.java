package dev.lambent.frame;

import dev.lambent.backend.ImageProcessor;
import dev.lambent.backend.OutputUse;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.List;

/** Draws the single views that a {@link FrameComposer} combines, by rasterising or by tracing. */
interface ViewRenderer {
    /** What is wanted of the picture. */
    enum Wanted {
        /** The picture as it is shown. */
        PICTURE,

        /** The same without objects. */
        BACKGROUND,

        /** The two images that effects start from. */
        FOR_EFFECTS
    }

    /** Returns the images of a view. A picture is in the pixel format that the job asks for. */
    List<Image> color(View view, Size size, Wanted wanted, Monitor monitor);

    /** Returns some outputs of a view, as linear floats. */
    List<Image> outputs(View view, Size size, List<OutputUse> outputs, Monitor monitor);

    /** Returns whether a view has depth of field already. */
    boolean hasLens();

    /** Returns what runs effects. */
    ImageProcessor processor();
}
