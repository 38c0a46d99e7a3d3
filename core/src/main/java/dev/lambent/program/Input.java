package dev.lambent.program;

/**
 * One float that a program receives anew for each invocation.
 *
 * @param name what it belongs to, such as {@code position}
 * @param component its index there
 * @param form the value itself or one of its screen slopes
 */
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
