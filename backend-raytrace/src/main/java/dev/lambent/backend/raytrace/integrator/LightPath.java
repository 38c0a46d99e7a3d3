package dev.lambent.backend.raytrace.integrator;

/**
 * One path of a {@link Wave}, at its latest surface. An axis is 0, 1 or 2 for x, y or z, and a channel likewise for red,
 * green or blue. Lambent implements it, and reuses it once it has ended.
 */
public interface LightPath {
    /** Returns the slot that it was started with. */
    int slot();

    /** Returns where it is. */
    MeshPoint meshPoint();

    /** Returns a coordinate of its position in the world. */
    float position(int axis);

    /** Returns a component of the mesh's unit normal, on the side from which it came. */
    float normal(int axis);

    /** Returns a component of the unit direction in which it came. */
    float direction(int axis);

    /** Returns the factor on the light that it finds. */
    float weight(int channel);

    /** Returns how often it has been scattered. */
    int bounces();

    /** Returns how many of those times were not {@linkplain #isSpecular specular}. */
    int diffuseBounces();

    /** Returns whether the last BSDF sample is through glass or close to a mirror's. */
    boolean isSpecular();

    /** Returns whether the last BSDF sample, or that of a new branch, leads through the surface. */
    boolean isTransmitted();

    /** Returns the share of even light that the surface scatters widely, once it has been examined. */
    float albedo(int channel);

    /** Returns the radiance that the surface gives off, once it has been examined. */
    float emission(int channel);

    /** Returns the share of light that the surface mirrors or refracts clearly, once it has been examined. */
    float specularWeight();

    /** Adds radiance that leaves the surface the way the path came. It is multiplied by the weight. */
    void add(float red, float green, float blue);

    /** Multiplies the weight. */
    void scale(float factor);

    /**
     * Adds up to two paths to the wave, which leave an examined surface by its mirror direction and by refraction. They
     * take no part in the wave's steps before the next {@link Wave#advance}.
     *
     * @param least the weight below which one is not worth following
     */
    void branch(float least);

    /** Sends it straight away from its surface with no weight, so that the next advance only finds what lies above. */
    void rise();

    /** Makes the next advance add the light that the path meets, and then end it. */
    void finishAtNextSurface();

    /** Makes it blind to lamps and glowing surfaces in the next advance. */
    void ignoreLights();

    /** Makes it leave out, from now on, the light that comes straight from a light by a specular bounce. */
    void ignoreCaustics();

    /** Ends it. */
    void end();
}
