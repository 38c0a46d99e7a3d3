package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.internal.LruCache;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;

/** Keeps the code of the shaders used most recently. Thread-safe. */
final class ShaderCache {
    private static final int CAPACITY = 256;

    private final Kernels kernels;
    private final LruCache<Key, ShaderCode> recent = new LruCache<>(CAPACITY);

    private record Key(Program vertex, Program pixel, Shader.Coverage coverage) {}

    ShaderCache(Kernels kernels) {
        this.kernels = kernels;
    }

    ShaderCode codeOf(Shader shader) {
        Key key = new Key(shader.vertex(), shader.pixel(), shader.coverage());
        return recent.get(key, unused -> new ShaderCode(shader, kernels));
    }

    ResolveCode codeOf(BoundProgram resolve) {
        return ResolveCode.of(resolve, kernels);
    }
}
