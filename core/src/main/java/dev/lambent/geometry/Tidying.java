package dev.lambent.geometry;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Mends the faults of downloaded meshes that would spoil a picture. An object without any stays the same instance, and
 * every object keeps its index.
 */
public final class Tidying {
    /** Each step takes some tens of bytes for a triangle, which a scan that is larger than this may not have to spare. */
    private static final long MOST_FACES = 4_000_000;

    /** Objects are compared in their places while instances make a model no more than this many times larger. */
    private static final long MOST_GROWTH = 4;

    private static final long SMALL = 100_000;

    private static final String DOUBLE_SIDED = "doubleSided";

    private Tidying() {}

    /**
     * What becomes of an object.
     *
     * @param oneSided the part that was cut from it because its back is covered
     */
    private record Mended(SceneObject object, Optional<SceneObject> oneSided) {}

    private record Look(Mesh mesh, Material material) {}

    /** Returns some objects without the specks that lie far from them, and reports how many faces those had. */
    public static List<SceneObject> withoutStrays(List<SceneObject> objects, LongConsumer removed) {
        long faces = faces(objects);
        if (faces == 0 || faces > MOST_GROWTH * distinctFaces(objects) + 10 * SMALL) {
            return objects;
        }
        Map<Integer, BitSet> strays = Strays.find(objects);
        if (strays.isEmpty()) {
            return objects;
        }
        removed.accept(strays.values().stream().mapToLong(BitSet::cardinality).sum());
        List<SceneObject> kept = new ArrayList<>(objects);
        strays.forEach((index, own) -> kept.set(
                index, objects.get(index).withMesh(part(objects.get(index).mesh(), own, false))));
        return kept;
    }

    /** Returns some objects with their winding mended, their decals lifted, and the backs that other faces cover hidden. */
    public static List<SceneObject> mended(List<SceneObject> objects) {
        List<Integer> surfaces = IntStream.range(0, objects.size())
                .filter(index -> objects.get(index).mesh().triangleCount() > 0)
                .boxed()
                .toList();
        long faces = faces(objects);
        boolean together = faces <= Math.min(MOST_FACES, MOST_GROWTH * distinctFaces(objects) + SMALL);
        Map<Matrix4, List<Integer>> groups = new LinkedHashMap<>();
        for (int index : surfaces) {
            groups.computeIfAbsent(
                            together ? Matrix4.IDENTITY : objects.get(index).transform(), key -> new ArrayList<>())
                    .add(index);
        }
        List<SceneObject> result = new ArrayList<>(objects);
        Map<List<Look>, List<Optional<Mended>>> known = new HashMap<>();
        for (List<Integer> group : groups.values()) {
            List<SceneObject> members = group.stream().map(objects::get).toList();
            if (faces(members) > MOST_FACES) {
                continue;
            }
            List<Optional<Mended>> mended = together
                    ? mend(members)
                    : known.computeIfAbsent(
                            members.stream()
                                    .map(object -> new Look(object.mesh(), object.material()))
                                    .toList(),
                            key -> mend(members));
            for (int i = 0; i < group.size(); i++) {
                SceneObject own = members.get(i);
                if (mended.get(i).isPresent()) {
                    result.set(group.get(i), like(own, mended.get(i).get().object));
                    mended.get(i).get().oneSided.ifPresent(part -> result.add(like(own, part)));
                }
            }
        }
        return result;
    }

    private static SceneObject like(SceneObject placed, SceneObject look) {
        return placed.withMesh(look.mesh()).withMaterial(look.material());
    }

    private static long faces(List<SceneObject> objects) {
        return objects.stream().mapToLong(Strays::count).sum();
    }

    private static long distinctFaces(List<SceneObject> objects) {
        return objects.stream()
                .map(SceneObject::mesh)
                .distinct()
                .mapToLong(mesh -> mesh.indices().length / mesh.topology().corners())
                .sum();
    }

