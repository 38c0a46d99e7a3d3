package dev.lambent.geometry;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The edges or the vertices of a triangle mesh, each once. */
public final class Outlines {
    private Outlines() {}

    /** Returns the lines along the triangles' edges. */
    public static Mesh edges(Mesh mesh) {
        int[] first = Welding.firstEqual(mesh, List.of(Attribute.POSITION));
        int[] indices = mesh.indices();
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION));
        int[] reachedFrom = new int[mesh.vertexCount()];
        Arrays.fill(reachedFrom, -1);
        IntStream.Builder lines = IntStream.builder();
        for (int fan = 0; fan < fans.count(); fan++) {
            for (int member = 0; member < fans.size(fan); member++) {
                int corner = fans.corner(fan, member);
                for (int step = 1; step <= 2; step++) {
                    int other = indices[corner / 3 * 3 + (corner + step) % 3];
                    if (first[other] > fan && reachedFrom[first[other]] != fan) {
                        reachedFrom[first[other]] = fan;
                        lines.add(indices[corner]).add(other);
                    }
                }
            }
        }
        return mesh.toBuilder()
                .topology(Topology.LINES)
                .indices(lines.build().toArray())
                .build();
    }

    /** Returns the points at the triangles' corners. */
    public static Mesh vertices(Mesh mesh) {
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION));
        int[] points = IntStream.range(0, fans.count())
                .filter(fan -> fans.size(fan) > 0)
                .map(fan -> mesh.indices()[fans.corner(fan, 0)])
                .toArray();
        return mesh.toBuilder().topology(Topology.POINTS).indices(points).build();
    }
}
