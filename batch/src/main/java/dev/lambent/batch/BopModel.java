package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Some objects as one rigid model of BOP: in millimetres, about the middle of their box, with the axes of the world. */
final class BopModel {
    /** With this many over half a sphere, every direction is within 8 degrees of one, so a diameter is within 1%. */
    private static final int DIRECTIONS = 256;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - StrictMath.sqrt(5));

    final String name;

    /** The indices of its objects in the scene. */
    final List<Integer> members;

    /** The middle of its box in the world, in the scene's units. */
    final Vector3 center;

    private final List<SceneObject> objects;
    private final double millimetres;
    private final Vector3 size;

    private BopModel(String name, List<Integer> members, Scene scene, double millimetres) {
        this.name = name;
        this.members = members;
        this.millimetres = millimetres;
        objects = members.stream().map(scene.objects()::get).toList();
        Bounds box = points().map(point -> new Bounds(point, point)).reduce(Bounds.EMPTY, Bounds::union);
        center = box.center();
        size = box.max().sub(box.min()).mul(millimetres);
    }

    /**
     * Returns the models of a scene.
     *
     * @param whole whether all is one model. If not, each outermost name is one, and so is each object without a name.
     */
    static List<BopModel> of(Scene scene, boolean whole, double millimetres) {
        Map<String, List<Integer>> named = new HashMap<>();
        List<List<Integer>> groups = new ArrayList<>();
        IntFunction<String> nameOf = index -> whole
                ? ""
                : scene.objects().get(index).name().steps().stream().findFirst().orElse("");
        for (int index = 0; index < scene.objects().size(); index++) {
            String name = nameOf.apply(index);
            if (!scene.objects().get(index).mesh().bounds().isEmpty()) {
                List<Integer> group = whole || !name.isEmpty()
                        ? named.computeIfAbsent(name, key -> new ArrayList<>())
                        : new ArrayList<>();
                if (group.isEmpty()) {
                    groups.add(group);
                }
                group.add(index);
            }
        }
        return groups.stream()
                .map(group -> new BopModel(nameOf.apply(group.get(0)), group, scene, millimetres))
                .toList();
    }

    private static int[] used(Mesh mesh) {
        BitSet used = new BitSet();
        Arrays.stream(mesh.indices()).forEach(used::set);
        return used.stream().toArray();
    }

    private Stream<Vector3> points() {
        return objects.stream()
                .flatMap(object -> Arrays.stream(used(object.mesh()))
                        .mapToObj(
                                vertex -> object.transform().point(object.mesh().position(vertex))));
    }

    /** Writes its entry of {@code models_info.json}. */
    void describe(JsonGenerator out) throws IOException {
        out.writeStringField("name", name);
        out.writeNumberField("diameter", diameter() * millimetres);
        double[] sides = {size.x(), size.y(), size.z()};
        for (int axis = 0; axis < 3; axis++) {
            out.writeNumberField("min_" + "xyz".charAt(axis), -sides[axis] / 2 + 0.0);
            out.writeNumberField("size_" + "xyz".charAt(axis), sides[axis]);
        }
    }

    /** Of the two outermost points along each of many directions, the pair that is farthest apart. */
    private double diameter() {
        Vector3[] all = points().toArray(Vector3[]::new);
        double diameter = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double height = (i + 0.5) / DIRECTIONS;
            double level = Math.sqrt(1 - height * height);
            Vector3 along = new Vector3(
                    level * StrictMath.cos(i * GOLDEN_ANGLE), height, level * StrictMath.sin(i * GOLDEN_ANGLE));
            Vector3 first = all[0];
            Vector3 last = all[0];
            for (Vector3 point : all) {
                first = point.dot(along) < first.dot(along) ? point : first;
                last = point.dot(along) > last.dot(along) ? point : last;
            }
            diameter = Math.max(diameter, last.sub(first).length());
        }
        return diameter;
    }

    /** Writes its vertices and triangles as binary PLY. */
    void writePly(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeBytes("ply\nformat binary_little_endian 1.0\nelement vertex "
                + objects.stream()
                        .mapToLong(object -> used(object.mesh()).length)
                        .sum()
                + "\nproperty float x\nproperty float y\nproperty float z\nelement face "
                + objects.stream()
                        .mapToLong(object -> object.mesh().triangleCount())
                        .sum()
                + "\nproperty list uchar int vertex_indices\nend_header\n");
        for (Iterator<Vector3> points = points().iterator(); points.hasNext(); ) {
            Vector3 point = points.next().sub(center).mul(millimetres);
            for (double value : new double[] {point.x(), point.y(), point.z()}) {
                out.writeInt(Integer.reverseBytes(Float.floatToIntBits((float) value)));
            }
        }
        int first = 0;
        for (SceneObject object : objects) {
            int[] used = used(object.mesh());
            boolean mirrored = object.transform().mirrors();
            for (int face = 0; face < object.mesh().triangleCount(); face++) {
                out.writeByte(3);
                for (int corner = 0; corner < 3; corner++) {
                    int vertex = object.mesh().indices()[3 * face + (mirrored ? 2 - corner : corner)];
                    out.writeInt(Integer.reverseBytes(first + Arrays.binarySearch(used, vertex)));
                }
            }
            first += used.length;
        }
        out.flush();
    }
}
