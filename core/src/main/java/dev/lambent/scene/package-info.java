/** The immutable description of what to draw. It names plugins and holds plain values; it knows no backend. */
package dev.lambent.scene;
