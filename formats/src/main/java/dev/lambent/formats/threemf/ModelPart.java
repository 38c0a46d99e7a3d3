package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import dev.lambent.math.Matrix4;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One model of the package: its resources, and in the root also the build (chapter 3 of the core specification). */
final class ModelPart {
    private static final Map<String, Double> MILLIMETRES = Map.of(
            "",
            1.0,
            "micron",
            0.001,
            "millimeter",
            1.0,
            "centimeter",
            10.0,
            "inch",
            25.4,
            "foot",
            304.8,
            "meter",
            1000.0);

    /** Parts of the names of the extensions that are drawn, or that change nothing in a picture. */
    private static final List<String> KNOWN =
            List.of("/core/", "/material/", "/production/", "/beamlattice/", "/trianglesets/", "/slice/");

    /** A build item or a component. The path names another part, or is empty. */
    record Reference(String path, int id, Matrix4 transform, Origin origin) {}

    final double millimetres;
    final PropertyGroups properties;
    final List<Reference> items = new ArrayList<>();

    private final OpcPackage archive;
    private final Map<Integer, ObjectResource> objects = new HashMap<>();

    ModelPart(XmlCursor xml, OpcPackage archive) {
        this.archive = archive;
        properties = new PropertyGroups(archive);
        if (!xml.tag().equals("model")) {
            throw xml.origin().error("a 3MF model starts with <model>, not " + Encodings.quote(xml.tag()));
        }
        Double unit = MILLIMETRES.get(xml.text("unit").toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw xml.mismatch("unit", "micron, millimeter, centimeter, inch, foot or meter", xml.text("unit"));
        }
        millimetres = unit;
        checkExtensions(xml);
        xml.children(section -> {
            if (section.equals("resources")) {
                xml.children(tag -> resource(tag, xml));
            } else if (section.equals("build")) {
                xml.children("item", () -> items.add(reference(xml, archive)));
            }
        });
    }

    private void checkExtensions(XmlCursor xml) {
        for (String prefix : xml.words("requiredextensions")) {
            String name = xml.text(prefix);
            if (!name.isEmpty() && KNOWN.stream().noneMatch(name::contains)) {
                archive.warnings.once(
                        xml.origin(),
                        "the file requires the extension " + Encodings.quote(name) + ", which is not applied");
            }
        }
    }

    private void resource(String tag, XmlCursor xml) {
        if (!tag.equals("object")) {
            properties.read(tag, xml);
            return;
        }
        archive.countResource();
        ObjectResource object = new ObjectResource(xml, this, archive);
        if (objects.putIfAbsent(object.id, object) != null) {
            throw object.origin.error("two objects have the id " + object.id);
        }
    }

    static Reference reference(XmlCursor xml, OpcPackage archive) {
        archive.countResource();
        double[] m = xml.numbers("transform");
        if (m.length != 0 && m.length != 12) {
            throw xml.mismatch("transform", "12 numbers", xml.text("transform"));
        }
        // Section 3.3 multiplies row vectors, so each triple is the image of an axis.
        Matrix4 transform = m.length == 0
                ? Matrix4.IDENTITY
                : Matrix4.ofRows(m[0], m[3], m[6], m[9], m[1], m[4], m[7], m[10], m[2], m[5], m[8], m[11], 0, 0, 0, 1);
        return new Reference(xml.text("path"), xml.index("objectid"), transform, xml.origin());
    }

    ObjectResource follow(Reference reference) {
        return (reference.path.isEmpty() ? this : archive.model(reference.path, reference.origin))
                .object(reference.id, reference.origin);
    }

    ObjectResource object(int id, Origin reference) {
        ObjectResource object = objects.get(id);
        if (object == null) {
            throw reference.error("there is no object with the id " + id);
        }
        return object;
    }
}
