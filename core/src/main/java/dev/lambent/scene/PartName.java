package dev.lambent.scene;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a file calls an object: the names of the groups that hold it, outermost first, and then its own. */
@API(status = API.Status.STABLE)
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
        List<String> joined = new ArrayList<>(group.steps);
        joined.addAll(steps);
        if (joined.size() > DEEPEST) {
            joined.subList(DEEPEST - 1, joined.size() - 1).clear();
        }
        return new PartName(List.copyOf(joined));
    }

    /** Returns the names, from the outermost group to the part. */
    public List<String> steps() {
        return steps;
    }

    /**
     * Returns whether a pattern names this part or one of its groups. It is a name, or several in a row joined by
     * slashes. In a name, {@code *} stands for any text and {@code ?} for one character.
     */
    public boolean matches(String pattern) {
        String[] wanted = pattern.split("/", -1);
        String[] own = toString().split("/", -1);
        for (int first = 0; !steps.isEmpty() && first + wanted.length <= own.length; first++) {
            int agreed = 0;
            while (agreed < wanted.length && glob(wanted[agreed], own[first + agreed])) {
                agreed++;
            }
            if (agreed == wanted.length) {
                return true;
            }
        }
        return false;
    }

    /** Goes back only to the last star, so the time is at most the product of the lengths, unlike a regular expression's. */
    private static boolean glob(String pattern, String name) {
        int at = 0;
        int star = -1;
        int resume = 0;
        int letter = 0;
        while (letter < name.length()) {
            boolean more = at < pattern.length();
            if (more && pattern.charAt(at) == '*') {
                star = at++;
                resume = letter;
            } else if (more && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(letter))) {
                at++;
                letter++;
            } else if (star >= 0) {
                at = star + 1;
                letter = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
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
