package dev.lambent.view;

import dev.lambent.geometry.Meshes;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.stream.Stream;

/** Turns points and lines into quads that face the eye and are some pixels wide, so that backends need only triangles. */
public final class Sprites {
    /** How many of its widths a quad is moved toward the eye, so that it shows on a surface that it lies in. */
    private static final double LIFT = 2;

    private static final int[] QUAD = {0, 1, 2, 2, 1, 3};

    private final Mesh mesh;
    private final int[] vertices;
    private final Matrix4 transform;
    private final Matrix4 forNormals;
    private final View view;
    private final double width;
    private final float[] positions;
    private final float[] normals;
    private final int[] sources;

    private Sprites(Mesh mesh, int[] vertices, Matrix4 transform, View view, double width) {
        this.mesh = mesh;
        this.vertices = vertices;
        this.transform = transform;
        this.view = view;
        this.width = width;
        forNormals = transform.forNormals();
        sources = new int[4 * (vertices.length / mesh.topology().corners())];
        positions = new float[3 * sources.length];
        normals = new float[3 * sources.length];
    }

    /** Returns the triangles, in world space. Their normals face the eye, and point straight at it if the mesh has none. */
    public static Mesh of(Mesh mesh, Matrix4 transform, View view, double pixels) {
        return new Sprites(mesh, mesh.indices(), transform, view, pixels).build();
    }

    /** Does the same for an opaque material and for this view alone, and may leave out what does not show. */
    public static Mesh ofOpaque(Mesh mesh, Matrix4 transform, View view, double pixels) {
        int[] vertices =
                mesh.topology() == Topology.POINTS ? VisiblePoints.of(mesh, transform, view, pixels) : mesh.indices();
        return new Sprites(mesh, vertices, transform, view, pixels).build();
    }

    private Mesh build() {
        int corners = mesh.topology().corners();
        int[] indices = new int[sources.length / 4 * 6];
        for (int quad = 0; 4 * quad < sources.length; quad++) {
            place(quad, vertices[corners * quad], vertices[corners * quad + corners - 1]);
            for (int i = 0; i < QUAD.length; i++) {
                indices[6 * quad + i] = 4 * quad + QUAD[i];
            }
        }
        return Meshes.select(mesh, sources)
                .attribute(Attribute.POSITION, positions)
                .attribute(Attribute.NORMAL, normals)
                .indices(indices)
                .build();
    }

    private void place(int quad, int first, int second) {
        Vector3 start = transform.point(mesh.position(first));
        Vector3 end = transform.point(mesh.position(second));
        if (!view.isMatrix()) {
            placeAround(quad, first, second);
            return;
        }
        if (Math.max(view.depth(start), view.depth(end)) <= view.near()) {
            return;
        }
        Vector3 from = clipped(start, end);
        Vector3 to = clipped(end, start);
        Vector3 along = flat(to).sub(flat(from)).normalize();
        along = along.length() > 0 ? along : new Vector3(1, 0, 0);
        Vector3 across = new Vector3(-along.y(), along.x(), 0);
        for (int corner = 0; corner < 4; corner++) {
            boolean atStart = corner % 2 == 0;
            Vector3 point = atStart ? from : to;
            double size = width * view.pixelSize(view.depth(point));
            // The lift depends on the depth alone, so it keeps points in their order.
            double lift = Math.min(LIFT * size, (view.depth(point) - view.near()) / 2);
            Vector3 toEye = view.toEye(point);
            Vector3 lifted = point.add(toEye.mul(lift / toEye.dot(view.basis().back())));
            Vector3 offset = along.mul(atStart ? -0.5 : 0.5).add(across.mul(corner < 2 ? -0.5 : 0.5));
            int vertex = 4 * quad + corner;
            sources[vertex] = atStart ? first : second;
            store(
                    positions,
                    vertex,
                    lifted.add(view.basis().toWorld(offset).mul(width * view.pixelSize(view.depth(lifted)))));
            store(normals, vertex, normal(sources[vertex], toEye));
        }
    }

    /** A camera without a matrix may see all around, so each quad faces the eye by itself. */
    private void placeAround(int quad, int first, int second) {
        Vector3 start = transform.point(mesh.position(first));
        Vector3 end = transform.point(mesh.position(second));
        Vector3 facing = view.toEye(start.add(end).mul(0.5));
        Vector3 across = Stream.of(end.sub(start), new Vector3(1, 0, 0), new Vector3(0, 1, 0))
                .map(facing::cross)
                .filter(side -> side.length() > 0)
                .findFirst()
                .orElse(Vector3.ZERO)
                .normalize();
        Vector3 along = across.cross(facing);
        for (int corner = 0; corner < 4; corner++) {
            boolean atStart = corner % 2 == 0;
            Vector3 point = atStart ? start : end;
            double lift = Math.min(
                    LIFT * width * view.pixelSize(point), point.sub(view.eye()).length() / 2);
            Vector3 lifted = point.add(view.toEye(point).mul(lift));
            Vector3 offset = along.mul(atStart ? -0.5 : 0.5).add(across.mul(corner < 2 ? -0.5 : 0.5));
            int vertex = 4 * quad + corner;
            sources[vertex] = atStart ? first : second;
            store(positions, vertex, lifted.add(offset.mul(width * view.pixelSize(lifted))));
            store(normals, vertex, normal(sources[vertex], view.toEye(point)));
        }
    }

    private Vector3 clipped(Vector3 point, Vector3 other) {
        double missing = view.near() - view.depth(point);
        return missing <= 0
                ? point
                : point.add(other.sub(point).mul(missing / (view.depth(other) - view.depth(point))));
    }

    /** Returns where a point shows, in pixels from the camera's axis. */
    private Vector3 flat(Vector3 point) {
        Vector3 local = view.basis().toLocal(point.sub(view.eye())).mul(1 / view.pixelSize(view.depth(point)));
        return new Vector3(local.x(), local.y(), 0);
    }

    private Vector3 normal(int vertex, Vector3 toEye) {
        if (!mesh.attributes().contains(Attribute.NORMAL)) {
            return toEye;
        }
        float[] own = mesh.values(Attribute.NORMAL);
        Vector3 normal = forNormals.direction(new Vector3(own[3 * vertex], own[3 * vertex + 1], own[3 * vertex + 2]));
        return normal.length() > 0 ? normal.mul(normal.dot(toEye) < 0 ? -1 : 1) : toEye;
    }

    private static void store(float[] array, int vertex, Vector3 value) {
        array[3 * vertex] = (float) value.x();
        array[3 * vertex + 1] = (float) value.y();
        array[3 * vertex + 2] = (float) value.z();
    }
}
