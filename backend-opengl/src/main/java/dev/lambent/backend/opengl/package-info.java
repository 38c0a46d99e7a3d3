/** The OpenGL backend. Apart from the plugin and its device, everything here runs on the device's own thread. */
package dev.lambent.backend.opengl;
