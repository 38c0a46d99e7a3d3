package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps the code of the shaders used most recently. Thread-safe. */
final class ShaderCache {
    private static final int CAPACITY = 256;

    private final Kernels kernels;
    private final Map<Key, ShaderCode> recent = new LinkedHashMap<>(16, 0.75f, true);

    private record Key(Program vertex, Program pixel, Shader.Coverage coverage) {}

    ShaderCache(Kernels kernels) {
        this.kernels = kernels;
    }

    synchronized ShaderCode codeOf(Shader shader) {
        Key key = new Key(shader.vertex(), shader.pixel(), shader.coverage());
        ShaderCode code = recent.computeIfAbsent(key, unused -> new ShaderCode(shader, kernels));
        if (recent.size() > CAPACITY) {
            recent.remove(recent.keySet().iterator().next());
        }
        return code;
    }

    ResolveCode codeOf(BoundProgram resolve) {
        return ResolveCode.of(resolve, kernels);
    }
}
