package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.archive.ZipArchive;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The archive of a 3MF file, whose files the Open Packaging Conventions call parts, and what all its readers share. */
final class OpcPackage {
    private static final String USUAL_ROOT = "3D/3dmodel.model";

    final Origin origin;
    final ReadContext context;
    final Limits limits;
    final Warnings warnings;

    private final ZipArchive zip;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, ModelPart> models = new HashMap<>();
    private final Map<String, Optional<Image>> images = new HashMap<>();
    private long triangles;
    private long vertices;
    private long resources;

    OpcPackage(Path file, ReadContext context) throws IOException {
        this.context = context;
        origin = Origin.of(file);
        limits = new Limits(context);
        warnings = new Warnings(context.diagnostics());
        zip = new ZipArchive(file);
        zip.names().forEach(name -> names.putIfAbsent(key(name), name));
    }

    /** Part names ignore case, and writers differ in whether they escape them in the archive, in references or in both. */
    private static String key(String name) {
        String plain = name.strip().replace('\\', '/').replaceFirst("^\\.?/+", "");
        try {
            plain = URLDecoder.decode(plain.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException unescaped) {
            // The per cent sign is just part of the name.
        }
        return plain.toLowerCase(Locale.ROOT);
    }

    private Optional<String> find(String name) {
        return Optional.ofNullable(names.get(key(name)));
    }

    boolean holdsAny(String ending) {
        return names.keySet().stream().anyMatch(name -> name.endsWith(ending));
    }

    /** Reads a part as XML, if it is there. The function starts at the root element. */
    <T> Optional<T> xml(String name, Function<XmlCursor, T> reader) {
        return find(name).map(found -> {
            try (InputStream in = zip.open(found, context)) {
                return reader.apply(new XmlCursor(in, zip.place(found), limits));
            } catch (IOException failure) {
                throw unreadable(found, failure);
            }
        });
    }

    Optional<String> text(String name) {
        return find(name).map(this::bytes).map(bytes -> Encodings.decode(bytes, 0, bytes.length));
    }

    private byte[] bytes(String found) {
        try {
            return zip.read(found, context);
        } catch (IOException failure) {
            throw unreadable(found, failure);
        }
    }

    private LambentException unreadable(String found, IOException failure) {
        return Origin.of(zip.place(found)).error("cannot read: " + LambentException.reason(failure), failure);
    }

    /** Returns the model that the package's relationships start from. */
    ModelPart root() {
        String name = xml("_rels/.rels", OpcPackage::rootName)
                .filter(target -> find(target).isPresent())
                .or(() -> find(USUAL_ROOT))
                .orElseThrow(() ->
                        origin.error("this archive is not 3MF: it has no " + USUAL_ROOT + ", nor names another model"));
        return model(name, origin);
    }

    private static String rootName(XmlCursor xml) {
        List<String> targets = new ArrayList<>();
        xml.children(tag -> {
            if (xml.text("Type").endsWith("/3dmodel")) {
                targets.add(xml.text("Target"));
            }
        });
        return targets.isEmpty() ? "" : targets.get(0);
    }

    ModelPart model(String name, Origin reference) {
        return models.computeIfAbsent(
                key(name),
                key -> xml(name, xml -> new ModelPart(xml, this))
                        .orElseThrow(() -> reference.error("the archive has no part " + Encodings.quote(name))));
    }

    /** One that is missing or damaged only warns, so that the model still renders. */
    Optional<Image> image(String name, Origin reference) {
        return images.computeIfAbsent(key(name), key -> {
            try {
                String found = find(name)
                        .orElseThrow(() -> reference.error("cannot find the texture " + Encodings.quote(name)));
                return Optional.of(context.decodeImage(bytes(found), Origin.of(zip.place(found))));
            } catch (LambentException unreadable) {
                context.diagnostics().warn(unreadable.getMessage() + "; drawing without this texture");
                return Optional.empty();
            }
        });
    }

    /** Counts what is read or made from all parts together, before it is stored. */
    void countTriangles(long more) {
        triangles += more;
        limits.checkTriangles(triangles, origin);
    }

    void countVertex() {
        limits.checkVertices(++vertices, origin);
    }

    /** Returns how many objects and references the parts that were read so far list. */
    long resources() {
        return resources;
    }

    /** Counts an object or a reference to one. */
    void countResource() {
        limits.checkInstances(++resources / 2, origin);
    }
}
