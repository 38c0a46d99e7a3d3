package dev.lambent.testkit;

import dev.lambent.Renderer;
import dev.lambent.conformance.Difference;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.internal.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Assertions;

/**
 * Asserts that a picture matches a file, as {@code lambent compare} does. Immutable.
 *
 * <pre>{@code
 * ExpectedPicture.at(Path.of("src/test/pictures/teapot.png"))
 *         .withTolerance(2)
 *         .withThreshold(0.1)
 *         .assertMatches(renderer.render(scene).image());
 * }</pre>
 *
 * <p>A failure leaves the actual picture and a heat map under {@code target/picture-failures}, and names them. The
 * expected file is never written: if it is missing the assertion fails, and the actual picture can be copied there.
 *
 * @see Difference
 */
@API(status = API.Status.STABLE)
public final class ExpectedPicture {
    private final Path file;
    private final double tolerance;
    private final double threshold;
    private final Path failures;

    private ExpectedPicture(Path file, double tolerance, double threshold, Path failures) {
        this.file = file;
        this.tolerance = tolerance;
        this.threshold = threshold;
        this.failures = failures;
    }

    /** Expects exactly the picture in a file. */
    public static ExpectedPicture at(Path file) {
        return new ExpectedPicture(file, 0, 0, Path.of("target", "picture-failures"));
    }

    /**
     * Returns a copy in which a pixel differs only if its error is above some sRGB levels, of 255.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ExpectedPicture withTolerance(double levels) {
        if (!(levels >= 0)) {
            throw new IllegalArgumentException("a tolerance must be at least 0 levels, not " + levels);
        }
        return new ExpectedPicture(file, levels, threshold, failures);
    }

    /**
     * Returns a copy in which a percentage of the pixels may differ.
     *
     * @throws IllegalArgumentException if it is not from 0 to 100
     */
    public ExpectedPicture withThreshold(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("a threshold must be from 0 to 100 percent, not " + percent);
        }
        return new ExpectedPicture(file, tolerance, percent, failures);
    }

    /** Returns a copy that leaves the pictures of a failure under another folder, which is made if it is missing. */
    public ExpectedPicture withFailuresIn(Path folder) {
        return new ExpectedPicture(file, tolerance, threshold, folder);
    }

    /**
     * Passes if a picture has the expected size and no more pixels differ than the threshold allows.
     *
     * @throws AssertionError if not, or if the expected file is missing or unreadable
     */
    public void assertMatches(Image actual) {
        try (Renderer renderer = Renderer.create()) {
            Evidence evidence = new Evidence(renderer, failures, file);
            evidence.clear();
            fault(renderer, actual, evidence)
                    .ifPresent(fault -> Assertions.fail(fault + "\nactual:   " + evidence.leaveActual(actual)));
        }
    }

    private Optional<String> fault(Renderer renderer, Image actual, Evidence evidence) {
        if (!Files.exists(file)) {
            return Optional.of(file + " does not exist; if the actual picture is right, copy it there");
        }
        Difference difference;
        try {
            difference = Difference.between(renderer.readImage(file), actual).withTolerance(tolerance);
        } catch (LambentException unreadable) {
            return Optional.of(String.valueOf(unreadable.getMessage()));
        } catch (IllegalArgumentException sizes) {
            return Optional.of(file + " does not match the actual picture; " + sizes.getMessage());
        }
        return difference.differingPercent() <= threshold
                ? Optional.empty()
                : Optional.of(file + " does not match within " + Numbers.format(threshold) + "%: " + difference
                        + "\nheat map: " + evidence.leaveHeatMap(difference.heatMap()));
    }
}
