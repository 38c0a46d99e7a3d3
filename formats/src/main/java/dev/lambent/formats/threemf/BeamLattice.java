package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Beams and balls between the vertices of a mesh, as the beam lattice extension describes them. */
final class BeamLattice {
    /** About what a triangle of the lattice takes while it is made, with its share of the vertices. */
    private static final int BYTES_A_TRIANGLE = 100;

    /** One end of a beam, or a ball. Its property is an entry of a group, which may be {@link XmlCursor#ABSENT}. */
    record Joint(int vertex, double radius, String cap, int group, int index) {}

    private record Beam(Joint from, Joint to) {}

    private final ObjectResource object;
    private final OpcPackage archive;
    private final Origin origin;
    private final List<Beam> beams = new ArrayList<>();
    private final Map<Integer, Joint> balls = new LinkedHashMap<>();
    private final String clipping;
    private final int clippingMesh;

    BeamLattice(XmlCursor xml, ObjectResource object, OpcPackage archive) {
        this.object = object;
        this.archive = archive;
        origin = xml.origin();
        // The first version of the extension called it "clipping".
        clipping = xml.text("clippingmode") + xml.text("clipping");
        clippingMesh =
                clipping.equals("inside") || clipping.equals("outside") ? xml.index("clippingmesh") : XmlCursor.ABSENT;
        double shortest = xml.number("minlength", 0);
        String ballMode = xml.text("ballmode");
        Joint usual = new Joint(
                0,
                xml.number("radius"),
                xml.text("cap"),
                xml.index("pid", XmlCursor.ABSENT),
                xml.index("pindex", object.index));
        Joint usualBall = new Joint(0, xml.number("ballradius", 0), "", usual.group, usual.index);
        xml.children(list -> xml.children(tag -> {
            if (tag.equals("beam")) {
                archive.countTriangles(1);
                Joint from = joint(xml, "v1", "1", usual);
                Joint to = joint(xml, "v2", "2", new Joint(0, from.radius, usual.cap, usual.group, from.index));
                double length = position(to).sub(position(from)).length();
                if (length > 0 && length >= shortest) {
                    beams.add(new Beam(from, to));
                }
            } else if (tag.equals("ball") && (ballMode.equals("mixed") || ballMode.equals("all"))) {
                Joint ball = joint(xml, "vindex", "", usualBall);
                balls.put(ball.vertex, ball);
            }
        }));
        for (Beam beam : ballMode.equals("all") ? beams : List.<Beam>of()) {
            for (Joint end : List.of(beam.from, beam.to)) {
                balls.putIfAbsent(end.vertex, new Joint(end.vertex, usualBall.radius, "", usual.group, usual.index));
            }
        }
    }

    private Joint joint(XmlCursor xml, String vertex, String suffix, Joint usual) {
        double radius = xml.number("r" + suffix, usual.radius);
        if (radius < 0) {
            throw xml.origin().error("the radius of a " + xml.tag() + " must not be negative");
        }
        String cap = xml.text("cap" + suffix);
        int group = xml.index("pid", usual.group);
        boolean indexed = xml.index("p" + suffix, XmlCursor.ABSENT) != XmlCursor.ABSENT || usual.index != object.index;
        return new Joint(
                object.vertex(xml, vertex),
                radius,
                cap.isEmpty() ? usual.cap : cap,
                group == XmlCursor.ABSENT && indexed ? object.group : group,
                xml.index("p" + suffix, usual.index));
    }

    private Vector3 position(Joint joint) {
        return object.vertices.vector(joint.vertex);
    }

    /** Makes the triangles. The more beams there are, the thinner each is in a picture, and the fewer sides it gets. */
    List<SurfacePieces.Piece> pieces(SurfacePieces surface) {
        int sides = beams.size() <= 200 ? 32 : beams.size() <= 5_000 ? 16 : beams.size() <= 100_000 ? 8 : 4;
        long likely = 2L * sides * beams.size()
                + (long) sides * sides * Math.min(object.vertices.size(), 2L * beams.size() + balls.size());
        archive.limits.checkTriangles(likely, origin);
        Limits.checkMemory(likely * BYTES_A_TRIANGLE, origin);
        Lathe lathe = new Lathe(sides, archive);
        Optional<ClippingVolume> volume = clippingMesh == XmlCursor.ABSENT
                ? Optional.empty()
                : Optional.of(new ClippingVolume(
                        object.part.object(clippingMesh, origin), clipping.equals("inside"), archive.limits));
        // Of the spheres at one vertex only the largest shows, and of equal ones the last.
        Map<Integer, Joint> spheres = new LinkedHashMap<>();
        Consumer<Joint> sphere =
                joint -> spheres.merge(joint.vertex, joint, (old, next) -> old.radius > next.radius ? old : next);
        for (Joint ball : balls.values()) {
            if (volume.map(clip -> clip.keeps(position(ball), ball.radius)).orElse(true)) {
                sphere.accept(ball);
            }
        }
        for (Beam beam : beams) {
            Vector3 from = position(beam.from);
            Vector3 to = position(beam.to);
            for (ClippingVolume.Span span : volume.map(
                            clip -> clip.kept(from, to, Math.min(beam.from.radius, beam.to.radius)))
                    .orElse(ClippingVolume.WHOLE)) {
                Lathe.End start = end(beam, span.from(), sphere);
                Lathe.End finish = end(beam, span.to(), sphere);
                lathe.beam(start, finish);
            }
        }
        spheres.values()
                .forEach(joint ->
                        lathe.sphere(new Lathe.End(position(joint), joint.radius, "", joint.group, joint.index)));
        return lathe.isEmpty() ? List.of() : surface.of(lathe.mesh(), lathe.properties, 0);
    }

    /** Returns the end of a stretch at some share of a beam's length. Where the beam is clipped, it ends flat. */
    private Lathe.End end(Beam beam, double share, Consumer<Joint> sphere) {
        Joint nearer = share < 0.5 ? beam.from : beam.to;
        String cap = share == 0 || share == 1 ? nearer.cap : Lathe.BUTT;
        if (!cap.equals(Lathe.BUTT) && !cap.equals(Lathe.HEMISPHERE)) {
            sphere.accept(nearer);
        }
        return new Lathe.End(
                position(beam.from).mul(1 - share).add(position(beam.to).mul(share)),
                beam.from.radius * (1 - share) + beam.to.radius * share,
                cap,
                nearer.group,
                nearer.index);
    }
}
