package dev.lambent.formats.scene;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.gltf.GlbEncoder;
import dev.lambent.formats.image.StoredImages;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The meshes and images beside a scene file that is being written. Each is written once, and named by a number. */
final class SideFiles {
    private final Path scene;
    private final Diagnostics diagnostics;
    private final Map<Image, String> images = new HashMap<>();
    private final Map<DataFile, String> data = new HashMap<>();
    private final Map<Placed, String> meshes = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private record Placed(Mesh mesh, Matrix4 transform) {}

    SideFiles(Path scene, Diagnostics diagnostics) {
        this.scene = scene;
        this.diagnostics = diagnostics;
    }

    /** Returns the name of the file of an object's mesh and transform. */
    String mesh(SceneObject object) throws IOException {
        Placed placed = new Placed(object.mesh(), object.transform());
        String name = meshes.get(placed);
        if (name == null) {
            name = next("mesh", "glb");
            try (OutputStream out = create(name)) {
                GlbEncoder.write(placed.mesh, placed.transform, out);
            }
            meshes.put(placed, name);
        }
        return name;
    }

    /** Returns the name of the file of an image, which is named after the key that first uses it. */
    String image(Image image, String key, Origin origin) throws IOException {
        String name = images.get(image);
        if (name == null) {
            name = next(key, StoredImages.ending(image, origin));
            try (OutputStream out = create(name)) {
                StoredImages.write(image, out, diagnostics);
            }
            images.put(image, name);
        }
        return name;
    }

    /** Returns the name of a copy of a file. */
    String copy(Path source, String key) throws IOException {
        String name = next(key, ending(String.valueOf(source.getFileName())));
        Files.copy(source, scene.resolveSibling(name));
        return name;
    }

    /** Returns the name of a copy of a data file. */
    String data(DataFile file, String key) throws IOException {
        String name = data.get(file);
        if (name == null) {
            name = next(key, ending(file.name()));
            try (OutputStream out = create(name)) {
                Channels.newChannel(out).write(file.bytes());
            }
            data.put(file, name);
        }
        return name;
    }

    private static String ending(String name) {
        return name.matches("(?s).*\\.[A-Za-z0-9]+") ? name.substring(name.lastIndexOf('.') + 1) : "dat";
    }

    private String next(String key, String ending) {
        String kind = key.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
        String stem = String.valueOf(scene.getFileName()).replaceFirst("\\.[^.]*$", "");
        return stem + "-" + kind + "-" + counts.merge(kind, 1, Integer::sum) + "." + ending;
    }

    private OutputStream create(String name) throws IOException {
        return new BufferedOutputStream(
                Files.newOutputStream(scene.resolveSibling(name), StandardOpenOption.CREATE_NEW));
    }
}
