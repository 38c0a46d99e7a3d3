package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.internal.LruCache;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.List;

/** Keeps the code of the shaders used most recently. Thread-safe. */
final class ShaderCache {
    private static final int CAPACITY = 256;

    private final Kernels kernels;
    private final LruCache<Key, ShaderCode> recent = new LruCache<>(CAPACITY);

    private record Key(Program vertex, Program pixel, Shader.Coverage coverage, List<String> perDraw) {}

    ShaderCache(Kernels kernels) {
        this.kernels = kernels;
    }

    ShaderCode codeOf(Shader shader, List<String> perDraw) {
        Key key = new Key(shader.vertex(), shader.pixel(), shader.coverage(), perDraw);
        return recent.get(key, unused -> new ShaderCode(shader, perDraw, kernels));
    }

    ResolveCode codeOf(BoundProgram resolve) {
        return ResolveCode.of(resolve, kernels);
    }
}
