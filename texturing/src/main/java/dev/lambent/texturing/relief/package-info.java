/** Makes flat surfaces look, or be, uneven. */
package dev.lambent.texturing.relief;
