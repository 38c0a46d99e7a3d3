package dev.lambent.files;

/**
 * The stretch of time over which a file moves.
 *
 * @param start the second of its first key frame
 * @param end that of its last
 */
public record Clip(double start, double end) {
    Clip union(Clip other) {
        return new Clip(Math.min(start, other.start), Math.max(end, other.end));
    }
}
