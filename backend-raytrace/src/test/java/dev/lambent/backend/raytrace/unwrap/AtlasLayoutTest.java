package dev.lambent.backend.raytrace.unwrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AtlasLayoutTest {
    private static final float[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};

    private static SceneObject object(Mesh mesh) {
        return SceneObject.of(mesh, Material.DEFAULT);
    }

    private static AtlasLayout layout(Mesh mesh, int texels) {
        return AtlasLayout.of(List.of(object(mesh)), texels, 60).get(0);
    }

    private static Vector3 position(SceneObject object, MeshPoint meshPoint) {
        Mesh mesh = object.mesh();
        int first = 3 * meshPoint.triangle();
        return object.transform()
                .point(mesh.position(mesh.indices()[first])
                        .mul(1 - meshPoint.u() - meshPoint.v())
                        .add(mesh.position(mesh.indices()[first + 1]).mul(meshPoint.u()))
                        .add(mesh.position(mesh.indices()[first + 2]).mul(meshPoint.v())));
    }

    private static Mesh spiralRamp() {
        int steps = 96;
        float[] positions = new float[6 * (steps + 1)];
        for (int i = 0; i < 2 * (steps + 1); i++) {
            int step = i / 2;
            positions[3 * i] = (float) ((1 + i % 2) * Math.cos(step * Math.PI / 16));
            positions[3 * i + 1] = step / 32f;
            positions[3 * i + 2] = (float) ((1 + i % 2) * Math.sin(step * Math.PI / 16));
        }
        int[] quad = {0, 2, 1, 1, 2, 3};
        return Mesh.builder(positions)
                .indices(IntStream.range(0, 6 * steps)
                        .map(i -> i / 6 * 2 + quad[i % 6])
                        .toArray())
                .build();
    }

    @Property(tries = 10, seed = "8")
    void eachTexelHoldsOneSmallPlaceAndIsFoundAgainFromIt(
            @ForAll @IntRange(max = 4) int shape, @ForAll @IntRange(min = 3000, max = 9000) int texels) {
        SceneObject object =
                object(List.of(Shapes.sphere(), Shapes.box(), Shapes.torus(), Shapes.cylinder(), spiralRamp())
                        .get(shape));
        AtlasLayout layout = AtlasLayout.of(List.of(object), texels, 60).get(0);
        TexelCoverage coverage = new TexelCoverage(layout);
        double width = Math.sqrt(new SubTriangles(object, TexelDensity.NONE).demand() / texels);
        double covered = 0;
        double widest = 0;
        int strays = 0;
        for (int texel : coverage.texels()) {
            TexelCoverage.Patch patch = coverage.patch().moveTo(texel);
            MeshPoint first = patch.meshPoint(0, 0.01, 0.3);
            widest = Math.max(
                    widest,
                    position(object, first)
                            .sub(position(object, patch.meshPoint(0, 0.99, 0.7)))
                            .length());
            strays += coverage.area(texel) > 0.01 && layout.texel(patch.meshPoint(0, 0.47, 0.43)) != texel ? 1 : 0;
            covered += coverage.area(texel);
        }
        assertThat(strays).isZero();
        // A texel's diagonal, stretched by a slope of 52 degrees, is 1.9 widths.
        assertThat(widest).isLessThan(2.5 * width);
        assertThat(covered).isBetween(0.7 * texels, 1.1 * texels);
    }

    @Test
    void onlySmoothCutsAreStitched() {
        assertThat(layout(Shapes.box(), 4096).stitches()).isEmpty();
        assertThat(layout(Shapes.sphere(), 4096).stitches()).isNotEmpty();
    }

    @Test
    void aHugeFloorIsFineNearWhatStandsOnIt() {
        SceneObject floor = object(Shapes.plane()).transformed(Matrix4.scaling(new Vector3(1000, 1, 1000)));
        AtlasLayout layout = AtlasLayout.of(List.of(floor, object(Shapes.sphere())), 1 << 15, 60)
                .get(0);
        TexelCoverage coverage = new TexelCoverage(layout);
        long near = Arrays.stream(coverage.texels())
                .filter(texel -> position(floor, coverage.patch().moveTo(texel).meshPoint(0, 0.5, 0.5))
                                .length()
                        < 2)
                .count();
        // Spread evenly, a tenth of one texel would lie there.
        assertThat(near).isGreaterThan(500);
        assertThat(coverage.texels().length).isLessThan(1 << 16);
        assertThat(new SubTriangles(floor.withMesh(layout.mesh()), TexelDensity.NONE).demand())
                .isCloseTo(4e6, within(1.0));
    }

    private static Mesh squareWith(float... uv2) {
        return Mesh.builder(SQUARE)
                .indices(0, 1, 2, 0, 2, 3)
                .attribute(Attribute.UV2, uv2)
                .build();
    }

    @Test
    void aUsableSecondSetIsKept() {
        Mesh mesh = squareWith(0.1f, 0.1f, 0.6f, 0.1f, 0.6f, 0.9f, 0.1f, 0.9f);
        assertThat(layout(mesh, 1024).mesh()).isSameAs(mesh);
    }

    @Test
    void aSecondSetThatRepeatsFoldsOrCollapsesIsReplaced() {
        assertThat(layout(squareWith(0, 0, 2, 0, 2, 2, 0, 2), 1024).isGiven()).isFalse();
        assertThat(layout(squareWith(0, 0, 1, 0, 1, 1, 1, 0), 1024).isGiven()).isFalse();
        assertThat(layout(squareWith(0, 0, 1, 0, 1, 1, 0, 0), 1024).isGiven()).isFalse();
        Mesh box = Shapes.box();
        assertThat(layout(
                                box.toBuilder()
                                        .attribute(Attribute.UV2, box.values(Attribute.UV))
                                        .build(),
                                1024)
                        .isGiven())
                .isFalse();
    }
}