    private static List<Optional<Mended>> mend(List<SceneObject> objects) {
        TriangleSoup soup = new TriangleSoup(objects);
        BitSet covered = BackToBack.find(soup);
        List<BitSet> ownCovered = new ArrayList<>();
        List<BitSet> wrong = new ArrayList<>();
        for (int i = 0; i < objects.size(); i++) {
            int first = soup.firstTriangle(i);
            BitSet own = covered.get(first, soup.firstTriangle(i + 1));
            Mesh mesh = objects.get(i).mesh();
            // Where backs are not drawn, the winding says what shows, and is not to be guessed at.
            BitSet against = !isDoubleSided(objects.get(i))
                    ? new BitSet()
                    : mesh.attributes().contains(Attribute.NORMAL)
                            ? Winding.againstNormals(mesh)
                            : Winding.againstNeighbours(soup, i, own);
            against.stream()
                    .filter(triangle -> !own.get(triangle))
                    .forEach(triangle -> soup.turnOver(first + triangle));
            ownCovered.add(own);
            wrong.add(against);
        }
        Map<Integer, float[]> lifted = Decals.lift(soup);
        List<Optional<Mended>> mended = new ArrayList<>();
        for (int i = 0; i < objects.size(); i++) {
            SceneObject object = objects.get(i);
            float[] positions = lifted.get(i);
            boolean sound = positions == null
                    && wrong.get(i).isEmpty()
                    && ownCovered.get(i).isEmpty();
            Mesh mesh = positions == null
                    ? object.mesh()
                    : object.mesh().toBuilder()
                            .attribute(Attribute.POSITION, positions)
                            .build();
            mended.add(
                    sound
                            ? Optional.empty()
                            : Optional.of(mend(object.withMesh(mesh), wrong.get(i), ownCovered.get(i))));
        }
        return mended;
    }

    /** A face with a covered back must keep its winding, so if it has borrowed the other side's normals, they give way. */
    private static Mended mend(SceneObject object, BitSet wrong, BitSet covered) {
        BitSet turned = (BitSet) wrong.clone();
        turned.andNot(covered);
        wrong.and(covered);
        Mesh mesh = withNormalsReversed(Winding.reversed(object.mesh(), turned), wrong);
        if (covered.isEmpty()) {
            return new Mended(object.withMesh(mesh), Optional.empty());
        }
        SceneObject oneSided = object.withMaterial(
                object.material().withValues(object.material().values().without(DOUBLE_SIDED)));
        if (covered.cardinality() == mesh.triangleCount()) {
            return new Mended(oneSided.withMesh(mesh), Optional.empty());
        }
        // Normals that were computed for each part alone would leave a seam.
        Mesh whole = mesh.attributes().contains(Attribute.NORMAL)
                ? mesh
                : Normals.averaged(mesh, Settings.NONE.get(RenderSettings.CREASE));
        return new Mended(
                object.withMesh(part(whole, covered, false)),
                Optional.of(oneSided.withMesh(part(whole, covered, true))));
    }

    private static Mesh withNormalsReversed(Mesh mesh, BitSet triangles) {
        if (triangles.isEmpty()) {
            return mesh;
        }
        CornerValues normals = new CornerValues(mesh, Attribute.NORMAL);
        float[] stored = mesh.values(Attribute.NORMAL);
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            int at = 3 * mesh.indices()[corner];
            int sign = triangles.get(corner / 3) ? -1 : 1;
            normals.set(corner, new float[] {sign * stored[at], sign * stored[at + 1], sign * stored[at + 2]});
        }
        return normals.build();
    }

    /** Returns the faces of a mesh that are among some, or that are not, with only their own vertices. */
    private static Mesh part(Mesh mesh, BitSet faces, boolean among) {
        int corners = mesh.topology().corners();
        int[] indices = IntStream.range(0, mesh.indices().length)
                .filter(corner -> faces.get(corner / corners) == among)
                .map(corner -> mesh.indices()[corner])
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(indices).forEach(used::set);
        int[] vertices = used.stream().toArray();
        Arrays.setAll(indices, corner -> Arrays.binarySearch(vertices, indices[corner]));
        return Meshes.select(mesh, vertices)
                .topology(mesh.topology())
                .indices(indices)
                .build();
    }

    static boolean isDoubleSided(SceneObject object) {
        return object.backMaterial().isEmpty()
                && object.material().values().get(DOUBLE_SIDED).equals(Optional.of(new Value.Flag(true)));
    }

    /** Returns whether it makes no difference which of two surfaces in one place shows. */
    static boolean lookAlike(SceneObject one, SceneObject other) {
        return one.material().equals(other.material())
                && !one.mesh().attributes().contains(Attribute.COLOR)
                && !other.mesh().attributes().contains(Attribute.COLOR)
                && one.material().values().names().stream()
                        .noneMatch(name -> name.endsWith("Map") || name.equals("opacity"));
    }
}
