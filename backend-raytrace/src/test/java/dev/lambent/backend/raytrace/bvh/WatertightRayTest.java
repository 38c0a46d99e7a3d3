package dev.lambent.backend.raytrace.bvh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.math.Vector3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WatertightRayTest {
    /** All three edge functions are then rounding noise, and only their exact signs tell a miss from a hit. */
    @Property(tries = 20, seed = "8")
    void missesATriangleThatItPassesInItsOwnPlane(@ForAll long seed) {
        Random random = new Random(seed);
        WatertightRay localRay = new WatertightRay();
        for (int i = 0; i < 2000; i++) {
            Vector3 along = whole(random);
            Vector3 aside = whole(random);
            float[] corners = new float[Triangles.STRIDE];
            for (int at = 0; at < corners.length; at += 3) {
                Vector3 corner = along.mul(random.nextInt(1, 9)).add(aside.mul(random.nextInt(1, 9)));
                corners[at] = (float) corner.x();
                corners[at + 1] = (float) corner.y();
                corners[at + 2] = (float) corner.z();
            }
            localRay.set(0, 0, 0, along.x(), along.y(), along.z());
            assertThat(localRay.intersects(corners, 0)).isFalse();
        }
    }

    private static Vector3 whole(Random random) {
        return new Vector3(random.nextInt(1, 9999), random.nextInt(1, 9999), random.nextInt(1, 9999));
    }
}
