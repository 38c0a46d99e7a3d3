package dev.lambent.backend.raytrace.photon;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.function.Consumer;

/** Which light the photons of one pass carry. */
public interface PhotonSource {
    /** Returns whether photons start on an object. */
    default boolean startsOn(int object) {
        return true;
    }

    /** Leaves paths that were just started on the first surface that their light meets. */
    void launch(Wave wave);

    /** Returns whether a photon takes the direction that has been sampled for it. */
    default boolean follows(LightPath path) {
        return true;
    }

    /** Adds those of a wave's paths that leave a photon on the surface that they have reached. */
    default void land(Wave wave, Consumer<LightPath> photons) {
        wave.examine();
        for (int i = 0; i < wave.size(); i++) {
            if (PhotonIrradiance.isMatte(wave.path(i))) {
                photons.accept(wave.path(i));
            }
        }
    }
}
