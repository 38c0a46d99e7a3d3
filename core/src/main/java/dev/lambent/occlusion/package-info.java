/**
 * Occlusion of distant light that has a size: ambient occlusion, an environment's shadows, a soft sun's, and the ground's
 * contact shadow. Small depth maps from many directions hold what is visible from where, whatever the lights and the camera.
 */
package dev.lambent.occlusion;
