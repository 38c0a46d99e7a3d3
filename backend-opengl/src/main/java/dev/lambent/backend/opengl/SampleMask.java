package dev.lambent.backend.opengl;

/**
 * The GLSL that makes a cut-out cover a share of a pixel's samples. OpenGL's own alpha to coverage rounds as the driver
 * likes, and gives every surface the same samples, so that layers of foliage would never add up.
 */
final class SampleMask {
    static final String EXTENSION = "#extension GL_ARB_sample_shading : enable\n";

    /** The uniform holds the pass's number of samples, and then the one that is drawn, where each is drawn alone. */
    static final String UNIFORM = "samples";

    /** The rounding is dithered by interleaved gradient noise (Jimenez 2014), and the triangle picks the first sample. */
    static final String DECLARATIONS = """
            uniform ivec2 samples;
            uniform int firstRank;
            int sampleMask(float share) {
                float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
                int count = samples.x == 1 ? int(share > 0.5) : int(share * float(samples.x) + 0.01 + 0.98 * noise);
                int first = int((uint(firstRank + gl_PrimitiveID) * 2654435769u) >> 16) & (samples.x - 1);
                int mask = ((1 << clamp(count, 0, samples.x)) - 1) << first;
                return (mask | (mask >> samples.x)) & ((1 << samples.x) - 1);
            }
            """;

    private SampleMask() {}

    /** Returns the statements that apply a share. A driver without the extension keeps or drops the whole pixel. */
    static String statements(String share, boolean multisampled) {
        String alone = "    if (((sampleMask(" + share + ") >> samples.y) & 1) == 0) discard;\n";
        return multisampled
                ? "#ifdef GL_ARB_sample_shading\n    gl_SampleMask[0] = sampleMask(" + share + ");\n#else\n" + alone
                        + "#endif\n"
                : alone;
    }
}
