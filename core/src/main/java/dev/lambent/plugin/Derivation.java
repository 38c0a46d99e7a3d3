package dev.lambent.plugin;

/**
 * Costly work whose result can be shared, such as building mip levels. Implement it as a record of its inputs: equal
 * derivations must give equal results.
 *
 * @param <T> the result
 */
public interface Derivation<T> {
    /** Does the work. */
    T compute();
}
