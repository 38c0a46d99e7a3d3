package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.backend.raytrace.guiding.PathGuide;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.math.Vector3;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A path while it is traced. Its state is plain fields, and an array for what kernels read and write. */
final class PathState implements LightPath {
    /** A direction that is this likely, per steradian, counts as a mirror's: about a roughness of 0.3. */
    static final float SPECULAR_DENSITY = 10;

    final float[] values = new float[Field.LENGTH];
    final Ray ray = new Ray();
    final Hit hit = new Hit();
    final RayCone footprint = new RayCone();
    final Reservoir light = new Reservoir();
    final PathSampler sampler = new PathSampler();
    final SampleSums sums;
    final Supplier<PathState> spares;

    float red;
    float green;
    float blue;
    /** How far along its first ray the camera's near plane lies. */
    float clip;

    int slot;
    int bounces;
    int diffuseBounces;

    /** The density of the BSDF sample that gave this ray, for multiple importance sampling; 0 if it is specular. */
    float density;

    boolean alive;

    /** Whether it is on its way to a surface, rather than on one. */
    boolean inFlight;

    /** Whether it left the eye and has never been reflected, so that it sees the background. */
    boolean fromEye;

    /** Whether it started at the eye, whatever has happened to it since. */
    boolean fromCamera;

    /** Whether its weight holds a shading mode's {@link Field#DIRECT_GAIN}. */
    boolean styled;

    /** Whether glass has left it only the colour that {@link Field#SPECTRUM} gives. */
    boolean dispersed;

    boolean seesLights;
    boolean seesCaustics;
    boolean finishing;

    /** Whether it has made a bounce that was not {@linkplain Sharpness sharp}. */
    boolean scattered;

    final BounceBox bounced = new BounceBox();

    final Media media = new Media();
    final Deflection deflection = new Deflection();

    /** What is known of the light at its latest surface. */
    @Nullable
    GuideCell cell;

    /** The sky that was sampled there from a stock, and how many samples that counts as. */
    @Nullable
    SkySamples sky;

    float skySamples;

    /** The mean number of shadow rays that it was given. */
    float skyRays;

    /** The part of a shadow ray that its lights have not taken yet. */
    float spareRays;

    /** The share of the directions from its material's BSDF that are matte. */
    float matteShare;

    /** How likely the cell was to pick the direction. */
    float guideChance;

    /** How many times as likely that made the sampled direction as the BSDF alone would have. */
    float latestGain;

    /** By how much guides have lowered its weight. It is no dimmer for that, as it heads for brighter light. */
    float guideGain;

    // One of many lamps, and how likely it was to be picked.
    int lamp;
    float lampChance;

    /** The share of light that passes along the probe, whose direction is {@link Field#TO_LIGHT}. */
    final float[] transmittance = new float[3];

    /** Takes where its light goes, and where its branches come from. */
    PathState(SampleSums sums, Supplier<PathState> spares) {
        this.sums = sums;
        this.spares = spares;
    }

    /** Returns a path that only carries a surface's fields to a kernel. */
    static PathState probe() {
        return new PathState(SampleSums.UNUSED, PathState::probe);
    }

    void begin(int slot, int seed, int index, boolean fromEye) {
        this.slot = slot;
        sampler.begin(seed, index);
        this.fromEye = fromEye;
        fromCamera = fromEye;
        styled = false;
        dispersed = false;
        clip = 0;
        red = 1;
        green = 1;
        blue = 1;
        bounces = 0;
        diffuseBounces = fromEye ? 0 : 1;
        bounced.clear();
        density = 0;
        alive = true;
        inFlight = fromEye;
        seesLights = true;
        seesCaustics = true;
        finishing = false;
        scattered = !fromEye;
        media.clear();
        values[Field.OUTER_INDEX.at()] = 1;
        cell = null;
        sky = null;
        guideChance = 0;
        latestGain = 1;
        guideGain = 1;
        matteShare = 1;
    }

