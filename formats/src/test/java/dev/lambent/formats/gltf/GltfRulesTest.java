package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules of the specification and its extensions that common files do not depend on. */
class GltfRulesTest {
    private final GltfFile file;

    GltfRulesTest(@TempDir Path path) {
        file = new GltfFile(path);
    }

    /** Animates some properties in the first animation, each with keys at 0 and 2 seconds. */
    private void animate(String interpolation, Map<String, Integer> outputs) {
        List<String> channels = new ArrayList<>();
        List<String> samplers = new ArrayList<>();
        outputs.forEach((pointer, output) -> {
            channels.add("{'sampler':" + samplers.size() + ",'target':{'path':'pointer','extensions':"
                    + "{'KHR_animation_pointer':{'pointer':'" + pointer + "'}}}}");
            samplers.add("{'input':" + file.floats(1, 0, 2) + ",'interpolation':'" + interpolation + "','output':"
                    + output + "}");
        });
        file.add("animations", "{'channels':" + channels + ",'samplers':" + samplers + "}");
    }

    private static List<Double> numbers(Configured<?> use, String key) {
        return ((Value.Row) use.values().get(key).orElseThrow()).values();
    }

    @Test
    void pointersMoveMaterialsTexturesLightsAndCamerasThoughTheKeysAreAbsent() {
        animate(
                "LINEAR",
                Map.of(
                        "/materials/0/pbrMetallicRoughness/baseColorFactor", file.floats(4, 1, 0, 0, 1, 0, 0, 1, 1),
                        "/materials/0/pbrMetallicRoughness/baseColorTexture/extensions/KHR_texture_transform/rotation",
                                file.floats(1, 0, Math.PI),
                        "/extensions/KHR_lights_punctual/lights/0/intensity", file.floats(1, 0, 4 * Math.PI),
                        "/cameras/0/perspective/yfov", file.floats(1, Math.PI / 6, Math.PI / 2),
                        "/nodes/0/translation", file.floats(3, 0, 0, 0, 0, 0, 6)));
        Scene scene = file.painted(
                        "{'pbrMetallicRoughness':{'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':{}}}}}")
                .set("extensions", "{'KHR_lights_punctual':{'lights':[{'type':'point'}]}}")
                .set("cameras", "[{'type':'perspective','perspective':{'yfov':1,'znear':0.25}}]")
                .set("nodes", "[{'mesh':0,'camera':0,'extensions':{'KHR_lights_punctual':{'light':0}}}]")
                .setting("time", "1")
                .setting("camera", "0")
                .load();
        Material material = scene.objects().get(0).material();
        TextureMap map = ((Value.Maps) material.values().get("baseColorMap").orElseThrow())
                .layers()
                .get(0);
        assertThat(numbers(material, "baseColor")).containsExactly(0.5, 0.0, 0.5);
        assertThat(numbers(map, "rotation").get(0)).isCloseTo(90, within(1e-4));
        assertThat(numbers(scene.lights().orElseThrow().get(0), "intensity").get(0))
                .isCloseTo(2, within(1e-6));
        assertThat(scene.camera().orElseThrow().fov()).isCloseTo(60, within(1e-4));
        assertThat(scene.camera().orElseThrow().near()).isEqualTo(0.25);
        assertThat(scene.bounds().min().z()).isEqualTo(3);
    }

    @Test
    void aPointerMovesOneWeightAndLeavesTheOthers() {
        animate("LINEAR", Map.of("/nodes/0/weights/1", file.floats(1, 0, 4)));
        file.set(
                        "meshes",
                        "[{'weights':[1,0],'primitives':[{'mode':0,'attributes':{'POSITION':" + file.floats(3, 0, 0, 0)
                                + "},'targets':[{'POSITION':" + file.floats(3, 1, 0, 0) + "},{'POSITION':"
                                + file.floats(3, 0, 1, 0) + "}]}]}]")
                .set("nodes", "[{'mesh':0}]");
        GltfFile.assertCorners(file.setting("time", "1").object(), 1, 2, 0);
    }

    @Test
    void aPointerOfTheWrongTypeIsRefusedAndOneToNothingLeftOut() {
        animate("LINEAR", Map.of("/materials/7/alphaCutoff", file.floats(1, 0, 1)));
        animate("LINEAR", Map.of("/materials/0/emissiveFactor", file.floats(1, 0, 1)));
        file.painted("{}").setting("animation", "0").load();
        assertThat(file.folder.warnings).singleElement().asString().contains("pointer leads to nothing");
        file.setting("animation", "1").assertRefused("materials[0]", "1 numbers for emissiveFactor, which has 3");
    }

