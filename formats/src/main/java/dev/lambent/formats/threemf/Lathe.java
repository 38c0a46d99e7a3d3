package dev.lambent.formats.threemf;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the surfaces of revolution that a lattice consists of, with exact normals. */
final class Lathe {
    static final String BUTT = "butt";
    static final String HEMISPHERE = "hemisphere";

    /** A circle at the end of a beam, with its property. Any other cap than the two above leaves it open. */
    record End(Vector3 center, double radius, String cap, int group, int index) {}

    /** A circle of the outline. Its normal has a part along the axis and one away from it. */
    private record Ring(End end, double height, double radius, double along, double outward) {}

    final TriangleProperties properties = new TriangleProperties();

    private final int sides;
    private final OpcPackage archive;
    private final double[] cosines;
    private final double[] sines;
    private final Triples positions = new Triples();
    private final Triples normals = new Triples();
    private final IntList indices = new IntList();

    /** The number of sides is a multiple of 4. */
    Lathe(int sides, OpcPackage archive) {
        this.sides = sides;
        this.archive = archive;
        cosines = IntStream.range(0, sides)
                .mapToDouble(i -> 4 * i == sides ? 0 : StrictMath.cos(2 * Math.PI * i / sides))
                .toArray();
        sines = IntStream.range(0, sides)
                .mapToDouble(i -> StrictMath.sin(2 * Math.PI * i / sides))
                .toArray();
    }

    void beam(End from, End to) {
        Vector3 way = to.center.sub(from.center);
        Vector3 axis = way.normalize();
        if (way.length() == 0) {
            return;
        }
        double slope = (from.radius - to.radius) / way.length();
        turn(axis, List.of(new Ring(from, 0, from.radius, slope, 1), new Ring(to, 0, to.radius, slope, 1)));
        cap(from, axis.mul(-1));
        cap(to, axis);
    }

    private void cap(End end, Vector3 outward) {
        if (end.cap.equals(BUTT)) {
            turn(outward, List.of(new Ring(end, 0, end.radius, 1, 0), new Ring(end, 0, 0, 1, 0)));
        } else if (end.cap.equals(HEMISPHERE)) {
            dome(end, outward, 0);
        }
    }

    void sphere(End ball) {
        dome(ball, new Vector3(0, 0, 1), -sides / 4);
    }

    /** Makes a sphere from some step of latitude up to its pole. */
    private void dome(End end, Vector3 axis, int lowest) {
        turn(
                axis,
                IntStream.rangeClosed(lowest, sides / 4)
                        .mapToObj(step -> {
                            double up = Math.signum(step) * sines[Math.abs(step)];
                            double out = cosines[Math.abs(step)];
                            return new Ring(end, end.radius * up, end.radius * out, up, out);
                        })
                        .toList());
    }

    private void turn(Vector3 axis, List<Ring> outline) {
        archive.countTriangles(2L * sides * (outline.size() - 1));
        Vector3 u = axis.cross(Math.abs(axis.x()) < 0.7 ? new Vector3(1, 0, 0) : Vector3.UP)
                .normalize();
        Vector3 v = axis.cross(u);
        int first = positions.size();
        for (Ring ring : outline) {
            for (int i = 0; i < sides; i++) {
                Vector3 out = u.mul(cosines[i]).add(v.mul(sines[i]));
                Vector3 point = ring.end.center.add(axis.mul(ring.height)).add(out.mul(ring.radius));
                Vector3 normal = axis.mul(ring.along).add(out.mul(ring.outward)).normalize();
                positions.add(point.x(), point.y(), point.z());
                normals.add(normal.x(), normal.y(), normal.z());
            }
        }
        for (int row = 0; row + 1 < outline.size(); row++) {
            Ring low = outline.get(row);
            Ring high = outline.get(row + 1);
            for (int i = 0; i < sides; i++) {
                int here = first + row * sides + i;
                int next = first + row * sides + (i + 1) % sides;
                if (low.radius > 0) {
                    triangle(here, next, next + sides, low.end, low.end, high.end);
                }
                if (high.radius > 0) {
                    triangle(here, next + sides, here + sides, low.end, high.end, high.end);
                }
            }
        }
    }

    private void triangle(int a, int b, int c, End ofA, End ofB, End ofC) {
        if (ofA.group != XmlCursor.ABSENT) {
            properties.set(indices.size() / 3, ofA.group, ofA.index, ofB.index, ofC.index);
        }
        indices.add(a, b, c);
    }

    boolean isEmpty() {
        return indices.size() == 0;
    }

    Mesh mesh() {
        return Mesh.builder(floats(positions))
                .attribute(Attribute.NORMAL, floats(normals))
                .indices(indices.toArray())
                .build();
    }

    private static float[] floats(Triples triples) {
        float[] values = new float[3 * triples.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) triples.get(i / 3, i % 3);
        }
        return values;
    }
}