    /** Fills the first two of {@link Field#RANDOM}. */
    void drawPair(int use) {
        sampler.pair(bounces, use, values, Field.RANDOM.at());
    }

    float draw(int use) {
        return sampler.single(bounces, use);
    }

    float get(Field field, int component) {
        return values[field.at() + component];
    }

    void set(Field field, float x, float y, float z) {
        values[field.at()] = x;
        values[field.at() + 1] = y;
        values[field.at() + 2] = z;
    }

    Vector3 vector(Field field) {
        return new Vector3(get(field, 0), get(field, 1), get(field, 2));
    }

    float dot(Field one, Field other) {
        return get(one, 0) * get(other, 0) + get(one, 1) * get(other, 1) + get(one, 2) * get(other, 2);
    }

    float greatest(Field field) {
        return greatest(get(field, 0), get(field, 1), get(field, 2));
    }

    /** Unlike Math.max it is quick, as it need not mind signed zeros. */
    static float greatest(float a, float b, float c) {
        float most = a > b ? a : b;
        return most > c ? most : c;
    }

    /** Sets the ray's direction, and the fields that describe the ray to kernels. */
    void setDirection(float x, float y, float z) {
        ray.directionX = x;
        ray.directionY = y;
        ray.directionZ = z;
        set(Field.VIEW, -x, -y, -z);
        set(Field.FROM, ray.originX, ray.originY, ray.originZ);
    }

    /** Puts a ray's origin just off the surface to avoid self-intersection: on the side of arrival, or beyond. */
    void spawnRay(Ray leaving, boolean beyond) {
        float gap = beyond ? -hit.gap : hit.gap;
        leaving.originX = get(Field.POSITION, 0) + gap * get(Field.FACE_NORMAL, 0);
        leaving.originY = get(Field.POSITION, 1) + gap * get(Field.FACE_NORMAL, 1);
        leaving.originZ = get(Field.POSITION, 2) + gap * get(Field.FACE_NORMAL, 2);
    }

    /** Returns whether a direction lies beyond a translucent surface. */
    boolean scattersFrom(Field direction) {
        return hit.material().translucent && dot(direction, Field.FACE_NORMAL) < 0;
    }

    void weighGuide() {
        latestGain = cell == null || guideChance == 0
                ? 1
                : 1
                        - guideChance
                        + guideChance
                                * cell.density(
                                        get(Field.BSDF_DIRECTION, 0),
                                        get(Field.BSDF_DIRECTION, 1),
                                        get(Field.BSDF_DIRECTION, 2))
                                / get(Field.BSDF_DENSITY, 0);
    }

    void addDetail() {
        if (!hit.detailed) {
            hit.detailed = true;
            hit.shape().addDetail(this);
        }
    }

    boolean takesLightFromBehind() {
        return hit.material().wraps || hit.material().transmits || hit.material().translucent;
    }

    /** Returns whether the sampled light lies beyond a surface of glass. */
    boolean isLitFromBehind() {
        return hit.material().transmits
                && dot(Field.TO_LIGHT, Field.FACE_NORMAL) < 0
                && dot(Field.TO_LIGHT, Field.NORMAL) < 0;
    }

    void findOuterIndex() {
        values[Field.OUTER_INDEX.at()] = media.indexOutside(hit.shape().index, hit.back);
    }

    boolean isOnHiddenBoundary() {
        return hit.back && media.hides(hit.shape().index);
    }

    float leastWeight() {
        return Math.min(red, Math.min(green, blue));
    }

    int facing() {
        return PathGuide.facing(normal(0), normal(1), normal(2));
    }

    void weigh(PathState source, Field factor, float scale) {
        red *= source.get(factor, 0) * scale;
        green *= source.get(factor, 1) * scale;
        blue *= source.get(factor, 2) * scale;
    }

    @Override
    public void branch(float least) {
        Scattering.branch(this, least);
    }

    @Override
    public MeshPoint meshPoint() {
        return MeshPoint.of(hit.shape().index, hit.triangle, hit.u, hit.v).onBack(hit.back);
    }

