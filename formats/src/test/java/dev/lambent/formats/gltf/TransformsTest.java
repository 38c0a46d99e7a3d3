package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.formats.mesh.Poses;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TransformsTest {
    @Property(tries = 100, seed = "1")
    void aQuaternionTurnsAsRodriguesFormulaDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Vector3 axis = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
        Vector3 point = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        double angle = random.nextDouble(-7, 7);
        double length = random.nextDouble(0.1, 10);
        Vector3 part = axis.mul(length * Math.sin(angle / 2));
        double[] quaternion = {part.x(), part.y(), part.z(), length * Math.cos(angle / 2)};
        Vector3 expected = point.mul(Math.cos(angle))
                .add(axis.cross(point).mul(Math.sin(angle)))
                .add(axis.mul(axis.dot(point) * (1 - Math.cos(angle))));
        Matrix4 matrix = Poses.matrix(new double[3], quaternion, new double[] {1, 1, 1});
        assertThat(matrix.point(point).sub(expected).length()).isLessThan(1e-9);
    }
}
