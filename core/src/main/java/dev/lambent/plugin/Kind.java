package dev.lambent.plugin;

/**
 * A family of plugins. Any module can declare one, on the interface that its members implement.
 *
 * @param <P> the interface
 * @param name the family in words, such as {@code reflection model}
 * @param type the interface
 */
public record Kind<P extends Plugin>(String name, Class<P> type) {}
