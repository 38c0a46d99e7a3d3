package dev.lambent.backend;

import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks: a program for its vertices, a program for its pixels, and their values.
 *
 * <p>Each input of the vertex program is a component of the mesh attribute of that name. Each input of the pixel
 * program is named {@link #VARYING}: it is the vertex output whose index is its component, interpolated with
 * perspective correction, or the screen slope of that. Where a triangle covers only some of a pixel's samples, the
 * value is taken inside the triangle. Shaders compare by identity; many share equal programs.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Shader {
    /** The name of every input of a pixel program. */
    public static final String VARYING = "varying";

    /** How a surface hides what is behind it, which also says what its pixel program's outputs are. */
    public enum Coverage {
        /** Wholly. Outputs: linear red, green and blue. */
        OPAQUE,
        /**
         * Wholly or not at all. Outputs: the colour, then the share of the pixel in which the surface exists. With one
         * sample it exists where that is above a half. With more, a backend may blend it or cover that share of the samples.
         */
        CUTOUT,
        /**
         * In part. Outputs: the colour that it adds, then the transmittance that multiplies each of red, green and
         * blue from behind, which may exceed 1. Surfaces are combined in order of depth at each sample, whatever the
         * order of drawing; of several at exactly one depth the first drawn is in front. Over a transparent
         * background, alpha is 1 less the mean of the three transmittances through all surfaces.
         */
        BLENDED
    }

    private final Program vertex;
    private final Program pixel;
    private final Coverage coverage;
    private final Bindings bindings;

    private final @Nullable Variant variant;

    /**
     * Says that a shader is another with some uniforms of its own. A backend may shade all variants of one template together.
     *
     * @param template the other shader
     * @param numbers what replaces its values
     */
    public record Variant(Shader template, Bindings numbers) {}

    private Shader(Program vertex, Program pixel, Coverage coverage, Bindings bindings, @Nullable Variant variant) {
        this.variant = variant;
        this.vertex = vertex;
        this.pixel = pixel;
        this.coverage = coverage;
        this.bindings = bindings;
    }

    /** Returns a shader. */
    public static Shader of(Program vertex, Program pixel, Coverage coverage, Bindings bindings) {
        return new Shader(vertex, pixel, coverage, bindings, null);
    }

    /** Returns this shader with some more values, which win. If those are all uniforms, it is a {@link Variant}. */
    public Shader with(Bindings more) {
        return new Shader(
                vertex, pixel, coverage, bindings.with(more), more.hasOnlyUniforms() ? new Variant(this, more) : null);
    }

    /** Returns what it is a variant of, if it is one. */
    public Optional<Variant> variant() {
        return Optional.ofNullable(variant);
    }

    /** Returns the vertex program. */
    public Program vertex() {
        return vertex;
    }

    /** Returns the pixel program. */
    public Program pixel() {
        return pixel;
    }

    /** Returns how the surface hides what is behind it. */
    public Coverage coverage() {
        return coverage;
    }

    /**
     * Returns which output of the pixel program is the red for one of a pass's {@linkplain Pass#targets() targets}. The
     * colours for all but the first follow the outputs that the coverage names.
     */
    public int firstOutput(int target) {
        int named = switch (coverage) {
            case OPAQUE -> 3;
            case CUTOUT -> 4;
            case BLENDED -> 6;
        };
        return target == 0 ? 0 : named + 3 * (target - 1);
    }

    /** Returns the values that belong to this surface. */
    public Bindings bindings() {
        return bindings;
    }

    /** Returns the pixel program with its values for a pass. */
    public BoundProgram bindPixel(Pass pass) {
        return pixel.bind(bindings, pass.bindings());
    }
}
