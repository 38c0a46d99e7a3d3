package dev.lambent.plugin;

import org.apiguardian.api.API;

/**
 * Costly work whose result can be shared, such as building mip levels. Implement it as a record of its inputs: equal
 * derivations must give equal results.
 *
 * @param <T> the result
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Derivation<T> {
    /** Does the work. */
    T compute();
}
