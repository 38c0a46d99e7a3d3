package dev.lambent.view;

import java.util.Optional;

/**
 * What is known of a camera plugin with some values, for one shape of picture.
 *
 * @param matrix the projection that has the same rays, if there is one
 */
public record Optics(CameraRays rays, Optional<LinearProjection> matrix) {}
