package dev.lambent.backend.opengl;

/** Who filters the reads that a program {@linkplain dev.lambent.program.AnisotropicHint hints} to be anisotropic. */
enum Anisotropy {
    /** A graphics card does, but no driver that runs on the CPU: llvmpipe's filter blurs, and is slow. */
    AUTO,
    DRIVER,
    SHADER;

    boolean usesDriver(String renderer, boolean available) {
        return switch (this) {
            case AUTO -> available && !Trait.isSoftware(renderer);
            case DRIVER -> available;
            case SHADER -> false;
        };
    }
}
