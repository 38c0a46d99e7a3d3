package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import java.util.Objects;
import java.util.function.Supplier;

/** A path while it is traced. Its state is plain fields, and an array for what kernels read and write. */
final class PathState implements LightPath {
    /** A direction that is this likely, per steradian, counts as a mirror's: about a roughness of 0.3. */
    static final float SPECULAR_DENSITY = 10;

    /** The angle that textures are blurred over after a diffuse bounce, in radians. */
    private static final float DIFFUSE_SPREAD = 0.02f;

    final float[] values = new float[Field.LENGTH];
    final Ray ray = new Ray();
    final Hit hit = new Hit();
    final RayCone footprint = new RayCone();
    final Reservoir light = new Reservoir();
    final PathSampler sampler = new PathSampler();
    final SampleSums sums;
    private final Supplier<PathState> spares;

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

    /** The absorption and the halo of what it is in. */
    final float[] medium = new float[6];

    boolean inMedium;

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
        density = 0;
        alive = true;
        inFlight = fromEye;
        seesLights = true;
        seesCaustics = true;
        finishing = false;
        inMedium = false;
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

    /** Each of red, green and blue has a third of the spectrum. */
    private void keepOneColor() {
        float color = get(Field.SPECTRUM, 0);
        red *= color < -0.5f ? 3 : 0;
        green *= color >= -0.5f && color < 0.5f ? 3 : 0;
        blue *= color >= 0.5f ? 3 : 0;
        dispersed = true;
    }

    void addDetail() {
        if (!hit.detailed) {
            hit.detailed = true;
            hit.shape().addDetail(this);
        }
    }

    /** Continues the path in the direction that was sampled from the BSDF. */
    void turn() {
        if (isSpecular()) {
            seesLights &= seesCaustics;
        } else {
            diffuseBounces++;
            footprint.spread = Math.max(footprint.spread, DIFFUSE_SPREAD);
        }
        if (hit.material().disperses && !dispersed && get(Field.THROUGH, 0) > 0) {
            keepOneColor();
        }
        density = get(Field.BSDF_DENSITY, 0);
        leave(this, Field.BSDF_DIRECTION, Field.BSDF_WEIGHT, get(Field.THROUGH, 0) > 0);
    }

    /** Starts the next ray from the surface that a path is on: this path, or the one that it branches from. */
    private void leave(PathState source, Field direction, Field factor, boolean through) {
        weigh(source, factor, 1);
        source.spawnRay(ray, through || source.scattersFrom(direction));
        footprint.width = source.footprint.atHit;
        // Relief can mirror a ray into the surface itself. Turning it back out avoids black rims.
        float fold = through || (density > 0 && density <= SPECULAR_DENSITY)
                ? 0
                : 2 * source.dot(direction, Field.FACE_NORMAL);
        fold = fold < 0 ? fold : 0;
        density = fold < 0 ? 0 : density;
        setDirection(
                source.get(direction, 0) - fold * source.get(Field.FACE_NORMAL, 0),
                source.get(direction, 1) - fold * source.get(Field.FACE_NORMAL, 1),
                source.get(direction, 2) - fold * source.get(Field.FACE_NORMAL, 2));
        if (through) {
            cross(source);
        }
        values[Field.THROUGH.at()] = through ? 1 : 0;
        fromEye &= through;
        inFlight = true;
        bounces++;
        float length = dot(Field.VIEW, Field.VIEW);
        float most = greatest(red, green, blue);
        // The comparisons also catch what a model left undefined.
        alive = most > 0 && red + green + blue < Float.POSITIVE_INFINITY && length > 0.5f && length < 2;
    }

    /** Enters or leaves the medium inside the surface that a path is on. */
    void cross(PathState source) {
        inMedium = !source.hit.back && !source.hit.material().isOpaque() && source.greatest(Field.INSIDE) > 0;
        System.arraycopy(source.values, Field.INSIDE.at(), medium, 0, 3);
        System.arraycopy(source.values, Field.HALO.at(), medium, 3, 3);
    }

    void weigh(PathState source, Field factor, float scale) {
        red *= source.get(factor, 0) * scale;
        green *= source.get(factor, 1) * scale;
        blue *= source.get(factor, 2) * scale;
    }

    @Override
    public void branch(float least) {
        float most = Stylizer.weightAhead(this);
        if (most * greatest(Field.MIRRORED) > least) {
            twin(1).leave(this, Field.MIRROR_DIRECTION, Field.MIRRORED, false);
        }
        if (most * greatest(Field.REFRACTED) > least) {
            twin(2).leave(this, Field.REFRACTION_DIRECTION, Field.REFRACTED, true);
        }
    }

    private PathState twin(int number) {
        PathState twin = spares.get();
        twin.begin(slot, sampler.seed + number, sampler.index, fromEye);
        twin.red = red;
        twin.green = green;
        twin.blue = blue;
        Stylizer.inherit(this, twin);
        twin.bounces = bounces;
        twin.diffuseBounces = diffuseBounces;
        twin.footprint.copy(footprint);
        twin.inMedium = inMedium;
        System.arraycopy(medium, 0, twin.medium, 0, medium.length);
        return twin;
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
        light.distance = distance;
    }

    private void setUnit(Field field, double x, double y, double z) {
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
        set(Field.BSDF_WEIGHT, 1, 1, 1);
        diffuseBounces++;
        footprint.spread = Math.max(footprint.spread, DIFFUSE_SPREAD);
        density = 0;
        leave(this, Field.BSDF_DIRECTION, Field.BSDF_WEIGHT, dot(Field.BSDF_DIRECTION, Field.FACE_NORMAL) < 0);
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
        set(Field.BSDF_WEIGHT, 1, 1, 1);
        leave(this, Field.FACE_NORMAL, Field.BSDF_WEIGHT, false);
        scale(0);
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
