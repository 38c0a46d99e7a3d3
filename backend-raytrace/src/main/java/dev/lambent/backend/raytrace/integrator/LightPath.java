package dev.lambent.backend.raytrace.integrator;

import org.apiguardian.api.API;

/**
 * One path of a {@link Wave}, at its latest surface. An axis is 0, 1 or 2 for x, y or z, and a channel likewise for red,
 * green or blue. Lambent implements it, and reuses it once it has ended.
 */
@API(status = API.Status.STABLE)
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

    /** Returns the length of the ray by which it came. */
    float distance();

    /**
     * Returns a number from 0 to below 1 for the integrator's own use, which differs at each bounce. Dimensions 0 and 1, 2
     * and 3 and so on are well spread as pairs over a pixel's paths.
     *
     * @param dimension from 0 to 255
     */
    float random(int dimension);

    /**
     * Sets the path's probe: a ray from its surface that {@link Wave#traceProbes} and {@link Wave#evaluateBsdf} work on,
     * and that does not move the path. The direction may have any length but 0.
     *
     * @param distance how far it reaches, which may be infinite
     */
    void setProbe(float x, float y, float z, float distance);

    /** Returns a component of the probe's unit direction. */
    float probeDirection(int axis);

    /** Returns the radiance along the probe over the sample's probability density, after {@link Wave#sampleLights}. */
    float incident(int channel);

    /** Returns the BSDF times the cosine for light that arrives along the probe, after {@link Wave#evaluateBsdf}. */
    float bsdf(int channel);

    /** Returns the share of light that passes along the probe, from 0 if it is blocked to 1, after {@link Wave#traceProbes}. */
    float transmittance(int channel);

    /**
     * Sends it from its surface in a direction of the integrator's own, with its weight unchanged. That counts as a diffuse
     * bounce, and the next {@link Wave#advance} adds all the light that it meets. The direction may have any length but 0.
     */
    void redirect(float x, float y, float z);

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

    /** Returns the share of even light that the surface scatters diffusely, once it has been examined. */
    float albedo(int channel);

    /** Returns the radiance that the surface gives off, once it has been examined. */
    float emission(int channel);

    /** Returns the share of light that the surface mirrors or refracts specularly, once it has been examined. */
    float specularWeight();

    /** Returns whether the surface also reflects light from below its horizon, which irradiance does not hold. */
    boolean wraps();

    /** Adds radiance that leaves the surface the way the path came. It is multiplied by the weight. */
    void add(float red, float green, float blue);

    /** Multiplies the weight. */
    void scale(float factor);

    /** Multiplies each channel of the weight. */
    void scale(float red, float green, float blue);

    /**
     * Adds up to two paths to the wave, which leave an examined surface by its mirror direction and by refraction. They
     * take no part in the wave's steps before the next {@link Wave#advance}.
     *
     * @param least the weight below which one is not worth following
     */
    void branch(float least);

    /** Sends it along the triangle's normal with weight 0, so that the next advance only finds what covers the surface. */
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
