package dev.lambent.lighting.environment;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Arrival;
import dev.lambent.plugin.Resources;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Sunlit;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A panorama placed in the world. Each table is built when a program first reads it.
 *
 * @param panorama what is seen
 * @param rotation its turn about +Y, in radians
 * @param resources those of the program being assembled
 */
public record Surroundings(Panorama panorama, Scalar rotation, Resources resources) implements Sunlit {
    /** Returns the radiance from a unit direction, at full resolution. */
    public Vec3 radiance(Vec3 direction) {
        return panorama.sample(resources, toPanorama(direction));
    }

    @Override
    public Vec3 diffuse(Vec3 normal) {
        return atlas(BlurKernel.GGX).widest(resources, toPanorama(normal));
    }

    @Override
    public Vec3 specular(Vec3 direction, Scalar roughness) {
        return atlas(BlurKernel.GGX).blurred(resources, toPanorama(direction), roughness.square());
    }

    /** Returns a unit direction for two numbers from 0 to 1, more often where the panorama is bright. */
    public Vec3 sample(Vec2 random) {
        return turn(brightness().sample(resources, random), rotation.sin());
    }

    /** Returns what a ray meets. */
    public Arrival along(Vec3 direction) {
        return Arrival.of(
                radiance(direction).map(Texels::radiance),
                Arrival.FAR,
                brightness().density(resources, toPanorama(direction)));
    }

    private BrightnessTable brightness() {
        return resources.derive(new BrightnessTable.Of(panorama));
    }

    @Override
    public Vec3 bell(Vec3 direction, Scalar deviation) {
        return atlas(BlurKernel.BELL).blurred(resources, toPanorama(direction), deviation);
    }

    @Override
    public List<Sun> suns() {
        return split().suns().stream().map(this::sun).toList();
    }

    private Sun sun(Cluster cluster) {
        Cluster.Centroid middle = cluster.brightest;
        Vec3 direction = Vec3.of(resources.uniform(middle.x), resources.uniform(middle.y), resources.uniform(middle.z));
        return new Sun(
                turn(direction, rotation.sin()),
                Vec3.generate(channel -> resources.uniform(cluster.power[channel])),
                resources.uniform(Math.sqrt(middle.spread / middle.weight)));
    }

    @Override
    public Environment sky() {
        return new Surroundings(split().sky(), rotation, resources);
    }

    private SunsAndSky split() {
        return resources.derive(new SunsAndSky.Of(panorama));
    }

    /** Returns the sum over the whole sphere of radiance times a function of direction that varies slowly. */
    Vec3 integrate(UnaryOperator<Vec3> factor) {
        UnaryOperator<Scalar> table = resources.table(resources.derive(new ClusterLights(panorama)));
        return Loop.sum(Scalar.of(ClusterLights.COUNT), ClusterLights.COUNT, Vec3.ZERO, index -> {
            Scalar row = index.mul(ClusterLights.ROW);
            Vec3 direction = turn(Vec3.generate(axis -> table.apply(row.add(axis))), rotation.sin());
            return factor.apply(direction).mul(Vec3.generate(channel -> table.apply(row.add(3 + channel))));
        });
    }

    private BlurAtlas atlas(BlurKernel kernel) {
        return resources.derive(new BlurAtlas.Of(panorama, kernel));
    }

    private Vec3 toPanorama(Vec3 direction) {
        return turn(direction, rotation.sin().negate());
    }

    private Vec3 turn(Vec3 v, Scalar sine) {
        Scalar cosine = rotation.cos();
        return Vec3.of(
                v.x().mul(cosine).add(v.z().mul(sine)), v.y(), v.z().mul(cosine).sub(v.x().mul(sine)));
    }
}
