/** Models, lights and textures on plain numbers, with no backend and no picture. */
package dev.lambent.probe;
