package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.obj.MtlMaterial.Property;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.CubeMaps;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.util.List;
import java.util.Optional;

/** Applies the relief and reflection maps of an MTL material. */
record MtlEffects(MtlMaterial source, MtlTextures textures, Warnings warnings) {
    /** MTL gives heights no unit. White stands this share of the model's radius above black. */
    private static final double HEIGHT_PER_RADIUS = 0.01;

    private static final List<String> CUBE_FACES =
            List.of("cube_right", "cube_left", "cube_top", "cube_bottom", "cube_front", "cube_back");

    Material applyTo(Material material, double radius) {
        Material result = material;
        for (Property property : List.of(Property.BUMP, Property.NORMAL, Property.DISPLACEMENT)) {
            MtlMap statement = source.maps().get(property);
            Optional<Image> image = Optional.ofNullable(statement).flatMap(textures::image);
            if (statement != null && image.isPresent()) {
                result = withRelief(result, property, statement, image.get(), radius);
            }
        }
        return withReflection(result);
    }

    private Material withRelief(Material material, Property property, MtlMap statement, Image image, double radius) {
        Origin origin = statement.file().origin();
        boolean normals = property == Property.NORMAL;
        if (property == Property.BUMP && statement.channel().isEmpty() && holdsNormals(image.asData())) {
            warnings.once(origin, "taking a bump map that is mostly blue as a normal map");
            normals = true;
        }
        if (normals) {
            return material.with("normalMap", textures.placed(image, statement))
                    .with("normalScale", statement.bumpMultiplier());
        }
        if (material.values().get("heightMap").isPresent()) {
            warnings.once(origin, "a material has one height map, so disp replaces bump");
        }
        double height = statement.bumpMultiplier() * statement.gain() * HEIGHT_PER_RADIUS * radius;
        TextureMap map = textures.placed(height < 0 ? inverted(image.asData()) : image, statement);
        Material bumpy = material.with(
                        "heightMap", statement.channel().isEmpty() ? map.with("channel", "luminance") : map)
                .with("heightScale", Math.min(Float.MAX_VALUE, Math.abs(height)));
        if (property == Property.BUMP) {
            return bumpy;
        }
        double level = statement.gain() == 0 ? 0 : Math.max(0, Math.min(1, -statement.base() / statement.gain()));
        return bumpy.with("relief", "displacement").with("heightLevel", height < 0 ? 1 - level : level);
    }

    private static Image inverted(Image image) {
        float[] rgba = image.toLinear().floats().clone();
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = 1 - rgba[i];
        }
        return Image.ofLinear(image.width(), image.height(), rgba);
    }

    /** Blender writes normal maps as bump maps. Their mean is near (0.5, 0.5, 1), where a height map's is grey. */
    private static boolean holdsNormals(Image data) {
        int side = 16;
        double[] mean = new double[3];
        for (int i = 0; i < 3 * side * side; i++) {
            int x = (int) ((long) (i / 3 % side) * data.width() / side);
            int y = (int) ((long) (i / 3 / side) * data.height() / side);
            mean[i % 3] += data.get(x, y, i % 3) / (side * side);
        }
        return mean[2] > 1.3 * Math.max(mean[0], mean[1]);
    }

    private Material withReflection(Material material) {
        if (source.reflections().isEmpty()) {
            return material;
        }
        List<String> parts = source.reflections().containsKey("sphere") ? List.of("sphere") : CUBE_FACES;
        List<Image> images = parts.stream()
                .flatMap(part -> Optional.ofNullable(source.reflections().get(part)).flatMap(textures::image).stream())
                .toList();
        boolean squares = images.stream()
                .allMatch(face -> face.width() == face.height()
                        && face.width() == images.get(0).width());
        if (images.size() < parts.size() || (parts.size() > 1 && !squares)) {
            warnings.once(
                    source.name().origin(),
                    "refl is not applied: it needs -type sphere, or six square cube faces of one size");
            return material;
        }
        return material.with(
                        "reflectionMap",
                        TextureMap.of(parts.size() > 1 ? CubeMaps.toEquirectangular(images) : images.get(0)))
                .with("reflectivity", source.colors().getOrDefault(Property.SPECULAR, Color.WHITE));
    }
}
