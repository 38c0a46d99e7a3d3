package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tests every triangle in world space and in doubles, by Cramer's rule. */
final class BruteForce {
    private final List<Face> faces = new ArrayList<>();

    private record Face(int instance, int triangle, Vector3 corner, Vector3 toSecond, Vector3 toThird, Vector3 front) {}

    /** Where a ray crosses the plane of a triangle. */
    record Crossing(int instance, int triangle, double distance, double u, double v, double cosine) {
        /** Positive within the triangle. */
        double inset() {
            return Math.min(1 - u - v, Math.min(u, v));
        }

        boolean back() {
            return cosine > 0;
        }
    }

    BruteForce(List<Placement> placements) {
        for (int instance = 0; instance < placements.size(); instance++) {
            Mesh mesh = placements.get(instance).mesh();
            Matrix4 transform = placements.get(instance).transform();
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                Vector3 corner = mesh.position(mesh.indices()[3 * triangle]);
                Vector3 toSecond =
                        mesh.position(mesh.indices()[3 * triangle + 1]).sub(corner);
                Vector3 toThird =
                        mesh.position(mesh.indices()[3 * triangle + 2]).sub(corner);
                Vector3 front = transform.forNormals().direction(toSecond.cross(toThird));
                faces.add(new Face(
                        instance,
                        triangle,
                        transform.point(corner),
                        transform.direction(toSecond),
                        transform.direction(toThird),
                        front.mul(1 / front.length())));
            }
        }
    }

    /** Returns the crossings no farther outside their triangles than the margin, nearest first. */
    List<Crossing> crossings(Ray ray, double margin) {
        Vector3 origin = new Vector3(ray.originX, ray.originY, ray.originZ);
        Vector3 direction = new Vector3(ray.directionX, ray.directionY, ray.directionZ);
        List<Crossing> crossings = new ArrayList<>();
        for (Face face : faces) {
            Vector3 offset = origin.sub(face.corner);
            Vector3 normal = face.toSecond.cross(face.toThird);
            double determinant = direction.dot(normal);
            Crossing crossing = new Crossing(
                    face.instance,
                    face.triangle,
                    -offset.dot(normal) / determinant,
                    direction.dot(offset.cross(face.toThird)) / determinant,
                    direction.dot(face.toSecond.cross(offset)) / determinant,
                    direction.dot(face.front));
            if (crossing.inset() > -margin) {
                crossings.add(crossing);
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::distance));
        return crossings;
    }
}
