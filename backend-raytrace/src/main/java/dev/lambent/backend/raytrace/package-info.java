/** The backend's plugin, its settings and its device. */
package dev.lambent.backend.raytrace;
