package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.DataMaps;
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
        if (property == Property.BUMP && statement.channel().isEmpty() && DataMaps.holdsNormals(image.asData())) {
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
        double height = statement.bumpMultiplier() * statement.gain() * DataMaps.HEIGHT_PER_RADIUS * radius;
        TextureMap map = textures.placed(height < 0 ? DataMaps.inverted(image.asData()) : image, statement);
        Material bumpy = material.with(
                        "heightMap", statement.channel().isEmpty() ? map.with("channel", "luminance") : map)
                .with("heightScale", Math.min(Float.MAX_VALUE, Math.abs(height)));
        if (property == Property.BUMP) {
            return bumpy;
        }
        double level = statement.gain() == 0 ? 0 : Math.max(0, Math.min(1, -statement.base() / statement.gain()));
        return bumpy.with("relief", "displacement").with("heightLevel", height < 0 ? 1 - level : level);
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
