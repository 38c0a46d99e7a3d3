package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.TextureMap;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.assimp.Assimp;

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

    /** Returns a material's first map of a kind, if it has one that can be read. */
    Optional<TextureMap> map(AssimpProperties material, int type) {
        return material.text(Assimp._AI_MATKEY_TEXTURE_BASE, type)
                .flatMap(name -> images.computeIfAbsent(name, this::load))
                .map(image -> laid(TextureMap.of(image), material, type));
    }

    private static TextureMap laid(TextureMap plain, AssimpProperties material, int type) {
        TextureMap map = plain.with("wrap", wrap(material.integer(Assimp._AI_MATKEY_MAPPINGMODE_U_BASE, type)))
                .with("wrapV", wrap(material.integer(Assimp._AI_MATKEY_MAPPINGMODE_V_BASE, type)));
        if (material.integer(Assimp._AI_MATKEY_UVWSRC_BASE, type) == 1) {
            map = map.with("mapping", "uv2");
        }
        double[] transform = material.numbers(Assimp._AI_MATKEY_UVTRANSFORM_BASE, type);
        return transform.length < 5
                ? map
                : map.with("offset", transform[0], transform[1], 0)
                        .with("scale", transform[2], transform[3], 1)
                        .with("rotation", StrictMath.toDegrees(transform[4]));
    }

    private static String wrap(int mode) {
        return switch (mode) {
            case Assimp.aiTextureMapMode_Clamp, Assimp.aiTextureMapMode_Decal -> "clamp";
            case Assimp.aiTextureMapMode_Mirror -> "mirror";
            default -> "repeat";
        };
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
