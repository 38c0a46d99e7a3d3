package dev.lambent.formats.gltf;

import static java.util.Objects.requireNonNull;

import dev.lambent.image.Image;
import dev.lambent.scene.TextureMap;
import java.util.Map;
import java.util.Optional;

/**
 * One map of a material, before its image is decoded.
 *
 * @param key the material's key, such as {@code baseColorMap}
 * @param info the glTF textureInfo
 * @param channel the part of the image to read, or "" for its colour
 * @param amount the strength of the map
 */
record TextureUse(String key, Element info, String channel, double amount) {
    private static final String TRANSFORM = "KHR_texture_transform";
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int TRILINEAR = 9987;
    private static final int REPEAT = 10497;
    private static final Map<Integer, String> WRAPS = Map.of(REPEAT, "repeat", 33071, "clamp", 33648, "mirror");
    private static final Map<Integer, String> MAG_FILTERS = Map.of(NEAREST, "nearest", LINEAR, "bilinear");
    private static final Map<Integer, String> MIN_FILTERS = Map.of(
            NEAREST,
            "nearest",
            LINEAR,
            "bilinear",
            9984,
            "nearest-mipmap",
            9985,
            "bilinear-mipmap",
            9986,
            "nearest-mipmap-linear",
            TRILINEAR,
            "anisotropic");

    Element texture(GltfDocument document) {
        return document.follow("textures", info.require("index"));
    }

    /** Returns the n of the TEXCOORD_n that it reads. */
    int uvSet() {
        return info.extension(TRANSFORM)
                .flatMap(transform -> transform.get("texCoord"))
                .map(Element::natural)
                .orElse(info.natural("texCoord", 0));
    }

    TextureMap toMap(Image image, boolean secondUv, GltfDocument document) {
        TextureMap map = TextureMap.of(image).with("filter", requireNonNull(MIN_FILTERS.get(TRILINEAR)));
        Optional<Element> sampler = texture(document).get("sampler");
        if (sampler.isPresent()) {
            map = sampled(map, document.follow("samplers", sampler.get()), document);
        }
        Optional<Element> transform = info.extension(TRANSFORM);
        if (transform.isPresent()) {
            map = transformed(map, transform.get());
        }
        map = secondUv ? map.with("mapping", "uv2") : map;
        map = channel.isEmpty() ? map : map.with("channel", channel);
        return amount == 1 ? map : map.with("amount", amount);
    }

    private static TextureMap sampled(TextureMap plain, Element sampler, GltfDocument document) {
        String across = word(sampler, "wrapS", WRAPS, REPEAT, document);
        String up = word(sampler, "wrapT", WRAPS, REPEAT, document);
        String minifying = word(sampler, "minFilter", MIN_FILTERS, TRILINEAR, document);
        String magnifying = word(sampler, "magFilter", MAG_FILTERS, LINEAR, document);
        TextureMap map = across.equals("repeat") ? plain : plain.with("wrap", across);
        map = up.equals(across) ? map : map.with("wrapV", up);
        map = map.with("filter", minifying);
        return minifying.startsWith("nearest") == magnifying.equals("nearest")
                ? map
                : map.with("magFilter", magnifying);
    }

    private static String word(
            Element sampler, String key, Map<Integer, String> words, int fallback, GltfDocument document) {
        String word = words.get((int) sampler.number(key, fallback));
        if (word == null) {
            document.warn(sampler, key + " has an unknown value; assuming " + words.get(fallback));
            return requireNonNull(words.get(fallback));
        }
        return word;
    }

    /**
     * The extension gives (u', v') = offset + (c su u + s sv v, c sv v - s su u) with v downward. Putting 1 - v for v on
     * both sides leaves the scale and a counter-clockwise turn, and moves the offset.
     */
    private static TextureMap transformed(TextureMap plain, Element transform) {
        double[] scale = transform.numbers("scale", 1, 1);
        double[] offset = transform.numbers("offset", 0, 0);
        double angle = transform.number("rotation", 0) % (2 * Math.PI);
        double u = offset[0] + StrictMath.sin(angle) * scale[1];
        double v = 1 - StrictMath.cos(angle) * scale[1] - offset[1];
        TextureMap map = scale[0] == 1 && scale[1] == 1 ? plain : plain.with("scale", scale[0], scale[1], 1);
        map = angle == 0 ? map : map.with("rotation", StrictMath.toDegrees(angle));
        return u == 0 && v == 0 ? map : map.with("offset", u, v, 0);
    }
}
