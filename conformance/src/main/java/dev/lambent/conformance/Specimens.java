package dev.lambent.conformance;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The images and the scene that checks are made with. */
final class Specimens {
    static final Settings SETTINGS =
            Settings.of("size", "32x32").with("samples", "1").with("tonemap", "none");
    static final Material MATTE = Material.of("lambert").with("diffuse", 0.8, 0.6, 0.4);

    private static final int SIDE = 16;
    private static final int CORNERS = 5;
    private static final Image GRADIENT =
            image((x, y) -> 0xFF000000 | (40 + 12 * x) << 16 | (40 + 12 * y) << 8 | (200 - 4 * (x + y)));
    private static final Image BLUE_GRADIENT = image((x, y) -> 0xFF0000F0 | (40 + 12 * x) << 16 | (40 + 12 * y) << 8);
    private static final Mesh BALL = Shapes.sphere(12);
    private static final Mesh DOME = dome();

    private Specimens() {}

    /** Returns a smooth, opaque image that is not symmetric. */
    static Image gradient() {
        return GRADIENT;
    }

    /** Returns one that also serves as a normal map: read as vectors, the other passes through zero. */
    static Image blueGradient() {
        return BLUE_GRADIENT;
    }

    /** Returns an image of 16 by 16 pixels, each {@code 0xAARRGGBB}. */
    static Image image(IntBinaryOperator pixel) {
        return Image.ofSrgb(
                SIDE,
                SIDE,
                IntStream.range(0, SIDE * SIDE)
                        .map(i -> pixel.applyAsInt(i % SIDE, i / SIDE))
                        .toArray());
    }

    /** Returns a shallow dome below the origin, seen at a slant from 4 units away, under two lights. */
    static Scene.Builder scene(Material material) {
        return Scene.builder()
                .camera(Camera.of(new Vector3(0.3, 2.1, 2.2), new Vector3(0, -1, 0))
                        .withFov(35))
                .add(SceneObject.of(DOME, material))
                .add(Light.of("directional").with("direction", 0.4, -1, 0.5).with("intensity", 0.8))
                .add(Light.of("ambient").with("intensity", 0.1));
    }

    /** Returns the scene from further away, so that the background shows, with a ball over the dome. */
    static Scene.Builder withBall() {
        return scene(MATTE)
                .camera(Camera.of(new Vector3(0.7, 2.6, 4.1), new Vector3(0, -1, 0))
                        .withFov(50))
                .add(SceneObject.of(BALL, Material.of("lambert").with("diffuse", 0.2, 0.5, 0.7))
                        .transformed(Matrix4.scaling(new Vector3(0.6, 0.6, 0.6))
                                .then(Matrix4.translation(new Vector3(-0.4, 0, 0.3)))));
    }

    /** It is convex, so no part lights or shadows another. */
    private static Mesh dome() {
        int count = CORNERS * CORNERS;
        float[] positions = new float[3 * count];
        float[] normals = new float[3 * count];
        float[] uv = new float[2 * count];
        IntStream.Builder indices = IntStream.builder();
        for (int i = 0; i < count; i++) {
            int row = i / CORNERS;
            int column = i % CORNERS;
            float x = column - 2f;
            float z = row - 2f;
            System.arraycopy(new float[] {x, -1 - 0.15f * (x * x + z * z), z}, 0, positions, 3 * i, 3);
            System.arraycopy(new float[] {0.3f * x, 1, 0.3f * z}, 0, normals, 3 * i, 3);
            System.arraycopy(new float[] {0.5f + x / 4, 0.5f - z / 4}, 0, uv, 2 * i, 2);
            if (row > 0 && column > 0) {
                IntStream.of(i - CORNERS - 1, i - 1, i, i - CORNERS - 1, i, i - CORNERS)
                        .forEach(indices);
            }
        }
        return Mesh.builder(positions)
                .attribute(Attribute.NORMAL, normals)
                .attribute(Attribute.UV, uv)
                .indices(indices.build().toArray())
                .build();
    }
}
