package dev.lambent.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolygonTest {
    /** Triangles cover a simple polygon once exactly when none is turned over and their areas add up to its own. */
    @Property(seed = "1", tries = 300)
    void coversAStarInAnyPlane(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 4 + random.nextInt(120);
        double[] radii = random.doubles(count, 0.1, 1).toArray();
        double step = 2 * Math.PI / count;
        Matrix4 turn = Matrix4.rotation(new Vector3(random.nextInt(360), random.nextInt(360), random.nextInt(360)));
        Triples points = new Triples();
        Polygon polygon = new Polygon(points);
        IntList vertices = new IntList();
        double expected = 0;
        for (int i = 0; i < count; i++) {
            Vector3 point = turn.point(new Vector3(radii[i] * Math.cos(i * step), radii[i] * Math.sin(i * step), 5));
            polygon.add(points.add(point.x(), point.y(), point.z()));
            vertices.add(i);
            expected += radii[i] * radii[(i + 1) % count] * Math.sin(step) / 2;
        }
        IntList triangles = new IntList();
        polygon.triangulate(vertices, triangles);
        double total = 0;
        for (int i = 0; i < triangles.size(); i += 3) {
            Vector3 first = points.vector(triangles.get(i));
            double area = points.vector(triangles.get(i + 1))
                            .sub(first)
                            .cross(points.vector(triangles.get(i + 2)).sub(first))
                            .dot(turn.column(2))
                    / 2;
            assertThat(area).isGreaterThan(-1e-12);
            total += area;
        }
        assertThat(total).isCloseTo(expected, within(1e-9));
    }
}
