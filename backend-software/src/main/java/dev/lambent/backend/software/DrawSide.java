package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.kernels.BoundKernel;
import dev.lambent.kernels.Kernel;
import dev.lambent.program.Input;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One side of a draw. Its vertex kernel is bound when a triangle of it first shows. */
final class DrawSide {
    final DrawInstance instance;
    final BoundShader material;

    private final Shader shader;
    private final Pass pass;
    private volatile @Nullable Vertices vertices;

    /** A vertex kernel, and for each of its inputs where the mesh keeps it. */
    static final class Vertices {
        final BoundKernel kernel;
        final float[][] arrays;
        final int[] strides;
        final int[] components;

        /** The values of {@link BoundShader#perDraw}. */
        final float[] numbers;

        private Vertices(BoundKernel kernel, List<Input> inputs, Mesh mesh, float[] numbers) {
            this.numbers = numbers;
            this.kernel = kernel;
            arrays = new float[inputs.size()][];
            strides = new int[inputs.size()];
            components = new int[inputs.size()];
            for (int slot = 0; slot < arrays.length; slot++) {
                Input input = inputs.get(slot);
                Attribute attribute = mesh.attribute(input.name())
                        .orElseThrow(() -> new IllegalArgumentException("the mesh has no " + input.name()));
                arrays[slot] = mesh.values(attribute);
                strides[slot] = attribute.size();
                components[slot] = Objects.checkIndex(input.component(), attribute.size());
            }
        }
    }

    DrawSide(DrawInstance instance, Shader shader, BoundShader material, Pass pass) {
        this.shader = shader;
        this.instance = instance;
        this.material = material;
        this.pass = pass;
    }

    Vertices vertices() {
        Vertices known = vertices;
        if (known == null) {
            Kernel kernel = material.ready().code().vertex;
            BoundKernel bound = kernel.bind(instance.draw.bindVertex(shader, pass));
            float[] numbers = new float[material.perDraw.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = (float) shader.bindings().uniform(material.perDraw.get(i));
            }
            known = new Vertices(bound, kernel.program().inputs(), instance.draw.mesh(), numbers);
            vertices = known;
        }
        return known;
    }
}
