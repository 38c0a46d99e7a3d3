package dev.lambent.fitting;

import dev.lambent.scene.Material;
import org.apiguardian.api.API;

/**
 * What a {@link Fitter} found.
 *
 * @param material the model with its fixed and fitted values; those that made no difference are left at their defaults
 * @param error that very material's, as {@link BrdfSamples#errorOf} defines it
 */
@API(status = API.Status.STABLE)
public record Fit(Material material, double error) {}
