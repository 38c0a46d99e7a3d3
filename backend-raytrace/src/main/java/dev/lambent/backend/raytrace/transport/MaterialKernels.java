package dev.lambent.backend.raytrace.transport;

import java.util.Optional;

/** What a {@link TracedMaterial} is made from, which says what each kernel gives. */
interface MaterialKernels {
    boolean isLit();

    boolean showsBack();

    Optional<PathKernel> cover();

    PathKernel emission();

    PathKernel scatter();

    PathKernel traits();
}
