package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.settings.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that blocks light in a scene, with its depth maps. It does not depend on the lights or the camera. Thread-safe. */
public final class Occluders {
    /** An object is a floor or a wall if it is this many times as wide as it is thick. */
    private static final double FLATNESS = 12;

    /** The finest first. A ray that passes by one proxy's maps is looked up in the next one's. */
    final List<Proxy> proxies;

    /** The finest of them that holds all absorbers. */
    private final int tintLevel;

    private final Optional<Surfels> surfels;
    private List<Beams.Maps> alongAxes = List.of();

    /**
     * Simplifies some occluders.
     *
     * @param extent a box that holds them in all poses of an animation, so that texels stay in place; empty for a still
     * @param side the texels of a map across the scene's diagonal
     */
    public record Of(List<Occluder> occluders, List<Absorber> absorbers, Bounds extent, int side)
            implements Derivation<Occluders> {
        @Override
        public Occluders compute() {
            return new Occluders(this);
        }
    }

    private Occluders(Of key) {
        Bounds all = key.extent;
        Bounds subject = Bounds.EMPTY;
        List<Bounds> boxes = Stream.concat(
                        key.occluders.stream().map(Occluder::bounds),
                        key.absorbers.stream().map(Absorber::bounds))
                .toList();
        for (Bounds box : boxes) {
            all = all.union(box);
        }
        for (Bounds box : boxes) {
            subject = isFlat(box) && box.radius() > all.radius() / 4 ? subject : subject.union(box);
        }
        // What stands on a wide floor gets maps of its own.
        boolean apart = !subject.isEmpty() && subject.radius() < all.radius() / 2 && subject.radius() > 0;
        List<Bounds> regions = boxes.isEmpty() ? List.of() : apart ? List.of(subject, all) : List.of(all);
        proxies = regions.stream()
                .map(region -> Proxy.of(key.occluders, region, key.side))
                .toList();
        Bounds clear = key.absorbers.stream().map(Absorber::bounds).reduce(subject, Bounds::union);
        tintLevel = apart && !clear.equals(subject) ? 1 : 0;
        surfels = key.absorbers.isEmpty()
                ? Optional.empty()
                : Optional.of(Surfels.of(key.absorbers, proxies.get(tintLevel))).filter(made -> made.count() > 0);
    }

    private static boolean isFlat(Bounds box) {
        Vector3 size = box.max().sub(box.min());
        return FLATNESS * Math.min(size.x(), Math.min(size.y(), size.z())) < 2 * box.radius();
    }

    /** Returns the directions from which a sky's light comes, with their maps. */
    public Beams beams(Sky sky) {
        List<Beams.Beam> beams = new ArrayList<>();
        if (sky.hasRadiance()) {
            List<Beams.Maps> maps = alongAxes();
            for (int axis = 0; axis < Sky.AXES; axis++) {
                beams.add(new Beams.Beam(
                        Beams.Kind.SKY,
                        maps.get(axis),
                        (float) (Sky.SOLID_ANGLE * sky.radiance().get(axis)),
                        (float) (Sky.SOLID_ANGLE * sky.radiance().get(Sky.AXES + axis))));
            }
        }
        addRays(Beams.Kind.SUN, sky.suns(), beams);
        addRays(Beams.Kind.LAMP, sky.lamps(), beams);
        return new Beams(proxies, tintLevel, beams);
    }

    private void addRays(Beams.Kind kind, List<Sky.Sun> suns, List<Beams.Beam> beams) {
        List<Sky.Sun> rays = new ArrayList<>();
        suns.forEach(sun -> rays.addAll(sun.rays()));
        beams.addAll(Parallel.map(
                rays.size(),
                ray -> new Beams.Beam(
                        kind,
                        along(rays.get(ray).direction()),
                        (float) rays.get(ray).irradiance(),
                        0)));
    }

    private synchronized List<Beams.Maps> alongAxes() {
        if (alongAxes.isEmpty()) {
            alongAxes = Parallel.map(Sky.AXES, axis -> along(Sky.directions().get(axis)));
        }
        return alongAxes;
    }

    private Beams.Maps along(Vector3 axis) {
        List<DepthMap> maps = new ArrayList<>();
        for (Proxy proxy : proxies) {
            maps.add(new DepthMap(proxy, axis));
        }
        return new Beams.Maps(maps, surfels.map(all -> new TintMap(maps.get(tintLevel), all)));
    }
}
