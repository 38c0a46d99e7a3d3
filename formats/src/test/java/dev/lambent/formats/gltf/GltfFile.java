package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.TestFolder;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes a small glTF file. JSON is given with single quotes. */
final class GltfFile {
    final TestFolder folder;
    private final Path path;
    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>(Map.of("asset", "{'version':'2.0'}"));
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();

    GltfFile(Path path) {
        this.path = path;
        folder = new TestFolder(path);
        set("scenes", "[{'nodes':[0]}]");
    }

    GltfFile set(String key, String json) {
        values.put(key, json);
        return this;
    }

    GltfFile setting(String name, String text) {
        folder.settings = folder.settings.with(name, text);
        return this;
    }

    int add(String list, String json) {
        List<String> items = lists.computeIfAbsent(list, key -> new ArrayList<>());
        items.add(json);
        return items.size() - 1;
    }

    int view(byte[] bytes, String more) {
        int index = add(
                "bufferViews",
                "{'buffer':0,'byteOffset':" + data.size() + ",'byteLength':" + bytes.length + more + "}");
        data.writeBytes(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
        return index;
    }

    static byte[] pack(int componentType, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double number : numbers) {
            switch (componentType) {
                case 5120, 5121 -> bytes.put((byte) number);
                case 5122, 5123 -> bytes.putShort((short) number);
                case 5125 -> bytes.putInt((int) number);
                default -> bytes.putFloat((float) number);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    int accessor(int componentType, int width, String more, double... numbers) {
        String type = width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width;
        return add(
                "accessors",
                "{'bufferView':" + view(pack(componentType, numbers), "") + ",'componentType':" + componentType
                        + ",'type':'" + type + "','count':" + numbers.length / width + more + "}");
    }

    int floats(int width, double... numbers) {
        return accessor(5126, width, "", numbers);
    }

    /** Adds a mesh of one primitive, and makes it the only node. */
    GltfFile mesh(int positions, String attributes, String more) {
        add("meshes", "{'primitives':[{'attributes':{'POSITION':" + positions + attributes + "}" + more + "}]}");
        return set("nodes", "[{'mesh':0}]");
    }

    /** Adds the triangle from the origin to +X and +Y. */
    GltfFile triangle(String attributes, String more) {
        return mesh(floats(3, 0, 0, 0, 1, 0, 0, 0, 1, 0), attributes, more);
    }

    /** Adds a triangle with a material, and texture 0 of one pixel. */
    GltfFile painted(String material) {
        folder.writePixel("a.png", 0xff102030);
        return triangle(",'TEXCOORD_0':" + floats(2, 0, 0, 1, 0, 0.25, 0.75), ",'material':0")
                .set("materials", "[" + material + "]")
                .set("textures", "[{'source':0}]")
                .set("images", "[{'uri':'a.png'}]");
    }

    byte[] data() {
        return data.toByteArray();
    }

    String json(String buffer) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("buffers", "[{'byteLength':" + data.size() + buffer + "}]");
        lists.forEach((name, items) -> all.put(name, "[" + String.join(",", items) + "]"));
        all.putAll(values);
        return all.entrySet().stream()
                .map(entry -> "'" + entry.getKey() + "':" + entry.getValue())
                .collect(Collectors.joining(",", "{", "}"))
                .replace('\'', '"');
    }

    String embedded() {
        return json(",'uri':'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(data()) + "'");
    }

    byte[] glb() {
        String text = json("");
        byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(28 + json.length + data.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("glTF".getBytes(StandardCharsets.UTF_8)).putInt(2).putInt(bytes.limit());
        bytes.putInt(json.length).put("JSON".getBytes(StandardCharsets.UTF_8)).put(json);
        bytes.putInt(data.size()).put("BIN\0".getBytes(StandardCharsets.UTF_8)).put(data());
        return bytes.array();
    }

    Scene load() {
        return load(embedded());
    }

    Scene load(String text) {
        return load(text.getBytes(StandardCharsets.UTF_8));
    }

    Scene load(byte[] bytes) {
        try {
            // Replacing a file is much faster than truncating it on some file systems.
            Files.deleteIfExists(path.resolve("m.gltf"));
            return new GltfReader().read(folder.write("m.gltf", bytes), folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    SceneObject object() {
        return load().objects().get(0);
    }

    void assertRefused(String... parts) {
        assertThatThrownBy(this::load)
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("m.gltf")
                .hasMessageContainingAll(parts);
    }

    /** Checks where each corner of an object is in the world. */
    static void assertCorners(SceneObject object, double... expected) {
        double[] actual = Arrays.stream(object.mesh().indices())
                .mapToObj(index -> object.transform().point(object.mesh().position(index)))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        assertThat(actual).containsExactly(expected, within(1e-5));
    }
}
