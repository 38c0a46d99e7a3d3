package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFaultsTest {
    private final GltfFile file;

    GltfFaultsTest(@TempDir Path path) {
        file = new GltfFile(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            asset | {'version':'1.0'} | asset.version: this is glTF "1.0"
            extensionsRequired | ['ACME_warp'] | "ACME_warp", which is not supported
            extensionsRequired | ['KHR_draco_mesh_compression'] | formats-native
            extensionsRequired | ['EXT_meshopt_compression'] | formats-native
            extensionsRequired | ['KHR_texture_basisu'] | formats-native
            nodes | [{'mesh':1}] | m.gltf:1: nodes[0].mesh: there is no meshes[1]
            nodes | [{'mesh':0,'scale':[1,1]}] | nodes[0].scale must be 3 numbers
            nodes | [{'mesh':0,'scale':[1,NaN,1]}] | nodes[0].scale[1] must be a number
            nodes | [{'mesh':0,'scale':[1e300,1,1]}] | too large
            nodes | [{'children':[1]},{'children':[0]}] | cycle
            nodes | [{'children':[1,2]},{'children':[2]},{}] | second parent
            nodes | [{}] | nothing to draw
            accessors | [{'bufferView':0,'componentType':5126,'type':'VEC3','count':300000000}] | accessors[0]: its 300000000 elements end
            accessors | [{'componentType':5126,'type':'VEC3','count':300000000}] | out of all proportion
            accessors | [{'componentType':5126,'type':'VEC3','count':2100000000}] | max-triangles
            accessors | [{'bufferView':0,'componentType':5126,'type':'VEC2','count':3}] | type VEC3
            bufferViews | [{'buffer':0,'byteOffset':2147483647,'byteLength':36}] | cut short
            bufferViews | [{'buffer':0,'byteStride':4,'byteLength':36}] | byteStride must be at least
            buffers | [{'uri':'gone.bin'}] | buffers[0].uri: cannot find "gone.bin"
            buffers | [{'uri':'https://example.invalid/a.bin'}] | nothing is fetched
            """)
    void faultsAreLocated(String key, String json, String message) {
        file.triangle("", "").set(key, json).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            asset | null | assuming glTF 2.0
            extensionsUsed | ['ACME_warp','KHR_materials_ior'] | "ACME_warp" is not supported
            scenes | [] | no scenes
            nodes | [{'mesh':0,'skin':0}] | no JOINTS_0
            buffers | [{'uri':'old name.bin'}] | m.bin
            """)
    void guessesWarnOnce(String key, String json, String warning) {
        file.triangle("", "").set(key, json).folder.write("m.bin", file.data());
        GltfFile.assertCorners(file.object(), 0, 0, 0, 1, 0, 0, 0, 1, 0);
        assertThat(file.folder.warnings).singleElement().asString().contains(warning);
    }

    @Test
    void anIndexBeyondTheVerticesIsRefused() {
        file.triangle("", ",'indices':" + file.accessor(5125, 1, "", 0, 1, -1))
                .assertRefused("meshes[0].primitives[0]", "4294967295");
    }

    @Test
    void deepNodesAreLimited() {
        file.triangle("", "")
                .set(
                        "nodes",
                        IntStream.range(1, 300)
                                .mapToObj(i -> "{'children':[" + i + "]},")
                                .collect(Collectors.joining("", "[", "{'mesh':0}]")));
        file.assertRefused("nodes[256]", "max-nesting");
        assertThat(file.setting("max-nesting", "300").load().objects()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void textMayHaveAByteOrderMark(String charset) {
        assertThat(file.load(("\ufeff" + file.triangle("", "").embedded()).getBytes(Charset.forName(charset)))
                        .objects())
                .hasSize(1);
    }

    @Test
    void aDataUriMayBeLongerThanJsonParsersUsuallyAllow() {
        file.view(new byte[16_000_000], "");
        assertThat(file.triangle("", "").load().objects()).hasSize(1);
    }

    @Test
    void aGlbGoesByItsChunksAndIsRefusedIfCutAnywhere() {
        byte[] glb = file.triangle("", "").glb();
        glb[8]++;
        GltfFile.assertCorners(file.load(glb).objects().get(0), 0, 0, 0, 1, 0, 0, 0, 1, 0);
        assertThat(file.folder.warnings).singleElement().asString().contains("the header gives a length");
        for (int length = 0; length < glb.length; length++) {
            byte[] cut = Arrays.copyOf(glb, length);
            assertThatThrownBy(() -> file.load(cut)).isInstanceOf(LambentException.class);
        }
    }

    @Test
    void aGltfOrItsBufferIsRefusedIfCutAnywhere() {
        String json = file.triangle("", "").json(",'uri':'m.bin'").strip();
        byte[] data = file.data();
        for (int length = 0; length < data.length; length++) {
            file.folder.write("m.bin", Arrays.copyOf(data, length));
            assertThatThrownBy(() -> file.load(json)).hasMessageContaining("cut short");
        }
        file.folder.write("m.bin", data);
        assertThat(file.load(json).objects()).hasSize(1);
        for (int length = 0; length < json.length(); length++) {
            String cut = json.substring(0, length);
            assertThatThrownBy(() -> file.load(cut)).isInstanceOf(LambentException.class);
        }
    }

    /** Damages bytes, and also swaps whole JSON values, which reaches further than bytes that break the syntax. */
    @Test
    void damageNeverEscapesAsAnotherException() {
        describeEverything();
        byte[] glb = file.glb();
        String json = file.embedded();
        assertThat(file.load(glb).objects()).hasSize(3);
        List<MatchResult> values = Pattern.compile("-?[0-9.]+(?=[],}])|\"\\w+\"|\\[[^\\[\\]]*]|\\{[^{}]*}")
                .matcher(json)
                .results()
                .toList();
        List<MatchResult> words = Pattern.compile("-?[0-9.]+(?=[],}])|\"\\w+\"")
                .matcher(json)
                .results()
                .toList();
        List<String> hostile = List.of(
                "0",
                "1",
                "2",
                "3",
                "4",
                "5",
                "6",
                "-1",
                "0.5",
                "1e38",
                "1e308",
                "1e-320",
                "NaN",
                "2147483647",
                "5121",
                "null",
                "[]",
                "{}",
                "\"\"");
        Random random = new Random(1);
        int refused = 0;
        int rounds = 1500;
        for (int round = 0; round < rounds; round++) {
            List<MatchResult> places = random.nextBoolean() ? values : words;
            MatchResult place = places.get(random.nextInt(places.size()));
            String value = random.nextInt(4) == 0
                    ? values.get(random.nextInt(values.size())).group()
                    : hostile.get(random.nextInt(hostile.size()));
            byte[] bytes = (json.substring(0, place.start()) + value + json.substring(place.end()))
                    .getBytes(StandardCharsets.UTF_8);
            if (round % 3 == 0) {
                bytes = glb.clone();
                int at = random.nextInt(round % 2 == 0 ? file.data().length : glb.length);
                bytes[glb.length - 1 - at] = (byte) (random.nextBoolean() ? 0x7f : random.nextInt(256));
            }
            try {
                assertThat(file.load(bytes).objects()).isNotEmpty();
            } catch (LambentException expected) {
                assertThat(expected).hasMessageContaining("m.gltf");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private void describeEverything() {
        int three = file.floats(3, 0, 0, 1, 0, 1, 0, 1, 0, 0);
        int four = file.floats(4, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1);
        int times = file.floats(1, 0, 1, 2);
        int indices = file.accessor(5123, 1, "", 0, 1, 2);
        int sparse = file.add(
                "accessors",
                "{'componentType':5126,'type':'VEC3','count':3,'sparse':{'count':2,'indices':{'bufferView':3,'componentType':5123},'values':{'bufferView':0}}}");
        file.triangle(
                ",'NORMAL':" + three + ",'TANGENT':" + four + ",'COLOR_0':" + three + ",'WEIGHTS_0':" + four
                        + ",'JOINTS_0':" + file.accessor(5121, 4, "", new double[12]) + ",'TEXCOORD_0':"
                        + file.floats(2, new double[6]),
                ",'mode':5,'material':0,'indices':" + indices + ",'targets':[{'POSITION':" + sparse + ",'TANGENT':"
                        + three + "}]");
        file.painted(
                        "{'alphaMode':'MASK','normalTexture':{'index':0,'texCoord':0,'extensions':{'KHR_texture_transform':{'rotation':1}}},'emissiveFactor':[1,1,1]}")
                .set("textures", "[{'source':0,'sampler':0}]")
                .set("samplers", "[{'wrapS':33071}]")
                .set(
                        "skins",
                        "[{'joints':[1],'inverseBindMatrices':"
                                + file.floats(16, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1) + "}]")
                .set(
                        "nodes",
                        "[{'mesh':0,'skin':0,'children':[1],'scale':[1,1,1]},{'camera':0,'mesh':1,'extensions':{'KHR_lights_punctual':{'light':0},'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':"
                                + file.floats(3, 0, 0, 0, 0, 0, 1) + "}}}}]")
                .set("cameras", "[{'type':'perspective','perspective':{'yfov':1}}]")
                .set(
                        "extensions",
                        "{'KHR_lights_punctual':{'lights':[{'type':'spot','range':2,'spot':{'outerConeAngle':1}}]}}")
                .set(
                        "animations",
                        "[{'channels':[{'sampler':0,'target':{'node':1,'path':'rotation'}},{'sampler':1,'target':{'node':0,'path':'weights'}}],'samplers':[{'input':"
                                + times + ",'output':" + four + "},{'interpolation':'CUBICSPLINE','input':" + times
                                + ",'output':" + file.floats(1, 0, 1, 0, 0, 1, 0, 0, 1, 0) + "}]}]")
                .setting("time", "0.5")
                .setting("camera", "0");
    }

    @Test
    void aSceneFileSaysWhichSettingsItCannotHonour() {
        assertThatThrownBy(() -> file.folder.load("s.yaml", "render: {time: 1}\nobjects: [{shape: box}]"))
                .hasMessageContaining("s.yaml:1: a scene cannot set time");
        file.setting("camera", "0").folder.load("s.yaml", "objects: [{shape: box}]");
        assertThat(file.folder.warnings).singleElement().asString().contains("the setting camera");
    }
}
