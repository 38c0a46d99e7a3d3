/** What an integrator implements, and what it works with. */
package dev.lambent.backend.raytrace.integrator;
