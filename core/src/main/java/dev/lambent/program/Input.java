package dev.lambent.program;

import org.apiguardian.api.API;

/**
 * One float that a program receives anew for each invocation.
 *
 * @param name what it belongs to, such as {@code position}
 * @param component its index there
 * @param form the value itself or one of its screen slopes
 */
@API(status = API.Status.EXPERIMENTAL)
public record Input(String name, int component, Form form) {
    /** A value or its slope. */
    public enum Form {
        /** The value. */
        VALUE,
        /** Its change to the next pixel on the right. */
        DX,
        /** Its change to the next pixel below. */
        DY
    }
}
