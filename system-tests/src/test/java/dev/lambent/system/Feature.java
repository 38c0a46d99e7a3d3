package dev.lambent.system;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something that can be added to a ball on a floor. */
enum Feature {
    TEXTURE,
    TRIPLANAR,
    EWA,
    NORMAL_MAP,
    BUMP,
    PARALLAX,
    HORIZON,
    DISPLACEMENT,
    SUBSURFACE,
    REFLECTION_MAP,
    EMISSION,
    OPACITY,
    CUT_OUT,
    GLASS,
    HALO,
    CLEARCOAT,
    GOURAUD,
    SHADOWS,
    SOFT_SHADOWS,
    ENVIRONMENT,
    FOG,
    GROUND,
    WIREFRAME,
    HIDDEN_LINE,
    POINTS,
    STEREO,
    DEPTH_OF_FIELD,
    ORTHOGRAPHIC,
    MULTISAMPLING,
    SUPERSAMPLING,
    TRANSPARENT_BACKGROUND,
    DIFFUSE_TERM,
    NORMAL_PASS,
    ID_PASS;

    /** The only combinations that may be refused. */
    static final String REFUSALS =
            "(stereo|aperture|draw|supersample) cannot be combined with (a data pass|an orthographic camera).*";

    record Setup(Material material, Scene base, Settings settings) {
        static Setup of(String model, Light... lights) {
            Scene base = Scene.builder()
                    .camera(Camera.of(new Vector3(0, 1.5, 4.5), Vector3.ZERO))
                    .lights(List.of(lights))
                    .add(SceneObject.of(Shapes.plane(), Material.of("lambert"))
                            .transformed(Matrix4.scaling(new Vector3(2, 2, 2))
                                    .then(Matrix4.translation(new Vector3(0, -1.1, 0)))))
                    .build();
            return new Setup(Material.of(model), base, Settings.NONE);
        }

        Setup material(UnaryOperator<Material> change) {
            return new Setup(change.apply(material), base, settings);
        }

        Setup scene(UnaryOperator<Scene.Builder> change) {
            return new Setup(material, change.apply(base.toBuilder()).build(), settings);
        }

        Setup set(String name, String text) {
            return new Setup(material, base, settings.with(name, text));
        }

        Scene scene() {
            return base.toBuilder()
                    .add(SceneObject.of(Shapes.sphere(), material))
                    .build();
        }
    }

    static Light light(String type) {
        Light light = Light.of(type);
        return switch (type) {
            case "point", "area" -> light.with("position", 2, 3, 3).with("intensity", 16);
            case "spot" ->
                light.with("position", 2, 3, 3).with("direction", -2, -3, -3).with("intensity", 16);
            case "directional" -> light.with("direction", -2, -3, -3);
            default -> light;
        };
    }

    Setup addTo(Setup setup) {
        TextureMap checks = TextureMap.of("checker");
        TextureMap picture =
                TextureMap.of(Studio.RENDERER.readImage(Path.of("../examples/scenes/assets/studs-normal.png")));
        return switch (this) {
            case TEXTURE -> setup.material(own -> own.with("baseColorMap", picture));
            case TRIPLANAR -> setup.material(own -> own.with("roughnessMap", picture.with("mapping", "triplanar")));
            case EWA -> setup.material(own -> own.with("occlusionMap", picture.with("filter", "ewa")));
            case NORMAL_MAP -> setup.material(own -> own.with("normalMap", picture));
            case BUMP -> relief(setup, picture, "bump");
            case PARALLAX -> relief(setup, picture, "parallax-occlusion");
            case HORIZON -> relief(setup, picture, "horizon");
            case DISPLACEMENT -> relief(setup, picture, "displacement").material(own -> own.with("tessellation", 24));
            case SUBSURFACE -> setup.material(own -> own.with("subsurface", 0.5));
            case REFLECTION_MAP -> setup.material(own -> own.with("reflectionMap", picture));
            case EMISSION -> setup.material(own -> own.with("emission", 0.2, 0, 0));
            case OPACITY -> setup.material(own -> own.with("opacity", 0.6).with("doubleSided", true));
            case CUT_OUT -> setup.material(own -> own.with("opacityMap", checks).with("cutoff", 0.4));
            case GLASS -> setup.material(own -> own.with("transmission", 0.9).with("thickness", 1));
            case HALO ->
                setup.material(
                        own -> own.with("opacity", 0.3).with("extinction", 0.7).with("halo", 0.5));
            case CLEARCOAT -> setup.material(own -> own.with("clearcoat", 1));
            case GOURAUD -> setup.material(own -> own.with("shading", "gouraud"));
            case SHADOWS -> setup.scene(scene -> scene.add(light("directional").with("shadows", true)));
            case SOFT_SHADOWS -> setup.scene(scene -> scene.add(light("area").with("shadows", true)));
            case ENVIRONMENT ->
                setup.scene(scene -> scene.add(light("environment"))).set("background", "environment");
            case FOG ->
                setup.scene(scene -> scene.fog(Fog.of("linear").with("start", 2).with("end", 9)));
            case GROUND -> setup.set("ground", "true");
            case WIREFRAME -> setup.set("draw", "wireframe");
            case HIDDEN_LINE -> setup.set("draw", "hidden-line");
            case POINTS -> setup.set("draw", "points");
            case STEREO -> setup.set("stereo", "anaglyph");
            case DEPTH_OF_FIELD -> setup.set("aperture", "0.2").set("lens-samples", "3");
            case ORTHOGRAPHIC -> setup.set("projection", "orthographic");
            case MULTISAMPLING -> setup.set("samples", "4");
            case SUPERSAMPLING -> setup.set("supersample", "2");
            case TRANSPARENT_BACKGROUND -> setup.set("background", "transparent");
            case DIFFUSE_TERM -> setup.set("term", "diffuse");
            case NORMAL_PASS -> setup.set("pass", "normal");
            case ID_PASS -> setup.set("pass", "id");
        };
    }

    private static Setup relief(Setup setup, TextureMap heights, String method) {
        return setup.material(
                own -> own.with("heightMap", heights).with("heightScale", 0.04).with("relief", method));
    }
}
