package dev.lambent.assembly;

import static java.util.Objects.requireNonNull;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.plugin.Resources;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Collects the values that one shader reads. Names count up, so shaders of one structure get equal programs. */
final class Binder implements Resources {
    private final CompileContext context;
    private final Bindings.Builder bindings = Bindings.builder();
    private final Map<SamplerKey, Sampler> samplers = new HashMap<>();
    private final IdentityHashMap<float[], String> tables = new IdentityHashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();

    private record SamplerKey(Texture texture, Wrap wrapX, Wrap wrapY) {}

    Binder(CompileContext context) {
        this.context = context;
    }

    CompileContext context() {
        return context;
    }

    Bindings.Builder bindings() {
        return bindings;
    }

    @Override
    public Scalar uniform(double value) {
        return uniform("u", value);
    }

    Scalar uniform(String label, double value) {
        return row(label, List.of(value)).get(0);
    }

    /** Returns uniforms named after a label, which a GLSL function takes as one argument of that name. */
    List<Scalar> row(String label, List<Double> values) {
        int use = labels.merge(label, 1, Integer::sum);
        String name = rowName(label, use);
        bindings.row(name, values.stream().mapToDouble(Double::doubleValue).toArray());
        return IntStream.range(0, values.size())
                .mapToObj(i -> Programs.uniform(name, i))
                .toList();
    }

    /** The mark keeps a label apart from the names in Uniforms. Uses count from 1. */
    static String rowName(String label, int use) {
        return label + "#" + (use == 1 ? "" : use);
    }

    @Override
    public UnaryOperator<Scalar> table(float[] values) {
        tables.putIfAbsent(values, "table#" + tables.size());
        String name = requireNonNull(tables.get(values));
        bindings.table(name, values);
        return index -> Programs.table(name, index);
    }

    @Override
    public Sampler sampler(Texture texture, Wrap wrapX, Wrap wrapY) {
        String name = "texture#" + samplers.size();
        return samplers.computeIfAbsent(new SamplerKey(texture, wrapX, wrapY), key -> {
            bindings.texture(name, texture);
            return Programs.sampler(new TextureSlot(name, wrapX, wrapY));
        });
    }

    @Override
    public <T> T derive(Derivation<T> work) {
        return context.derivations().get(work);
    }

    @Override
    public Plugins plugins() {
        return context.plugins();
    }
}
