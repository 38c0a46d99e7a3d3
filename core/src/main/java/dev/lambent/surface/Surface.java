package dev.lambent.surface;

import dev.lambent.plugin.Arguments;

/** A material at one point. Numbers and colours come with their maps applied. Lambent implements it. */
public interface Surface extends Arguments {
    /** Returns the point. */
    SurfacePoint point();
}
