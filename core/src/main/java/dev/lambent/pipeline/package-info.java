/** From a scene and its settings to the passes that a backend draws. */
package dev.lambent.pipeline;
