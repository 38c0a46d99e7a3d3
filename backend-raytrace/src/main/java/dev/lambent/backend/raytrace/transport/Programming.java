package dev.lambent.backend.raytrace.transport;

import java.util.Optional;

/** What a {@link Finish} is made from, which says what each kernel gives. */
interface Programming {
    boolean isLit();

    boolean showsBack();

    Optional<TrailKernel> cover();

    TrailKernel glow();

    TrailKernel scatter();

    TrailKernel traits();
}
