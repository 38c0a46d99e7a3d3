package dev.lambent.benchmarks;

import dev.lambent.image.Image;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import java.util.SplittableRandom;

/** An endless, repeatable series of scenes, no two of which share a mesh or a texture. */
final class RandomScenes {
    private static final int TRIANGLES = 2000;

    private final SplittableRandom random = new SplittableRandom(1);

    Scene next() {
        Scene.Builder scene = Scene.builder()
                .add(SceneObject.of(mesh(), material()))
                .settings(Settings.of("tonemap", pick("none", "neutral", "aces")));
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            scene.add(Light.of(pick("ambient", "directional", "point", "spot")).with("intensity", random.nextDouble()));
        }
        if (random.nextBoolean()) {
            scene.fog(Fog.of("linear").with("start", 1).with("end", 9));
        }
        return scene.build();
    }

    private Mesh mesh() {
        int vertices = 3 * random.nextInt(TRIANGLES / 2, TRIANGLES);
        float[] positions = numbers(3 * vertices);
        for (int i = 0; i < positions.length; i++) {
            // Each triangle keeps close to its first corner, which keeps overdraw low.
            if (i % 9 >= 3) {
                positions[i] = positions[i - i % 9 + i % 3] + 0.05f * positions[i];
            }
        }
        return Mesh.builder(positions)
                .attribute(Attribute.UV, numbers(2 * vertices))
                .build();
    }

    private Material material() {
        Material material = Material.of(pick("lambert", "phong", "blinn-phong"))
                .with("shading", pick("flat", "gouraud", "phong"))
                .with("doubleSided", random.nextBoolean())
                .with("diffuseMap", map());
        return random.nextBoolean() ? material.with("emission", 0.1).with("emissionMap", map()) : material;
    }

    private TextureMap map() {
        int width = random.nextInt(64, 256);
        int height = random.nextInt(64, 256);
        int[] pixels =
                random.ints((long) width * height).map(rgb -> rgb | 0xff000000).toArray();
        return TextureMap.of(Image.ofSrgb(width, height, pixels))
                .with("filter", pick("nearest", "bilinear", "trilinear"))
                .with("wrap", pick("repeat", "clamp", "mirror"));
    }

    private float[] numbers(int count) {
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = random.nextFloat();
        }
        return numbers;
    }

    private String pick(String... names) {
        return names[random.nextInt(names.length)];
    }
}
