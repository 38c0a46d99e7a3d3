package dev.lambent.backend;

import dev.lambent.output.Output;
import dev.lambent.scene.Values;
import org.apiguardian.api.API;

/**
 * An output with the values of its parameters.
 *
 * @param output the plugin
 * @param values those that are set
 */
@API(status = API.Status.EXPERIMENTAL)
public record OutputUse(Output output, Values values) {}
