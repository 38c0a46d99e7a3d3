package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Triples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@code <object>}: a mesh, perhaps with a lattice, or components (chapter 4 of the core specification). */
final class ObjectResource {
    final ModelPart part;
    final Origin origin;
    final int id;
    final String name;

    /** The property of the triangles that name none, or {@link XmlCursor#ABSENT}. */
    final int group;

    final int index;
    final List<ModelPart.Reference> components = new ArrayList<>();
    final Triples vertices = new Triples();
    final IntList corners = new IntList();
    final TriangleProperties properties = new TriangleProperties();

    private final OpcPackage archive;
    private @Nullable BeamLattice lattice;

    ObjectResource(XmlCursor xml, ModelPart part, OpcPackage archive) {
        this.part = part;
        this.archive = archive;
        origin = xml.origin();
        id = xml.index("id");
        name = xml.text("name");
        group = xml.index("pid", XmlCursor.ABSENT);
        index = xml.index("pindex", 0);
        xml.children(tag -> {
            switch (tag) {
                case "mesh", "displacementmesh" -> xml.children(list -> meshList(list, xml));
                case "components" -> xml.children("component", () -> components.add(ModelPart.reference(xml, archive)));
                case "booleanshape" -> components.add(ModelPart.reference(xml, archive));
                default -> {
                    // Metadata, and other extensions.
                }
            }
        });
    }

    private void meshList(String tag, XmlCursor xml) {
        if (tag.equals("vertices")) {
            xml.children("vertex", () -> {
                archive.countVertex();
                vertices.add(xml.number("x"), xml.number("y"), xml.number("z"));
            });
        } else if (tag.equals("triangles")) {
            xml.children("triangle", () -> triangle(xml));
        } else if (tag.equals("beamlattice")) {
            lattice = new BeamLattice(xml, this, archive);
        }
    }

    private void triangle(XmlCursor xml) {
        archive.countTriangles(1);
        int number = triangleCount();
        corners.add(vertex(xml, "v1"), vertex(xml, "v2"), vertex(xml, "v3"));
        if (xml.attributeCount() == 3) {
            return;
        }
        int own = xml.index("pid", group);
        int first = xml.index("p1", own == group ? XmlCursor.ABSENT : 0);
        if (own != XmlCursor.ABSENT && first != XmlCursor.ABSENT) {
            int second = xml.index("p2", XmlCursor.ABSENT);
            int third = xml.index("p3", XmlCursor.ABSENT);
            boolean varies = second != XmlCursor.ABSENT && third != XmlCursor.ABSENT;
            properties.set(number, own, first, varies ? second : first, varies ? third : first);
        }
        // Bambu Studio's name for it, and PrusaSlicer's.
        properties.paint(number, xml.text("paint_color"));
        properties.paint(number, xml.text("mmu_segmentation"));
    }

    /** Returns an attribute that is an index of a vertex. */
    int vertex(XmlCursor xml, String attribute) {
        int vertex = xml.index(attribute);
        if (vertex >= vertices.size()) {
            throw xml.origin()
                    .error("a " + xml.tag() + " uses vertex " + vertex + ", but the mesh has only " + vertices.size()
                            + ", counted from 0");
        }
        return vertex;
    }

    int triangleCount() {
        return corners.size() / 3;
    }

    Optional<BeamLattice> lattice() {
        return Optional.ofNullable(lattice);
    }
}
