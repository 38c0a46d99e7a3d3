/** Prepares panoramas, and integrates reflection under them. */
package dev.lambent.lighting.environment;
