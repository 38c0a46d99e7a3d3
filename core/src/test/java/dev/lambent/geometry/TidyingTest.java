package dev.lambent.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TidyingTest {
    private static final Material RED =
            Material.of("lambert").with("diffuse", 1, 0, 0).with("doubleSided", true);
    private static final Material BLUE = RED.with("diffuse", 0, 0, 1);
    private static final Mesh BALL = bare(Shapes.sphere(12));

    private static Mesh bare(Mesh mesh) {
        return Mesh.builder(mesh.positions()).indices(mesh.indices()).build();
    }

    private static BitSet all(Mesh mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.triangleCount());
        return all;
    }

    /** Returns a square that faces +Z. */
    private static SceneObject square(Material material, float x, float half) {
        float[] corners = {x - half, -half, 0, x + half, -half, 0, x + half, half, 0, x - half, half, 0};
        return SceneObject.of(Mesh.builder(corners).indices(0, 1, 2, 0, 2, 3).build(), material);
    }

    private static SceneObject joined(Material material, SceneObject... parts) {
        TriangleSoup soup = new TriangleSoup(List.of(parts));
        return SceneObject.of(Mesh.builder(soup.positions).indices(soup.indices).build(), material);
    }

    @Test
    void aSoundModelStaysAsItIs() {
        List<SceneObject> model = List.of(
                SceneObject.of(Shapes.torus(), RED), SceneObject.of(BALL, BLUE), square(RED, 3, 1), square(BLUE, 5, 1));
        assertThat(Tidying.mended(model)).isEqualTo(model);
        assertThat(Tidying.withoutStrays(model, count -> {})).isEqualTo(model);
    }

    @Property(tries = 20, seed = "1")
    void theMinorityIsWoundLikeTheRest(@ForAll long seed) {
        Mesh ring = bare(Shapes.torus(12, 0.25));
        Random random = new Random(seed);
        BitSet some = new BitSet();
        IntStream.range(0, ring.triangleCount())
                .filter(face -> random.nextInt(3) == 0)
                .forEach(some::set);
        SceneObject mended = Tidying.mended(List.of(SceneObject.of(Winding.reversed(ring, some), RED)))
                .get(0);
        assertThat(mended.mesh().indices()).isEqualTo(ring.indices());
    }

    @Test
    void normalsDecideTheWindingOnlyWhereBacksAreDrawn() {
        Mesh inverted = Winding.reversed(Shapes.box(), all(Shapes.box()));
        SceneObject culled = SceneObject.of(inverted, Material.of("lambert"));
        assertThat(Tidying.mended(List.of(SceneObject.of(inverted, RED)))
                        .get(0)
                        .mesh()
                        .indices())
                .isEqualTo(Shapes.box().indices());
        assertThat(Tidying.mended(List.of(culled))).containsExactly(culled);
    }

    @Test
    void onlyTheDoubledPartOfAnObjectLosesItsBackHoweverItIsCut() {
        float[] bent = {0, 0, 0, 1, 0, 0, 1, 1, 0.2f, 0, 1, 0};
        SceneObject front =
                SceneObject.of(Mesh.builder(bent).indices(0, 1, 2, 0, 2, 3).build(), RED);
        SceneObject back =
                SceneObject.of(Mesh.builder(bent).indices(1, 0, 3, 1, 3, 2).build(), BLUE);
        List<SceneObject> mended =
                Tidying.mended(List.of(joined(RED, front, square(RED, 5, 1)).named(PartName.of("wall")), back));
        assertThat(mended).map(Tidying::isDoubleSided).containsExactly(true, false, false);
        assertThat(mended).map(object -> object.bounds().max().x()).containsExactly(6.0, 1.0, 1.0);
        assertThat(mended.get(2).name()).isEqualTo(PartName.of("wall"));
    }

    @Test
    void anInnerSideThatBorrowsTheOuterNormalsGetsItsOwn() {
        Mesh outer = Shapes.box();
        SceneObject inner = Tidying.mended(
                        List.of(SceneObject.of(outer, RED), SceneObject.of(Winding.reversed(outer, all(outer)), BLUE)))
                .get(1);
        float[] normals = inner.mesh().values(Attribute.NORMAL);
        assertThat(Tidying.isDoubleSided(inner)).isFalse();
        assertThat(Winding.againstNormals(inner.mesh()).isEmpty()).isTrue();
        assertThat(new Vector3(normals[0], normals[1], normals[2])
                        .dot(inner.mesh().position(0)))
                .isEqualTo(-1);
    }

    @Property(tries = 30, seed = "2")
    void decalsAreStackedBySizeWhateverTheirOrderAndPlane(
            @ForAll @IntRange(max = 359) int turn, @ForAll boolean mirrored, @ForAll long seed) {
        Matrix4 place = Matrix4.scaling(new Vector3(mirrored ? -30 : 30, 30, 30))
                .then(Matrix4.rotation(new Vector3(turn, 2.0 * turn, 17)))
                .then(Matrix4.translation(new Vector3(1e6, 0, 0)));
        // Each has a transform of its own.
        List<SceneObject> model = new ArrayList<>();
        for (int layer = 0; layer < 3; layer++) {
            model.add(square(RED.with("diffuse", layer), 0, 1)
                    .transformed(Matrix4.scaling(new Vector3(1.0 / (1 + 2 * layer), 1.0 / (1 + 2 * layer), 1))
                            .then(place))
                    .named(PartName.of("layer " + layer)));
        }
        Collections.shuffle(model, new Random(seed));
        double[] heights = Tidying.mended(model).stream()
                .sorted(Comparator.comparing(object -> object.name().toString()))
                .mapToDouble(object -> object.mesh().bounds().min().z())
                .toArray();
        assertThat(heights[0]).isZero();
        assertThat(heights[1]).isBetween(1e-4, 1e-3);
        assertThat(heights[2] - heights[1]).isBetween(1e-4, 1e-3);
    }

    @Test
    void aBlendedLayerLiesOnTopThoughItIsLargerAndOfEqualOnesTheLater() {
        SceneObject film = square(BLUE.with("opacity", 0.5), 0, 2);
        assertThat(Tidying.mended(List.of(film, square(RED, 0, 1))))
                .map(object -> object.bounds().min().z() > 0)
                .containsExactly(true, false);
        assertThat(Tidying.mended(List.of(square(BLUE, 0, 1), square(RED, 0, 1))))
                .map(object -> object.bounds().min().z() > 0)
                .containsExactly(false, true);
    }

    @Test
    void aDecalInTheSameTexturedMeshIsLifted() {
        Material atlas = RED.with("diffuseMap", TextureMap.of(Image.ofSrgb(1, 1, new int[1])));
        Mesh mesh = Tidying.mended(List.of(joined(atlas, square(RED, 0, 0.1f), square(RED, 0, 1))))
                .get(0)
                .mesh();
        assertThat(mesh.position(0).z()).isPositive();
        assertThat(mesh.position(4).z()).isZero();
    }

    @Test
    void manyInstancesShareOneMendedMesh() {
        Mesh inverted = Winding.reversed(Shapes.sphere(), all(Shapes.sphere()));
        List<SceneObject> row = IntStream.range(0, 500)
                .mapToObj(i -> SceneObject.of(inverted, RED).transformed(Matrix4.translation(new Vector3(3 * i, 0, 0))))
                .toList();
        List<SceneObject> mended = Tidying.mended(row);
        assertThat(mended.stream().map(SceneObject::mesh).distinct())
                .singleElement()
                .isNotSameAs(inverted);
        assertThat(mended.get(499).transform()).isEqualTo(row.get(499).transform());
    }

    @Test
    void aSpeckIsAStrayButAMoonAFloorAndAMastAreNot() {
        SceneObject ball = SceneObject.of(BALL, RED);
        long[] removed = {0};
        assertThat(Tidying.withoutStrays(
                                List.of(joined(RED, ball, square(RED, 40, 0.02f))), count -> removed[0] = count)
                        .get(0)
                        .bounds())
                .isEqualTo(ball.bounds());
        assertThat(removed[0]).isEqualTo(2);
        SceneObject mast = SceneObject.of(
                Mesh.builder(new float[] {0, 0, 0, 1e-3f, 0, 0, 0, 40, 0}).build(), RED);
        for (SceneObject meant : List.of(square(RED, 40, 0.5f), square(RED, 0, 100), mast)) {
            assertThat(Tidying.withoutStrays(List.of(ball, meant), count -> {})).containsExactly(ball, meant);
        }
    }

    @Test
    void aScanLosesItsOutliersAndNoOtherPoint() {
        Random random = new Random(3);
        float[] points = new float[3 * 2000];
        for (int i = 0; i < points.length; i++) {
            points[i] = i / 3 % 100 == 7 ? 5 + 300 * random.nextFloat() : random.nextFloat();
        }
        Mesh kept = Tidying.withoutStrays(
                        List.of(SceneObject.of(
                                Mesh.builder(points).topology(Topology.POINTS).build(), RED)),
                        count -> {})
                .get(0)
                .mesh();
        assertThat(kept.indices()).hasSize(1980);
        assertThat(kept.bounds().radius()).isLessThan(1);
    }
}
