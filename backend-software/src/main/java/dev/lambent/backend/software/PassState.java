package dev.lambent.backend.software;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pass, with what its draws need looked up. */
final class PassState {
    final Pass pass;
    final SampleGrid grid;
    final ColorBuffer[] canvases;

    /** The pass's resolve program, if it has one. */
    final @Nullable ResolveCode resolve;

    final DrawInstance[] instances;

    /** The sides of the draws, the front of draw n at 2n and its back at 2n + 1; null where culled. */
    private final @Nullable DrawSide[] surfaces;

    final List<BoundShader> materials;

    /** How many triangles come before each draw; the last entry counts all. */
    final long[] firstTriangles;

    PassState(Pass pass, ShaderCache shaders, Map<Mesh, Meshlets> meshes) {
        this.pass = pass;
        grid = new SampleGrid(pass.size(), pass.samples());
        canvases = IntStream.range(0, pass.images())
                .mapToObj(index -> new ColorBuffer(pass, index))
                .toArray(ColorBuffer[]::new);
        resolve = pass.resolve().map(shaders::codeOf).orElse(null);
        if (pass.output() == Pass.Output.DEPTH && pass.samples() != 1) {
            throw new LambentException("a depth pass takes 1 sample, not " + pass.samples());
        }
        List<Draw> draws = pass.draws();
        instances = new DrawInstance[draws.size()];
        surfaces = new DrawSide[2 * draws.size()];
        firstTriangles = new long[draws.size() + 1];
        ShaderTable table = new ShaderTable(pass, shaders);
        materials = table.materials;
        for (int i = 0; i < instances.length; i++) {
            Draw draw = draws.get(i);
            instances[i] = new DrawInstance(draw, i, pass, meshes.computeIfAbsent(draw.mesh(), Meshlets::new));
            firstTriangles[i + 1] = firstTriangles[i] + draw.mesh().triangleCount();
            for (int side = 0; side < 2; side++) {
                Shader shader = (side == 0 ? draw.front() : draw.back()).orElse(null);
                if (shader != null) {
                    surfaces[2 * i + side] = new DrawSide(instances[i], shader, table.of(shader), pass);
                }
            }
        }
    }

    long triangleCount() {
        return firstTriangles[instances.length];
    }

    DrawSide surface(int index) {
        return requireNonNull(surfaces[index]);
    }
}
