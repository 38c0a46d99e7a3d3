package dev.lambent.plugin;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A family of plugins. Any module can declare one, on the interface that its members implement. Two are equal if their
 * names and interfaces are. Immutable.
 *
 * @param <P> the interface
 */
@API(status = API.Status.STABLE)
public final class Kind<P extends Plugin> {
    private final String name;
    private final Class<P> type;
    private final List<Parameter<?>> commonParameters;

    private Kind(String name, Class<P> type, List<Parameter<?>> commonParameters) {
        this.name = name;
        this.type = type;
        this.commonParameters = List.copyOf(commonParameters);
    }

    /** Returns a kind with a name in words, such as {@code reflection model}. */
    public static <P extends Plugin> Kind<P> of(String name, Class<P> type) {
        return new Kind<>(name, type, List.of());
    }

    /** Returns a copy whose plugins all take some parameters besides their own. */
    public Kind<P> withCommonParameters(List<Parameter<?>> parameters) {
        return new Kind<>(name, type, parameters);
    }

    /** Returns the family in words. */
    public String name() {
        return name;
    }

    /** Returns the interface. */
    public Class<P> type() {
        return type;
    }

    /** Returns the parameters that come with each use of any of its plugins; none for most kinds. */
    public List<Parameter<?>> commonParameters() {
        return commonParameters;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kind<?> kind && name.equals(kind.name) && type.equals(kind.type);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, type);
    }

    @Override
    public String toString() {
        return name;
    }
}
