package dev.lambent.formats.gltf;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.settings.Parallel;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds and decodes the images of textures (section 3.8.3): only those in use, each once, on all cores. */
final class Images {
    private final GltfDocument document;
    private final GltfBuffers buffers;
    private final Map<Element, Optional<Image>> images = new HashMap<>();

    /** An image's bytes, yet to be decoded. */
    private record Source(Origin origin, Supplier<byte[]> bytes) {}

    private record Outcome(Optional<Image> image, Optional<String> failure) {}

    Images(GltfDocument document, GltfBuffers buffers) {
        this.document = document;
        this.buffers = buffers;
    }

    /** Returns a texture's images, the preferred one first. This is where an alternative source is chosen. */
    private List<Element> candidates(Element texture) {
        List<Element> candidates = Stream.of(texture.extension("EXT_texture_webp"), Optional.of(texture))
                .flatMap(holder -> holder.flatMap(found -> found.get("source")).stream())
                .map(source -> document.follow("images", source))
                .toList();
        if (candidates.isEmpty() && texture.extension(GltfExtensions.BASIS).isPresent()) {
            if (!GltfExtensions.canDecode(GltfExtensions.BASIS, document)) {
                throw GltfExtensions.needsDecoder(texture, GltfExtensions.BASIS);
            }
            return List.of(document.follow(
                    "images",
                    texture.extension(GltfExtensions.BASIS).orElseThrow().require("source")));
        }
        return candidates;
    }

    /** Returns the first image of a texture that can be decoded. */
    Optional<Image> of(Element texture) {
        List<Element> candidates = candidates(texture);
        if (candidates.isEmpty()) {
            document.warn(texture, "a texture has no source; drawing without it");
        }
        for (Element candidate : candidates) {
            decode(List.of(candidate));
            Optional<Image> image = requireNonNull(images.get(candidate));
            if (image.isPresent()) {
                return image;
            }
        }
        return Optional.empty();
    }

    /** Decodes the preferred images of some textures side by side. */
    void prepare(List<Element> textures) {
        decode(textures.stream()
                .flatMap(texture -> candidates(texture).stream().limit(1))
                .distinct()
                .toList());
    }

    private void decode(List<Element> wanted) {
        Map<String, Source> byContent = new HashMap<>();
        Map<Source, List<Element>> users = new LinkedHashMap<>();
        for (Element image : wanted) {
            if (images.putIfAbsent(image, Optional.empty()) == null) {
                locate(image, byContent)
                        .ifPresent(source -> users.computeIfAbsent(source, key -> new ArrayList<>())
                                .add(image));
            }
        }
        var sources = List.copyOf(users.keySet());
        Iterator<Outcome> outcomes = Parallel.map(sources.size(), index -> attempt(sources.get(index)))
                .iterator();
        users.forEach((source, sharers) -> {
            Outcome outcome = outcomes.next();
            outcome.failure.ifPresent(
                    failure -> document.warnings.once(Origin.NONE, failure + "; drawing without this image"));
            sharers.forEach(image -> images.put(image, outcome.image));
        });
    }

    private Outcome attempt(Source source) {
        try {
            return new Outcome(
                    Optional.of(document.context.decodeImage(source.bytes.get(), source.origin)), Optional.empty());
        } catch (LambentException failure) {
            return new Outcome(Optional.empty(), Optional.of(String.valueOf(failure.getMessage())));
        }
    }

    /** Exporters often list one file or view as several images, which then share a source. */
    private Optional<Source> locate(Element image, Map<String, Source> known) {
        if (image.get("bufferView").isPresent()) {
            Element reference = image.require("bufferView");
            ByteBuffer view = buffers.view(document.follow("bufferViews", reference));
            return Optional.of(known.computeIfAbsent(
                    "view " + reference.natural(), key -> new Source(image.origin(), () -> GltfBuffers.copy(view))));
        }
        Optional<Element> given = image.get("uri");
        if (given.isEmpty()) {
            document.warn(image, "an image has neither uri nor bufferView; drawing without it");
            return Optional.empty();
        }
        Element uri = given.get();
        if (Uris.isData(uri)) {
            return Optional.of(
                    known.computeIfAbsent(uri.text(), key -> new Source(image.origin(), () -> Uris.data(uri))));
        }
        Optional<Path> file = Uris.file(uri, document);
        if (file.isEmpty()) {
            document.warn(uri, Uris.absence(uri) + "; drawing without this image");
        }
        return file.map(path ->
                known.computeIfAbsent("file " + path, key -> new Source(Origin.of(path), () -> Uris.read(path))));
    }
}
