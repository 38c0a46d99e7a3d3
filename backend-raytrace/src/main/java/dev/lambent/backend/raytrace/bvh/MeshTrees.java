package dev.lambent.backend.raytrace.bvh;

import static java.util.Objects.requireNonNull;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The trees of meshes in object space, which one {@link Bvh} hands on to the next. For one build at a time. */
public final class MeshTrees {
    private final Map<Geometry, Triangles> trees = new HashMap<>();

    /** Equal for meshes that have the very same positions and indices. */
    private record Geometry(Mesh mesh) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Geometry geometry
                    && mesh.positions() == geometry.mesh.positions()
                    && mesh.indices() == geometry.mesh.indices();
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(mesh.positions()) + System.identityHashCode(mesh.indices());
        }
    }

    /** Creates an empty set. */
    public MeshTrees() {}

    /**
     * Builds the trees that some meshes lack, in the current fork-join pool, and returns how many those were. The trees of
     * other meshes are dropped, unless there are no meshes, as in a hidden frame of an animation.
     */
    int update(List<Mesh> meshes) {
        Set<Geometry> wanted = meshes.stream().map(Geometry::new).collect(Collectors.toSet());
        if (!wanted.isEmpty()) {
            trees.keySet().retainAll(wanted);
        }
        wanted.removeAll(trees.keySet());
        Map<Geometry, ForkJoinTask<Triangles>> tasks = new HashMap<>();
        for (Geometry geometry : wanted) {
            tasks.put(
                    geometry,
                    ForkJoinTask.adapt(
                            () -> new Triangles(List.of(new Triangles.Part(geometry.mesh, Matrix4.IDENTITY, 0)))));
        }
        ForkJoinTask.invokeAll(tasks.values());
        tasks.forEach((geometry, task) -> trees.put(geometry, task.join()));
        return tasks.size();
    }

    Triangles of(Mesh mesh) {
        return requireNonNull(trees.get(new Geometry(mesh)));
    }
}
