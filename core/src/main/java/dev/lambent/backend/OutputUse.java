package dev.lambent.backend;

import dev.lambent.output.Output;
import dev.lambent.scene.Values;

/**
 * An output with the values of its parameters.
 *
 * @param output the plugin
 * @param values those that are set
 */
public record OutputUse(Output output, Values values) {}
