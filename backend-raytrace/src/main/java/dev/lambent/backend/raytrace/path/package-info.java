/** The integrators that only follow paths from the eye. */
package dev.lambent.backend.raytrace.path;
