package dev.lambent.backend.opengl;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A scene with a glTF material that has all 19 maps, each of another size, under every kind of shadow. */
final class EveryMap {
    private static final int MAPS = 19;

    private static final String MODEL = """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "mode": 5, "material": 0}]}],
             "buffers": [{"uri": "corners.bin", "byteLength": 80}],
             "bufferViews": [{"buffer": 0, "byteLength": 48}, {"buffer": 0, "byteOffset": 48, "byteLength": 32}],
             "accessors": [
              {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3", "min": [-1, 0, -1], "max": [1, 1, 1]},
              {"bufferView": 1, "componentType": 5126, "count": 4, "type": "VEC2"}],
             "images": [IMAGES], "textures": [TEXTURES], "samplers": [{}, {"wrapS": 33648}, {"wrapT": 33071}],
             "materials": [{
              "pbrMetallicRoughness": {"metallicFactor": 0.3, "baseColorTexture": MAP, "metallicRoughnessTexture": MAP},
              "normalTexture": MAP, "occlusionTexture": MAP, "emissiveTexture": MAP, "emissiveFactor": [0.1, 0.1, 0.1],
              "extensions": {
               "KHR_materials_clearcoat": {"clearcoatFactor": 1, "clearcoatRoughnessFactor": 0.6, "clearcoatTexture": MAP,
                "clearcoatRoughnessTexture": MAP, "clearcoatNormalTexture": MAP},
               "KHR_materials_transmission": {"transmissionFactor": 0.5, "transmissionTexture": MAP},
               "KHR_materials_volume": {"thicknessFactor": 0.2, "thicknessTexture": MAP},
               "KHR_materials_specular": {"specularTexture": MAP, "specularColorTexture": MAP},
               "KHR_materials_sheen": {"sheenColorFactor": [0.3, 0.3, 0.3], "sheenRoughnessFactor": 0.5,
                "sheenColorTexture": MAP, "sheenRoughnessTexture": MAP},
               "KHR_materials_iridescence": {"iridescenceFactor": 1, "iridescenceTexture": MAP, "iridescenceThicknessTexture": MAP},
               "KHR_materials_anisotropy": {"anisotropyStrength": 0.5, "anisotropyTexture": MAP},
               "KHR_materials_diffuse_transmission": {"diffuseTransmissionFactor": 0.3, "diffuseTransmissionTexture": MAP,
                "diffuseTransmissionColorTexture": MAP}}}]}
            """;

    private static final String SCENE = """
            camera: {position: [0, 2, 3], target: [0, 0.4, 0]}
            lights:
              - {type: environment, shadows: true}
              - {type: ambient, intensity: 0.1, shadows: true}
              - {type: directional, direction: [-1, -3, -1], shadows: true}
              - {type: point, position: [-1, 3, 2], intensity: 4, shadows: true}
            objects:
              - {file: model.gltf}
              - {shape: plane, scale: 3, translate: [0, -0.1, 0]}
              - {shape: sphere, scale: 0.2, translate: [0.3, 1, 0.3]}
            """;

    private EveryMap() {}

    /** Returns the scene's file. */
    static Path write(Path folder) throws IOException {
        String model = MODEL.replace("IMAGES", each(i -> "{\"uri\": \"" + i + ".png\"}"))
                .replace("TEXTURES", each(i -> "{\"source\": " + i + ", \"sampler\": " + i % 3 + "}"));
        for (int map = 0; map < MAPS; map++) {
            model = model.replaceFirst("MAP", "{\"index\": " + map + "}");
            ImageIO.write(noise(map), "png", folder.resolve(map + ".png").toFile());
        }
        ByteBuffer corners = ByteBuffer.allocate(80).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {-1, 0, 1, 1, 0, 1, -1, 1, -1, 1, 1, -1, -1, 2, 2, 2, -1, -1, 2, -1});
        Files.write(folder.resolve("corners.bin"), corners.array());
        Files.writeString(folder.resolve("model.gltf"), model);
        return Files.writeString(folder.resolve("scene.yaml"), SCENE);
    }

    private static String each(IntFunction<String> item) {
        return IntStream.range(0, MAPS).mapToObj(item).collect(Collectors.joining(", "));
    }

    /** Its colours are also gentle normals. */
    private static BufferedImage noise(int map) {
        Random random = new Random(map);
        BufferedImage image = new BufferedImage(3 + map, 24 - map, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            image.setRGB(i % image.getWidth(), i / image.getWidth(), 0xc06060c0 + (random.nextInt() & 0x3f3f3f3f));
        }
        return image;
    }
}
