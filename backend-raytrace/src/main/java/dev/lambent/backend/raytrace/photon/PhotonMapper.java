package dev.lambent.backend.raytrace.photon;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Setting;
import java.util.BitSet;
import java.util.List;

/**
 * Jensen (1996): light is first followed from the lights, and leaves photons where it lands. A surface that is seen then
 * takes direct light from the lights, caustics from one map, and the rest by one more bounce into another: final
 * gathering. It trades the noise of caustics for a slight blur.
 */
public final class PhotonMapper implements Integrator {
    private static final Setting<Integer> PHOTONS = Setting.integer(
            "photons", 400_000, 1000, 50_000_000, "Photons sent for caustics; a quarter as many go to the rest");

    /** Creates the plugin. */
    public PhotonMapper() {}

    @Override
    public String name() {
        return "photon";
    }

    @Override
    public String description() {
        return "Photon mapping: smooth caustics, from lights of any size";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PHOTONS);
    }

    @Override
    public int defaultPaths() {
        return 32;
    }

    @Override
    public Estimator prepare(World world, Monitor monitor) {
        int count = world.settings().get(PHOTONS);
        PhotonIrradiance caustics = new PhotonIrradiance(
                PhotonEmitter.caustics(world, count, monitor.part(0, 0.3)), 4, world, monitor.part(0.3, 0.6));
        PhotonIrradiance indirect = new PhotonIrradiance(
                PhotonEmitter.indirect(world, count / 4, monitor.part(0.6, 0.8)), 12, world, monitor.part(0.8, 1));
        return wave -> gather(wave, world.bounces(), caustics, indirect);
    }

    /** Where the map has no estimate, or a glaring one, a path goes on as under path tracing. */
    private static void gather(Wave wave, int bounces, PhotonIrradiance caustics, PhotonIrradiance indirect) {
        PhotonIrradiance.Lookup ofCaustics = caustics.lookup();
        PhotonIrradiance.Lookup ofIndirect = indirect.lookup();
        BitSet gathered = new BitSet();
        wave.advance();
        for (int round = 0; wave.size() > 0; round++) {
            wave.examine();
            gathered.clear();
            for (int i = 0; i < wave.size(); i++) {
                LightPath path = wave.path(i);
                if (path.diffuseBounces() > 0) {
                    path.ignoreCaustics();
                    gathered.set(i, ofIndirect.reflect(path, indirect.glare()));
                }
                if (!gathered.get(i)) {
                    ofCaustics.reflect(path, Float.POSITIVE_INFINITY);
                }
            }
            wave.shade();
            for (int i = 0; i < wave.size(); i++) {
                if (round == bounces || (gathered.get(i) && !wave.path(i).isSpecular())) {
                    wave.path(i).finishAtNextSurface();
                }
            }
            wave.scatter();
            if (round >= 2) {
                wave.russianRoulette();
            }
            wave.advance();
        }
    }
}