    @Override
    public float position(int axis) {
        return get(Field.POSITION, axis);
    }

    @Override
    public float normal(int axis) {
        return get(Field.NORMAL, axis);
    }

    @Override
    public float direction(int axis) {
        return -get(Field.VIEW, axis);
    }

    @Override
    public float distance() {
        return ray.distance;
    }

    @Override
    public float random(int dimension) {
        drawPair(PathSampler.FOR_INTEGRATOR + Objects.checkIndex(dimension, PathSampler.INTEGRATOR_DIMENSIONS) / 2);
        return get(Field.RANDOM, dimension % 2);
    }

    @Override
    public void setProbe(float x, float y, float z, float distance) {
        setUnit(Field.TO_LIGHT, x, y, z);
        light.near = 0;
        light.clear = false;
        light.distance = distance;
    }

    void setUnit(Field field, double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        set(field, (float) (x / length), (float) (y / length), (float) (z / length));
    }

    @Override
    public float probeDirection(int axis) {
        return get(Field.TO_LIGHT, axis);
    }

    @Override
    public float incident(int channel) {
        return channel == 0 ? light.red : channel == 1 ? light.green : light.blue;
    }

    @Override
    public float bsdf(int channel) {
        return get(Field.REFLECTED, channel);
    }

    @Override
    public float transmittance(int channel) {
        return transmittance[channel];
    }

    @Override
    public void redirect(float x, float y, float z) {
        setUnit(Field.BSDF_DIRECTION, x, y, z);
        Scattering.redirect(this);
    }

    @Override
    public void scale(float ofRed, float ofGreen, float ofBlue) {
        red *= ofRed;
        green *= ofGreen;
        blue *= ofBlue;
    }

    @Override
    public float weight(int channel) {
        return channel == 0 ? red : channel == 1 ? green : blue;
    }

    @Override
    public int bounces() {
        return bounces;
    }

    @Override
    public int diffuseBounces() {
        return diffuseBounces;
    }

    @Override
    public boolean isSpecular() {
        float likelihood = get(Field.BSDF_DENSITY, 0);
        return likelihood == 0 || likelihood > SPECULAR_DENSITY;
    }

    @Override
    public boolean isTransmitted() {
        return get(Field.THROUGH, 0) > 0;
    }

    @Override
    public float albedo(int channel) {
        return get(Field.ALBEDO, channel);
    }

    @Override
    public float emission(int channel) {
        return get(Field.EMISSION, channel);
    }

    @Override
    public float specularWeight() {
        return greatest(Field.MIRRORED) + greatest(Field.REFRACTED);
    }

    @Override
    public boolean wraps() {
        return hit.material().wraps;
    }

    @Override
    public void add(float addedRed, float addedGreen, float addedBlue) {
        deposit(SampleSums.LIT, red * addedRed, green * addedGreen, blue * addedBlue);
    }

    private void deposit(int sum, float foundRed, float foundGreen, float foundBlue) {
        float most = greatest(foundRed, foundGreen, foundBlue);
        float kept = most > sums.limit && bounces > 0 && diffuseBounces > 0 ? sums.limit / most : 1;
        sums.add(slot, sum, kept * foundRed, kept * foundGreen, kept * foundBlue);
    }

    /** Adds a field's radiance, times a factor, to one of the {@link SampleSums}. */
    void add(int sum, Field radiance, float factor) {
        deposit(
                sum,
                factor * red * get(radiance, 0),
                factor * green * get(radiance, 1),
                factor * blue * get(radiance, 2));
    }

    @Override
    public void scale(float factor) {
        red *= factor;
        green *= factor;
        blue *= factor;
    }

    @Override
    public void rise() {
        Scattering.rise(this);
    }

    @Override
    public void finishAtNextSurface() {
        finishing = true;
    }

    @Override
    public void ignoreLights() {
        seesLights = false;
    }

    @Override
    public void ignoreCaustics() {
        seesCaustics = false;
    }

    @Override
    public int slot() {
        return slot;
    }

    @Override
    public void end() {
        alive = false;
    }
}
