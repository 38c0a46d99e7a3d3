package dev.lambent.backend;

import dev.lambent.output.Output;
import dev.lambent.scene.Values;
import org.apiguardian.api.API;

/**
 * An output with the values of its parameters.
 *
 * @param output the plugin
 * @param values those that are set
 * @param leastOpacity from which a transparent surface counts; the same for all outputs of a view
 */
@API(status = API.Status.EXPERIMENTAL)
public record OutputUse(Output output, Values values, double leastOpacity) {}
