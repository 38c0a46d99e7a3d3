/** Cameras as projections. Depth here is the distance in front of the eye, along the camera's axis. */
package dev.lambent.view;
