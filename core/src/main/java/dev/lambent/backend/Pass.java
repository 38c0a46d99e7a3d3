package dev.lambent.backend;

import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Triangles that are drawn into one image, or into several at once.
 *
 * <p>In clip space x/w runs from -1 on the left to 1, and y/w from -1 at the bottom to 1. The depth z/w is 1 at the
 * near plane and falls with distance; what lies outside 0..1 is clipped. Of two surfaces at one depth, the one drawn
 * first shows. With one sample, a pixel is sampled at its centre. With more, a triangle is shaded once per pixel, and
 * the samples are averaged in linear light.
 *
 * <p>A sample holds an alpha, and a colour for each {@linkplain #targets() target}. All targets are blended alike; the
 * background lies behind the first, and black behind the others. Each target becomes an image, unless there is a {@link
 * #resolve()} program.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Pass {
    /** The name of every input of a {@link #resolve()} program. */
    public static final String SAMPLE = "sample";

    /** The most targets, and the most images. OpenGL 3.3 has eight draw buffers, and blending needs one more. */
    public static final int MOST_TARGETS = 7;

    /** What the image holds. */
    public enum Output {
        /** 8-bit sRGB with straight alpha. Each sample is clamped to 0..1 after blending and before averaging. */
        SRGB,
        /** Linear RGBA floats with straight alpha, not clamped. */
        LINEAR,
        /**
         * One float a pixel: the depth z/w of the nearest surface, or 0. The pass has one sample and no blended
         * shader, and only cut-out shaders need to run.
         */
        DEPTH
    }

    private final Size size;
    private final Matrix4 worldToClip;
    private final int samples;
    private final int targets;
    private final @Nullable BoundProgram resolve;
    private final Output output;
    private final Background background;
    private final Bindings bindings;
    private final List<Draw> draws;
    private final float @Nullable [] memory;

    private final @Nullable Runnable onNonFinite;

    private Pass(Builder builder) {
        size = builder.size;
        worldToClip = builder.worldToClip;
        samples = builder.samples;
        targets = builder.targets;
        resolve = builder.resolve;
        output = builder.output;
        background = builder.background;
        bindings = builder.bindings;
        draws = builder.draws;
        memory = builder.memory;
        onNonFinite = builder.onNonFinite;
        if (targets < 1 || Math.max(targets, images()) > MOST_TARGETS || (images() > 1 && output != Output.LINEAR)) {
            throw new IllegalArgumentException(
                    "a pass has 1 to " + MOST_TARGETS + " targets and images, and several images are linear");
        }
    }

    /** Starts a pass with one sample, sRGB output, a transparent background and nothing to draw. */
    public static Builder builder(Size size, Matrix4 worldToClip) {
        return new Builder(size, worldToClip);
    }

    /** Returns the size of the image, whose row 0 is the top. */
    public Size size() {
        return size;
    }

    /** Returns the matrix from the world to clip space. */
    public Matrix4 worldToClip() {
        return worldToClip;
    }

    /** Returns the number of samples per pixel. */
    public int samples() {
        return samples;
    }

    /** Returns how many colours of each shader are used; see {@link Shader#firstOutput}. A shader may give more. */
    public int targets() {
        return targets;
    }

    /**
     * Returns the program that each sample goes through after blending, and before it is clamped and averaged. Its inputs
     * are named {@link #SAMPLE}: the three components of each target, multiplied by alpha, and then alpha. It gives three
     * outputs for each image, likewise multiplied, and reads no texture that the pass draws. Where a sample shows only the
     * background, it would give that for the first image and black for the others, so it need not run.
     */
    public Optional<BoundProgram> resolve() {
        return Optional.ofNullable(resolve);
    }

    /** Returns how many images are drawn. All have the same alpha. */
    public int images() {
        return resolve == null ? targets : resolve.program().outputs().size() / 3;
    }

    /** Returns what the images hold. */
    public Output output() {
        return output;
    }

    /** Returns the colour and alpha behind all triangles. */
    public Background background() {
        return background;
    }

    /** Returns the values that all programs of this pass may read, such as the eye's position. */
    public Bindings bindings() {
        return bindings;
    }

    /** Returns whether anyone listens to {@link #reportNonFinite}. */
    public boolean wantsNonFinite() {
        return onNonFinite != null;
    }

    /** Says that a sample of the first image is NaN or infinite. A rasteriser should call it, from any thread. */
    public void reportNonFinite() {
        if (onNonFinite != null) {
            onNonFinite.run();
        }
    }

    /** Returns what to draw, in order. */
    public List<Draw> draws() {
        return draws;
    }

    /**
     * Returns an array of the right length for the floats of an image. It may hold leftovers. Using it, rather than a
     * new one, is optional.
     *
     * @throws IllegalStateException if the output is not floats
     */
    public float[] outputArray(int image) {
        if (output == Output.SRGB) {
            throw new IllegalStateException("an sRGB image has no floats");
        }
        int length = Math.multiplyExact(size.width() * size.height(), output == Output.DEPTH ? 1 : 4);
        return image == 0 && memory != null && memory.length == length ? memory : new float[length];
    }

    /** Collects the parts of a pass. */
    public static final class Builder {
        private final Size size;
        private final Matrix4 worldToClip;
        private int samples = 1;
        private int targets = 1;
        private @Nullable BoundProgram resolve;
        private Output output = Output.SRGB;
        private Background background = Background.TRANSPARENT;
        private Bindings bindings = Bindings.NONE;
        private List<Draw> draws = List.of();
        private float @Nullable [] memory;

        private @Nullable Runnable onNonFinite;

        private Builder(Size size, Matrix4 worldToClip) {
            this.size = size;
            this.worldToClip = worldToClip;
        }

        /** Sets the number of samples per pixel. */
        public Builder samples(int samples) {
            this.samples = samples;
            return this;
        }

        /** Sets how many colours of each shader are used. */
        public Builder targets(int targets) {
            this.targets = targets;
            return this;
        }

        /** Sets the program that each sample goes through after blending. */
        public Builder resolve(BoundProgram resolve) {
            this.resolve = resolve;
            return this;
        }

        /** Sets what the images hold. */
        public Builder output(Output output) {
            this.output = output;
            return this;
        }

        /** Sets the background. */
        public Builder background(Background background) {
            this.background = background;
            return this;
        }

        /** Sets the values that all programs may read. */
        public Builder bindings(Bindings bindings) {
            this.bindings = bindings;
            return this;
        }

        /** Sets what to draw. */
        public Builder draws(List<Draw> draws) {
            this.draws = List.copyOf(draws);
            return this;
        }

        /** Offers an array that is no longer needed, for the floats of the first image. */
        public Builder reuse(float[] spare) {
            memory = spare;
            return this;
        }

        /** Sets who is told that a sample is NaN or infinite. */
        public Builder onNonFinite(Runnable listener) {
            onNonFinite = listener;
            return this;
        }

        /** Returns the pass. */
        public Pass build() {
            return new Pass(this);
        }
    }
}
