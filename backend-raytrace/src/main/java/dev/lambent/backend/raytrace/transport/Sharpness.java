package dev.lambent.backend.raytrace.transport;

/** Which bounces send a point's light on too narrowly for paths from the eye to find it, so that photons carry it. */
enum Sharpness {

    /** Those of mirrors and of smooth glass. */
    MIRRORS,

    /** Also highlights. In a room, those of the sun on desks and railings would cause a quarter of the noise. */
    HIGHLIGHTS;

    /** A direction that is this likely, per steradian, is a mirror's: about a roughness of 0.12. */
    private static final float MIRROR_DENSITY = 300;

    /**
     * What a BRDF has above this, twice a white Lambert surface's, is a highlight. Unlike a density, a BRDF is the same for a
     * photon as for a path.
     */
    private static final float HIGHLIGHT = 0.64f;

    /** Returns whether a path's BSDF has given its direction sharply. Where only a share of the reflection is, chance decides. */
    boolean ofSample(PathState path) {
        float density = path.get(Field.BSDF_DENSITY, 0);
        if (density == 0) {
            return path.get(Field.GLASS_BLUR, 0) <= Dielectric.SMOOTH;
        }
        float share = share(path, Field.BSDF_DIRECTION, density, density * path.greatest(Field.BSDF_WEIGHT));
        return share == 1 || (share > 0 && path.draw(PathSampler.FOR_SHARPNESS) < share);
    }

    /** Returns the sharp share of what a path's surface reflects of its light sample. */
    float ofLight(PathState path) {
        return share(path, Field.TO_LIGHT, path.get(Field.REFLECTED_DENSITY, 0), path.greatest(Field.REFLECTED));
    }

    private float share(PathState path, Field direction, float density, float reflected) {
        if (density > MIRROR_DENSITY) {
            return 1;
        }
        float blunt =
                this == MIRRORS || path.hit.material().transmits ? 0 : HIGHLIGHT * path.dot(direction, Field.NORMAL);
        return blunt > 0 && reflected > blunt ? 1 - blunt / reflected : 0;
    }
}
