/** Plugins on native decoders. A plugin's own class names no LWJGL type, so that nothing loads before it is used. */
package dev.lambent.formats.natives;
