package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.formats.image.PngWriter;
import dev.lambent.image.Image;
import dev.lambent.internal.Numbers;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfMaterialTest {
    private static final String TEXTURED = "{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}";

    private final GltfFile file;

    GltfMaterialTest(@TempDir Path path) {
        file = new GltfFile(path);
    }

    private static TextureMap map(Material material, String key) {
        return ((Value.Maps) material.values().get(key).orElseThrow()).layers().get(0);
    }

    private static List<Double> row(Values values, String key) {
        return ((Value.Row) values.get(key).orElseThrow()).values();
    }

    /** Spells values as {@code key=numbers}, and a map as its channel. */
    private static List<String> spelt(Values values) {
        return values.names().stream()
                .filter(key -> !key.equals("file"))
                .map(key -> key + "=" + spelt(values.get(key).orElseThrow()))
                .toList();
    }

    private static String spelt(Value value) {
        if (value instanceof Value.Maps maps) {
            return maps.layers()
                    .get(0)
                    .values()
                    .get("channel")
                    .map(GltfMaterialTest::spelt)
                    .orElse("rgb");
        }
        if (value instanceof Value.Row row) {
            return row.values().stream().map(Numbers::format).collect(Collectors.joining("/"));
        }
        return value instanceof Value.Text text ? text.text() : "on";
    }

    @Test
    void theDefaultsAreThoseOfTheSpecification() {
        assertThat(spelt(file.painted("{}").object().material().values()))
                .containsExactly("baseColor=1/1/1", "metallic=1", "roughness=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            specular | 'specularTexture':T,'specularColorFactor':[2,1,1] | specular=1 specularMap=a specularColor=2/1/1
            ior | 'ior':2 | ior=2
            clearcoat | 'clearcoatFactor':0,'clearcoatTexture':T | roughness=1
            clearcoat | 'clearcoatFactor':1,'clearcoatTexture':T,'clearcoatRoughnessFactor':0.5,'clearcoatRoughnessTexture':T,'clearcoatNormalTexture':{'index':0,'scale':2} | clearcoat=1 clearcoatMap=r clearcoatRoughness=0.5 clearcoatRoughnessMap=g clearcoatNormalMap=rgb clearcoatNormalScale=2
            sheen | 'sheenColorFactor':[1,0,0],'sheenColorTexture':T,'sheenRoughnessFactor':1,'sheenRoughnessTexture':T | sheenColor=1/0/0 sheenColorMap=rgb sheenRoughness=1 sheenRoughnessMap=a
            transmission | 'transmissionFactor':1,'transmissionTexture':T},'KHR_materials_volume':{'thicknessFactor':2,'thicknessTexture':T,'attenuationDistance':3 | transmission=1 transmissionMap=r thickness=2 thicknessMap=g attenuationDistance=3 attenuationColor=1/1/1
            iridescence | 'iridescenceFactor':1,'iridescenceTexture':T,'iridescenceThicknessMaximum':900,'iridescenceThicknessTexture':T | iridescence=1 iridescenceMap=r iridescenceThickest=900 iridescenceThicknessMap=g
            anisotropy | 'anisotropyStrength':1,'anisotropyRotation':3.141592653589793,'anisotropyTexture':T | anisotropy=1 anisotropyMap=b anisotropyRotation=180 anisotropyDirectionMap=rgb
            """)
    void extensionsSetTheirKeysAndNoOthers(String name, String block, String keys) {
        file.painted("{'extensions':{'KHR_materials_" + name + "':{" + block.replace(":T", ":{'index':0}") + "}}}");
        assertThat(spelt(file.object().material().values()))
                .containsOnly(("baseColor=1/1/1 metallic=1 roughness=1 " + keys).split(" ", -1));
    }

    @Test
    void coreMapsShareOneImage() {
        Material material = file.painted("""
                {'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,0.25],'baseColorTexture':T,'metallicRoughnessTexture':T},
                 'alphaMode':'MASK','doubleSided':true,'normalTexture':T,'occlusionTexture':{'index':0,'strength':0.5},
                 'emissiveFactor':[1,0.5,0],'emissiveTexture':{'index':1},
                 'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':4}}}""".replace(":T", ":{'index':0}"))
                .set("textures", "[{'source':0},{'source':1},{'source':2}]")
                .set("images", "[{'uri':'a.png'},{'uri':'%61.png'},{'uri':'unused.png'}]")
                .object()
                .material();
        assertThat(spelt(material.values()))
                .containsOnly(
                        "baseColor=1/0/0",
                        "baseColorMap=rgb",
                        "opacity=0.25",
                        "opacityMap=a",
                        "cutoff=0.5",
                        "doubleSided=on",
                        "metallic=1",
                        "metallicMap=b",
                        "roughness=1",
                        "roughnessMap=g",
                        "normalMap=rgb",
                        "occlusionMap=r",
                        "emission=4/2/0",
                        "emissionMap=rgb");
        assertThat(row(map(material, "occlusionMap").values(), "amount")).containsExactly(0.5);
        assertThat(((Value.Images) map(material, "emissionMap")
                                .values()
                                .get("file")
                                .orElseThrow())
                        .images()
                        .get(0))
                .isSameAs(((Value.Images)
                                map(material, "normalMap").values().get("file").orElseThrow())
                        .images()
                        .get(0));
        assertThat(file.folder.warnings).isEmpty();
    }

    @Test
    void unlitAndSpecularGlossinessHaveTheirOwnModels() {
        Material unlit = file.painted(
                        "{'alphaMode':'BLEND','emissiveFactor':[1,1,1],'extensions':{'KHR_materials_unlit':{}}}")
                .object()
                .material();
        assertThat(unlit).isEqualTo(Material.of("unlit").with("color", 1, 1, 1).with("opacity", 1));
        Material glossy = file.set(
                        "materials",
                        "[{'extensions':{'KHR_materials_pbrSpecularGlossiness':{'specularGlossinessTexture':{'index':0}}}}]")
                .object()
                .material();
        assertThat(glossy.type()).isEqualTo("pbr-specular");
        assertThat(spelt(glossy.values()))
                .containsOnly("diffuse=1/1/1", "specular=1/1/1", "specularMap=rgb", "glossiness=1", "glossinessMap=a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'wrapS':33071,'wrapT':33071,'minFilter':9987,'magFilter':9729 | wrap=clamp filter=anisotropic
            'wrapS':33648 | wrap=mirror wrapV=repeat filter=anisotropic
            'magFilter':9728 | magFilter=nearest filter=anisotropic
            'minFilter':9984,'magFilter':9728 | filter=nearest-mipmap
            'minFilter':9985 | filter=bilinear-mipmap
            'minFilter':9986,'magFilter':9729 | filter=nearest-mipmap-linear magFilter=bilinear
            """)
    void samplersSetOnlyWhatDiffers(String sampler, String keys) {
        file.painted(TEXTURED).set("textures", "[{'source':0,'sampler':0}]").set("samplers", "[{" + sampler + "}]");
        assertThat(spelt(map(file.object().material(), "baseColorMap").values()))
                .containsOnly(keys.split(" ", -1));
    }

    @Test
    void aTextureTransformReadsTheSameTexel() {
        SceneObject object = file.painted(
                        "{'normalTexture':{'index':0,'extensions':{'KHR_texture_transform':{'scale':[2,3],'rotation':0.4,'offset':[0.1,0.2]}}}}")
                .object();
        Values values = map(object.material(), "normalMap").values();
        float[] uv = object.mesh().values(Attribute.UV);
        Vector3 ours = Matrix4.rotation(
                        new Vector3(0, 0, row(values, "rotation").get(0)))
                .point(new Vector3(
                        uv[4] * row(values, "scale").get(0),
                        uv[5] * row(values, "scale").get(1),
                        0));
        assertThat(ours.x() + row(values, "offset").get(0))
                .isCloseTo(0.1 + Math.cos(0.4) * 2 * 0.25 + Math.sin(0.4) * 3 * 0.75, within(1e-9));
        assertThat(1 - ours.y() - row(values, "offset").get(1))
                .isCloseTo(0.2 - Math.sin(0.4) * 2 * 0.25 + Math.cos(0.4) * 3 * 0.75, within(1e-9));
    }

    @Test
    void anyTwoCoordinateSetsAreUsedAndTheNormalMapsIsFirst() {
        file.triangle(
                ",'TEXCOORD_3':" + file.floats(2, 3, 0, 3, 0, 3, 0) + ",'TEXCOORD_2':"
                        + file.floats(2, 2, 0, 2, 0, 2, 0),
                ",'material':0");
        SceneObject object = file.painted(
                        "{'pbrMetallicRoughness':{'baseColorTexture':{'index':0,'texCoord':2}},'normalTexture':{'index':0,'texCoord':3},'occlusionTexture':{'index':0}}")
                .object();
        assertThat(object.mesh().values(Attribute.UV)).startsWith(3, 1);
        assertThat(object.mesh().values(Attribute.UV2)).startsWith(2, 1);
        assertThat(spelt(map(object.material(), "baseColorMap").values()))
                .containsOnly("mapping=uv2", "filter=anisotropic");
        assertThat(file.folder.warnings).singleElement().asString().contains("occlusionTexture", "third");
    }

    @ParameterizedTest
    @CsvSource({
        "gone.png, cannot find",
        "m.gltf, not an image",
        "https://example.invalid/a.png, network",
        "'data:image/png;base64,*', base64"
    })
    void anUnusableImageWarnsAndTakesItsEmissionAlong(String uri, String warning) {
        file.painted("{'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0}}")
                .set("images", "[{'uri':'" + uri + "'}]");
        assertThat(file.object().material().values().names()).doesNotContain("emission", "emissionMap");
        assertThat(file.folder.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "a%20b+c.png, a b+c.png, 0",
        "a b.png, a b.png, 0",
        "100%.png, 100%.png, 0",
        "a%20b.png, a%20b.png, 1",
        "file:b.png, b.png, 0"
    })
    void urisAreUnescaped(String uri, String name, int warnings) {
        file.folder.writePixel(name, -1);
        assertThat(file.painted(TEXTURED)
                        .set("images", "[{'uri':'" + uri + "'}]")
                        .object()
                        .material()
                        .values()
                        .names())
                .contains("baseColorMap");
        assertThat(file.folder.warnings).hasSize(warnings);
    }

    @Test
    void aWebpSourceIsPreferredAndHasAFallback() {
        byte[] png = file.folder.encode(new PngWriter(), Image.ofSrgb(2, 1, new int[2]));
        file.painted(TEXTURED).set("textures", "[{'source':0,'extensions':{'EXT_texture_webp':{'source':1}}}]");
        for (byte[] preferred : List.of(png, new byte[4])) {
            file.set("images", "[{'uri':'a.png'},{'bufferView':" + file.view(preferred, "") + "}]");
            Value.Images images = (Value.Images) map(file.object().material(), "baseColorMap")
                    .values()
                    .get("file")
                    .orElseThrow();
            assertThat(images.images().get(0).width()).isEqualTo(preferred.length > 4 ? 2 : 1);
        }
    }

    @Test
    void aVariantReplacesMaterials() {
        file.triangle(
                        "",
                        ",'material':0,'extensions':{'KHR_materials_variants':{'mappings':[{'material':1,'variants':[1]}]}}")
                .set("materials", "[{},{'doubleSided':true}]")
                .set("extensions", "{'KHR_materials_variants':{'variants':[{'name':'Day'},{'name':'Night'}]}}");
        assertThat(file.setting("variant", "Day").object().material().values().names())
                .doesNotContain("doubleSided");
        assertThat(file.setting("variant", "Night").object().material().values().names())
                .contains("doubleSided");
        file.setting("variant", "Dusk").assertRefused("no variant \"Dusk\"");
    }
}