    @Test
    void aHiddenNodeHidesItsDescendantsAndLampsUntilItIsShown() {
        animate("STEP", Map.of("/nodes/1/extensions/KHR_node_visibility/visible", file.accessor(5121, 1, "", 0, 7)));
        file.triangle("", "")
                .set("extensions", "{'KHR_lights_punctual':{'lights':[{'type':'point'}]}}")
                .set(
                        "nodes",
                        "[{'mesh':0,'children':[1]},{'children':[2],'extensions':{'KHR_node_visibility':{'visible':false}}},"
                                + "{'mesh':0,'translation':[5,0,0],'extensions':{'KHR_node_visibility':{'visible':true},"
                                + "'KHR_lights_punctual':{'light':0}}}]");
        Scene hidden = file.setting("time", "1").load();
        Scene shown = file.setting("time", "2").load();
        assertThat(hidden.bounds().max().x()).isEqualTo(1);
        assertThat(hidden.lights()).isEmpty();
        assertThat(shown.bounds().max().x()).isEqualTo(6);
        assertThat(shown.lights().orElseThrow()).hasSize(1);
        assertThat(shown.objects()).hasSameSizeAs(hidden.objects());
    }

    @ParameterizedTest
    @CsvSource({"OPAQUE, 1", "BLEND, 0.25", "MASK, 0.25"})
    void coloursAreClampedAndTheirAlphaCountsUnlessOpaque(String mode, float alpha) {
        int colors = file.floats(4, 2, -1, 0.5, 0.25, 0, 0, 0, 0, 0, 0, 0, 0);
        file.triangle(",'COLOR_0':" + colors, ",'material':0").set("materials", "[{'alphaMode':'" + mode + "'}]");
        assertThat(file.object().mesh().values(Attribute.COLOR)).startsWith(1, 0, 0.5f, alpha);
    }

    @Test
    void linesWithoutNormalsShowTheirColourPlusTheirEmission() {
        Material material = file.triangle("", ",'mode':3,'material':0")
                .set("materials", "[{'emissiveFactor':[0,0,1],'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,1]}}]")
                .object()
                .material();
        assertThat(material.type()).isEqualTo("unlit");
        assertThat(numbers(material, "color")).containsExactly(1.0, 0.0, 0.0);
        assertThat(numbers(material, "emission")).containsExactly(0.0, 0.0, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "2, false"})
    void onlyAVolumeDispersesAndOnlyASheetIsDoubleSided(int thickness, boolean thin) {
        Material material = file.painted(
                        "{'doubleSided':true,'extensions':{'KHR_materials_transmission':{'transmissionFactor':1},"
                                + "'KHR_materials_dispersion':{'dispersion':0.5},'KHR_materials_volume':{'thicknessFactor':"
                                + thickness + "}}}")
                .object()
                .material();
        assertThat(material.values().get("doubleSided").isPresent()).isEqualTo(thin);
        assertThat(material.values().get("dispersion"))
                .isEqualTo(thin ? Optional.empty() : Optional.of(Value.Row.of(0.5)));
    }

    @Test
    void diffuseTransmissionReadsItsStrengthFromAlpha() {
        Material material = file.painted(
                        "{'extensions':{'KHR_materials_diffuse_transmission':{'diffuseTransmissionFactor':0.25,"
                                + "'diffuseTransmissionTexture':{'index':0},'diffuseTransmissionColorFactor':[1,0.5,0]}}}")
                .object()
                .material();
        TextureMap map = ((Value.Maps)
                        material.values().get("diffuseTransmissionMap").orElseThrow())
                .layers()
                .get(0);
        assertThat(numbers(material, "diffuseTransmission")).containsExactly(0.25);
        assertThat(numbers(material, "diffuseTransmissionColor")).containsExactly(1.0, 0.5, 0.0);
        assertThat(map.values().get("channel")).contains(new Value.Text("a"));
    }

    @Test
    void theLastValueOfARepeatedKeyCounts() {
        file.triangle("", "").set("nodes", "[{'mesh':0,'translation':[0,0,1],'translation':[0,0,2]}]");
        assertThat(file.load().bounds().min().z()).isEqualTo(2);
    }
}
