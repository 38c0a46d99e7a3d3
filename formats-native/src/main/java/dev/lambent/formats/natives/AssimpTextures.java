package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the images that Assimp's materials name, inside the model or beside it. */
final class AssimpTextures {
    private final List<ImportedScene.Texture> embedded;
    private final Path file;
    private final ReadContext context;
    private final Map<String, Optional<Image>> images = new HashMap<>();

    AssimpTextures(ImportedScene scene, Path file, ReadContext context) {
        embedded = scene.textures();
        this.file = file;
        this.context = context;
    }

    /** Returns the image of a name, if it can be read. */
    Optional<Image> image(String name) {
        return images.computeIfAbsent(name, this::load);
    }

    private Optional<Image> load(String name) {
        Origin origin = Origin.of(file);
        try {
            Origin place = Origin.of(file + ": texture " + name.replaceFirst("^\\*", ""));
            Optional<Image> image = inside(name, place)
                    .map(data -> context.decodeImage(data, place))
                    .or(() -> context.resolve(file, name, origin).map(context::readImage));
            if (image.isEmpty()) {
                context.diagnostics()
                        .warn(origin.describe("cannot find the texture \"" + name + "\"; drawing without it"));
            }
            return image;
        } catch (LambentException unreadable) {
            context.diagnostics().warn(unreadable.getMessage() + "; drawing without this texture");
            return Optional.empty();
        }
    }

    /** An embedded texture is named by a star and its number, or by its file's name. */
    private Optional<byte[]> inside(String name, Origin place) {
        for (int i = 0; i < embedded.size(); i++) {
            String own = embedded.get(i).name();
            if (name.equals("*" + i) || name.equals(own)) {
                return Optional.of(bytes(embedded.get(i), place));
            }
        }
        return Optional.empty();
    }

    private static byte[] bytes(ImportedScene.Texture texture, Origin origin) {
        if (texture.data().length == 0) {
            throw origin.error("the embedded texture is no image file");
        }
        return texture.data();
    }
}
