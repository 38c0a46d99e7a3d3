package dev.lambent.backend.raytrace.integrator;

import org.apiguardian.api.API;

/**
 * Many paths that take each step together, so that materials and lights are computed in batches. A round is {@link
 * #advance}, then {@link #shade}, then {@link #scatter}. Lambent implements it; it is for one thread.
 */
@API(status = API.Status.STABLE)
public interface Wave {
    /** How many paths a job should start at most. */
    int SIZE = 2048;

    /** Returns the number of paths. Those that have ended count until the next step. */
    int size();

    /** Returns a path. Each step may renumber them. */
    LightPath path(int index);

    /**
     * Starts a path at a point of a surface that stands in for it as white and matte, so that the light which the path
     * gathers is the irradiance there over pi. The next step is {@link #shade} or {@link #receive}.
     *
     * @param slot where its light is summed, below {@link #SIZE}
     * @param seed names a sequence of well-spread random numbers
     * @param index the path's place in that sequence
     */
    LightPath start(MeshPoint meshPoint, int slot, int seed, int index);

    /** Returns red, green or blue of all the light that the paths of a slot have added. */
    float sum(int slot, int channel);

    /**
     * Moves each path to the next surface, and adds the light of lamps and glowing surfaces that it meets. A path that
     * leaves the scene or meets an unlit material ends.
     */
    void advance();

    /** Adds each surface's direct light, from one light picked at random, and samples the BSDF. */
    void shade();

    /** Does the same with every light, so that those which are points give no noise. */
    void shadeExactly();

    /** Adds only the part of that which stands in for bounced light: ambient lights, light maps and reflection maps. */
    void fill();

    /** Samples a direction from each surface's BSDF, and adds no light. */
    void sampleBsdf();

    /**
     * Sets each path's {@linkplain LightPath#setProbe probe} toward one light picked at random, and gives it the {@linkplain
     * LightPath#incident incident light}, which stands for all lights but ambient ones. Shadows are left to {@link #traceProbes}.
     */
    void sampleLights();

    /** Works out what each surface {@linkplain LightPath#bsdf reflects} of light along its path's probe. It also samples the BSDF. */
    void evaluateBsdf();

    /** Traces each path's probe as a shadow ray, which gives its {@linkplain LightPath#transmittance transmittance}. */
    void traceProbes();

    /** Turns each path to the direction that was sampled. One that is absorbed ends. */
    void scatter();

    /** Ends dim paths at random and brightens the others to make up for it: Russian roulette. */
    void russianRoulette();

    /** Works out each surface's {@linkplain LightPath#albedo albedo}, {@linkplain LightPath#emission emission} and specular directions. */
    void examine();

    /**
     * Turns paths that were just {@linkplain #start started} into light that arrives there from a light picked at
     * random. Their weight is multiplied by its irradiance, and their surface is the real one again. Those in shadow
     * end.
     *
     * @param fromSurfaces whether glowing surfaces count as lights; right beside one, that is very noisy
     */
    void receive(boolean fromSurfaces);

    /**
     * Turns paths that were just {@linkplain #start started} into the light that their surface gives off. Their weight
     * is multiplied by its power for each unit of area, and they are ready to {@link #advance}.
     */
    void emit();
}
