package dev.lambent.backend.raytrace.transport;

/** How much light bounces in a world, which changes its materials' kernels. */
enum Bouncing {
    /** Lighting is as in a rasteriser. */
    NONE,

    /** Only mirrors and glass pass light on. */
    SPECULAR,

    /** Every surface does, so none may reflect more than it receives. */
    GLOBAL
}
