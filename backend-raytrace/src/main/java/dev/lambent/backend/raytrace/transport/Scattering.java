package dev.lambent.backend.raytrace.transport;

/** The ways in which a path leaves a surface. */
final class Scattering {
    /** The angle that textures are blurred over after a diffuse bounce, in radians. */
    private static final float DIFFUSE_SPREAD = 0.02f;

    private Scattering() {}

    /** Continues a path in the direction that was sampled. */
    static void turn(PathState path, Sharpness sharpness) {
        path.scattered = path.scattered || !sharpness.ofSample(path);

        path.density = path.get(Field.BSDF_DENSITY, 0);
        path.scale(1 / path.latestGain);
        path.guideGain *= path.latestGain;
        if (path.isSpecular()) {
            path.seesLights &= path.seesCaustics;
        } else {
            diffuse(path);
        }
        if (path.hit.material().disperses && !path.dispersed && path.isTransmitted()) {
            keepOneColor(path);
        }
        leave(path, path, Field.BSDF_DIRECTION, Field.BSDF_WEIGHT, path.isTransmitted());
    }

    /** Continues a path along {@link Field#BSDF_DIRECTION} with its weight as it is. */
    static void redirect(PathState path) {
        path.set(Field.BSDF_WEIGHT, 1, 1, 1);
        diffuse(path);
        path.density = 0;
        leave(
                path,
                path,
                Field.BSDF_DIRECTION,
                Field.BSDF_WEIGHT,
                path.dot(Field.BSDF_DIRECTION, Field.FACE_NORMAL) < 0);
    }

    static void rise(PathState path) {
        path.set(Field.BSDF_WEIGHT, 1, 1, 1);
        leave(path, path, Field.FACE_NORMAL, Field.BSDF_WEIGHT, false);
        path.scale(0);
    }

    /** Starts a mirrored and a refracted path, each if it has more than a least weight. */
    static void branch(PathState path, float least) {
        float most = Stylizer.weightAhead(path);
        if (most * path.greatest(Field.MIRRORED) > least) {
            leave(twin(path, 1), path, Field.MIRROR_DIRECTION, Field.MIRRORED, false);
        }
        if (most * path.greatest(Field.REFRACTED) > least) {
            leave(twin(path, 2), path, Field.REFRACTION_DIRECTION, Field.REFRACTED, true);
        }
    }

    private static void diffuse(PathState path) {
        path.diffuseBounces++;
        path.bounced.add(path);
        path.footprint.spread = Math.max(path.footprint.spread, DIFFUSE_SPREAD);
    }

    /** Each of red, green and blue has a third of the spectrum. */
    private static void keepOneColor(PathState path) {
        float color = path.get(Field.SPECTRUM, 0);
        path.scale(color < -0.5f ? 3 : 0, color >= -0.5f && color < 0.5f ? 3 : 0, color >= 0.5f ? 3 : 0);
        path.dispersed = true;
    }

    private static PathState twin(PathState path, int number) {
        PathState twin = path.spares.get();
        twin.begin(path.slot, path.sampler.seed + number, path.sampler.index, path.fromEye);
        twin.scale(path.red, path.green, path.blue);
        Stylizer.inherit(path, twin);
        twin.bounces = path.bounces;
        twin.diffuseBounces = path.diffuseBounces;
        twin.bounced.copy(path.bounced);
        twin.footprint.copy(path.footprint);
        twin.media.copy(path.media);
        return twin;
    }

    /** Starts a path's next ray from the surface that a source is on: the path itself, or the one that it branches from. */
    private static void leave(PathState path, PathState source, Field direction, Field factor, boolean through) {
        path.weigh(source, factor, 1);
        source.spawnRay(path.ray, through || source.scattersFrom(direction));
        path.footprint.width = source.footprint.atHit;
        // Relief can mirror a ray into the surface itself. Turning it back out avoids black rims.
        float fold = through || (path.density > 0 && path.density <= PathState.SPECULAR_DENSITY)
                ? 0
                : 2 * source.dot(direction, Field.FACE_NORMAL);
        fold = fold < 0 ? fold : 0;
        path.density = fold < 0 ? 0 : path.density;
        path.setDirection(
                source.get(direction, 0) - fold * source.get(Field.FACE_NORMAL, 0),
                source.get(direction, 1) - fold * source.get(Field.FACE_NORMAL, 1),
                source.get(direction, 2) - fold * source.get(Field.FACE_NORMAL, 2));
        if (through) {
            path.media.cross(source);
        }
        path.values[Field.THROUGH.at()] = through ? 1 : 0;
        path.fromEye &= through;
        path.inFlight = true;
        path.bounces++;
        float length = path.dot(Field.VIEW, Field.VIEW);
        float most = PathState.greatest(path.red, path.green, path.blue);
        // The comparisons also catch what a model left undefined.
        path.alive =
                most > 0 && path.red + path.green + path.blue < Float.POSITIVE_INFINITY && length > 0.5f && length < 2;
    }
}
