package dev.lambent.scene;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a file calls an object: the names of the groups that hold it, outermost first, and then its own. */
@API(status = API.Status.EXPERIMENTAL)
public final class PartName {
    /** That of an object that has no name and is in no named group. */
    public static final PartName NONE = new PartName(List.of());

    /** Below this depth a name takes the place of its group's, so that a long chain of nodes has linear cost. */
    private static final int DEEPEST = 64;

    private final List<String> steps;

    private PartName(List<String> steps) {
        this.steps = steps;
    }

    /** Returns the name of a part that is in no group. */
    public static PartName of(String name) {
        return NONE.child(name);
    }

    /** Returns the name of a part or group inside this one. A blank name adds no step. */
    public PartName child(String name) {
        if (name.isBlank()) {
            return this;
        }
        List<String> longer = new ArrayList<>(steps.subList(0, Math.min(steps.size(), DEEPEST - 1)));
        longer.add(name.strip());
        return new PartName(List.copyOf(longer));
    }

    /** Returns the name that this part has once its whole model is placed in a group. */
    public PartName within(PartName group) {
        if (group.steps.isEmpty()) {
            return this;
        }
        PartName joined = group;
        for (String step : steps) {
            joined = joined.child(step);
        }
        return joined;
    }

    /** Returns the names, from the outermost group to the part. */
    public List<String> steps() {
        return steps;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartName name && steps.equals(name.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    /** Returns the steps with a slash between them, such as {@code Car/Wheels/Left}. */
    @Override
    public String toString() {
        return String.join("/", steps);
    }
}
