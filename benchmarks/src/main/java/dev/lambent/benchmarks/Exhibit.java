package dev.lambent.benchmarks;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.List;

/**
 * A scene plain enough for Lambent and the hand-written shaders to draw alike: one material under point lights.
 *
 * @param objects meshes with normals, within about 6 units of the origin; their own materials do not count
 * @param finish the material of all
 * @param lamps how many point lights stand in a ring above
 * @param size in pixels
 * @param samples per pixel
 */
record Exhibit(List<SceneObject> objects, Finish finish, int lamps, Size size, int samples) {
    static final Camera CAMERA = Camera.of(new Vector3(0, 4, 6.5), Vector3.ZERO).withFov(40);
    static final double BACKGROUND = 0.03;
    static final double AMBIENT = 0.08;
    static final Color PAINT = new Color(0.7, 0.55, 0.4);
    static final double SPECULAR = 0.3;
    static final double SHININESS = 40;
    static final double ROUGHNESS = 0.4;
    static final Image TEXTURE = Geometry.tiles();

    /** How the surfaces look. */
    enum Finish {
        /** Blinn-Phong. */
        GLOSSY,
        /** Blinn-Phong with a trilinear colour map. */
        TEXTURED,
        /** The dielectric of glTF 2.0. */
        PBR
    }

    Exhibit withSize(Size replacement) {
        return new Exhibit(objects, finish, lamps, replacement, samples);
    }

    Vector3 lampPosition(int lamp) {
        double angle = 2 * Math.PI * (lamp + 0.1) / lamps;
        return new Vector3(5 * StrictMath.cos(angle), 5, 5 * StrictMath.sin(angle));
    }

    double lampIntensity() {
        return 60.0 / lamps;
    }

    long triangles() {
        return objects.stream()
                .mapToLong(object -> object.mesh().triangleCount())
                .sum();
    }

    Scene scene() {
        Material material = material();
        Scene.Builder scene = Scene.builder()
                .objects(objects.stream()
                        .map(object -> object.withMaterial(material))
                        .toList())
                .camera(CAMERA)
                .background(Background.of(Color.gray(BACKGROUND)))
                .add(Light.of("ambient").with("intensity", AMBIENT))
                .settings(Settings.of("tonemap", "none")
                        .with("size", size.width() + "x" + size.height())
                        .with("samples", Integer.toString(samples)));
        for (int lamp = 0; lamp < lamps; lamp++) {
            scene.add(Light.of("point").with("position", lampPosition(lamp)).with("intensity", lampIntensity()));
        }
        return scene.build();
    }

    private Material material() {
        Material glossy = Material.of("blinn-phong")
                .with("diffuse", PAINT)
                .with("specular", Color.gray(SPECULAR))
                .with("shininess", SHININESS);
        return switch (finish) {
            case GLOSSY -> glossy;
            case TEXTURED -> glossy.with("diffuseMap", TextureMap.of(TEXTURE).with("filter", "trilinear"));
            case PBR ->
                Material.of("pbr").with("baseColor", PAINT).with("metallic", 0).with("roughness", ROUGHNESS);
        };
    }
}
