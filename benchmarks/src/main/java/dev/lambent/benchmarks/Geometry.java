package dev.lambent.benchmarks;

import dev.lambent.geometry.Normals;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Generates what exhibits are made of, and fits models among them. */
final class Geometry {
    private static final int TEXTURE_SIDE = 1024;

    private Geometry() {}

    /** Returns a floor with a square of rings on it, each of {@code 4 * detail * detail} triangles. */
    static List<SceneObject> rings(int perSide, int detail) {
        List<SceneObject> objects = new ArrayList<>();
        Mesh ring = ring(2 * detail, detail);
        double step = 6.0 / perSide;
        for (int row = 0; row < perSide; row++) {
            for (int column = 0; column < perSide; column++) {
                Vector3 place = new Vector3((column + 0.5) * step - 3, 0.35 * step - 1, (row + 0.5) * step - 3);
                objects.add(SceneObject.of(ring, Material.DEFAULT)
                        .transformed(scaling(0.32 * step))
                        .transformed(Matrix4.rotation(new Vector3(40, 37.0 * objects.size(), 0)))
                        .transformed(Matrix4.translation(place)));
            }
        }
        objects.add(SceneObject.of(Shapes.plane(), Material.DEFAULT)
                .transformed(scaling(6))
                .transformed(Matrix4.translation(new Vector3(0, -1, 0))));
        return objects;
    }

    /** Returns a model's triangles, with normals, moved and scaled to fill the view. */
    static List<SceneObject> fitted(Scene model) {
        Bounds bounds = model.bounds();
        Matrix4 fit = Matrix4.translation(bounds.center().mul(-1)).then(scaling(3 / bounds.radius()));
        List<SceneObject> objects = model.objects().stream()
                .filter(object -> object.mesh().triangleCount() > 0 && bounds.radius() > 0)
                .map(object -> SceneObject.of(withNormals(object.mesh()), Material.DEFAULT)
                        .transformed(object.transform().then(fit)))
                .toList();
        if (objects.isEmpty()) {
            throw model.origin().error("has no triangles to compare");
        }
        return objects;
    }

    private static Mesh withNormals(Mesh mesh) {
        Mesh source = mesh.attributes().contains(Attribute.NORMAL) ? mesh : Normals.averaged(mesh, 180);
        return Mesh.builder(source.positions())
                .attribute(Attribute.NORMAL, source.values(Attribute.NORMAL))
                .indices(source.indices())
                .build();
    }

    private static Matrix4 scaling(double factor) {
        return Matrix4.scaling(new Vector3(factor, factor, factor));
    }

    private static Mesh ring(int along, int across) {
        int vertices = (along + 1) * (across + 1);
        FloatBuffer positions = FloatBuffer.allocate(3 * vertices);
        FloatBuffer normals = FloatBuffer.allocate(3 * vertices);
        FloatBuffer uvs = FloatBuffer.allocate(2 * vertices);
        IntBuffer corners = IntBuffer.allocate(6 * along * across);
        for (int i = 0; i <= along; i++) {
            double turn = 2 * Math.PI * i / along;
            Vector3 spine = new Vector3(StrictMath.cos(turn), 0, StrictMath.sin(turn));
            for (int j = 0; j <= across; j++) {
                double twist = 2 * Math.PI * j / across;
                Vector3 normal = spine.mul(StrictMath.cos(twist)).add(Vector3.UP.mul(StrictMath.sin(twist)));
                put(positions, spine.add(normal.mul(0.4)));
                put(normals, normal);
                uvs.put((float) i / along).put((float) j / across);
                if (i < along && j < across) {
                    int here = i * (across + 1) + j;
                    int next = here + across + 1;
                    corners.put(new int[] {here, here + 1, next, next, here + 1, next + 1});
                }
            }
        }
        return Mesh.builder(positions.array())
                .attribute(Attribute.NORMAL, normals.array())
                .attribute(Attribute.UV, uvs.array())
                .indices(corners.array())
                .build();
    }

    private static void put(FloatBuffer buffer, Vector3 vector) {
        buffer.put((float) vector.x()).put((float) vector.y()).put((float) vector.z());
    }

    /** Returns a texture of coloured tiles with a fine grain. */
    static Image tiles() {
        SplittableRandom random = new SplittableRandom(1);
        int[] colors =
                random.ints(16 * 16).map(rgb -> (rgb & 0x606060) | 0xff808080).toArray();
        int[] texels = new int[TEXTURE_SIDE * TEXTURE_SIDE];
        int tileSide = TEXTURE_SIDE / 16;
        for (int i = 0; i < texels.length; i++) {
            int tile = i / TEXTURE_SIDE / tileSide * 16 + i % TEXTURE_SIDE / tileSide;
            texels[i] = colors[tile] + 0x010101 * random.nextInt(16);
        }
        return Image.ofSrgb(TEXTURE_SIDE, TEXTURE_SIDE, texels);
    }
}
