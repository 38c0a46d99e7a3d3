package dev.lambent.backend;

import dev.lambent.program.Bindings;
import org.apiguardian.api.API;

/**
 * The values of a material, a light or a scene's lighting, split so that programs can be kept while only numbers change.
 *
 * @param key what programs depend on
 * @param numbers what they read, for {@link ProgramTemplate#bind}
 */
@API(status = API.Status.EXPERIMENTAL)
public record SplitValues(ProgramKey key, Bindings numbers) {}
