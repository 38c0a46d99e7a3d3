package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.internal.Log;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * All of a material that shapes its shaders. Materials that differ only in their numbers are of one kind, so any number of
 * colours is assembled and compiled once.
 *
 * @param opaque whether the opacity is 1
 * @param colored whether the mesh has vertex colours
 */
public record MaterialKind(ReflectionModel model, Structure structure, boolean opaque, boolean colored) {
    private static final Log LOG = Log.of(MaterialKind.class);

    private static final String PREFIX = "material:";

    /** Makes the shaders of one use, such as the picture or a shadow map. Equal ones make equal shaders. */
    public interface Assembler {
        /** Returns what it assembles with. */
        CompileContext context();

        /** Returns the shaders of a kind of material, which lack its numbers. */
        Appearance assemble(MaterialKind kind);

        /** Returns the shaders of a material, for meshes with or without vertex colours. */
        default Appearance of(Material material, boolean colored) {
            return context().derive(new Shaders(this, material, colored));
        }
    }

    BoundMaterial bind(Binder binder) {
        return new BoundMaterial(model, structure.arguments(PREFIX, binder), binder);
    }

    Material example() {
        return Material.of(model.name()).withValues(structure.example);
    }

    /** Returns whether a material shows what lies behind it, by blending or as glass. */
    public static boolean isSeeThrough(Material material, boolean colored, CompileContext context) {
        return context.derive(new SeeThrough(context.derive(new Split(material, colored, context)).kind, context));
    }

    static Parts split(Material material, boolean colored, CompileContext context) {
        return context.derive(new Split(material, colored, context));
    }

    record Parts(MaterialKind kind, Bindings numbers) {}

    private record Split(Material material, boolean colored, CompileContext context) implements Derivation<Parts> {
        @Override
        public Parts compute() {
            Schema schema = new Schema(context.plugins());
            ReflectionModel model = schema.check(material);
            Values values = material.values();
            List<Parameter<?>> parameters = schema.parameters(material);
            Bindings.Builder numbers = Bindings.builder();
            Structure.bind(PREFIX, values, parameters, context.origin(), numbers);
            return new Parts(
                    new MaterialKind(model, new Structure(values, parameters), BoundMaterial.isOpaque(values), colored),
                    numbers.build());
        }
    }

    private record SeeThrough(MaterialKind kind, CompileContext context) implements Derivation<Boolean> {
        @Override
        public Boolean compute() {
            ShaderParts parts = new ShaderParts(context, kind.colored);
            MappedSurface surface = kind.bind(parts.binder).at(parts.pixel);
            return Medium.isIn(surface)
                    || surface.material.coverage(kind.colored) == Shader.Coverage.BLENDED
                    || Guard.call(kind.model, () -> kind.model.transmit(surface))
                            .isPresent();
        }
    }

    private record Template(Assembler assembler, MaterialKind kind) implements Derivation<Appearance> {
        @Override
        public Appearance compute() {
            return LOG.timed(
                    () -> "assembled a " + kind.model.name() + " material with "
                            + assembler.getClass().getSimpleName(),
                    () -> assembler.assemble(kind));
        }
    }

    private record Shaders(Assembler assembler, Material material, boolean colored) implements Derivation<Appearance> {
        @Override
        public Appearance compute() {
            CompileContext context = assembler.context();
            Parts parts = context.derive(new Split(material, colored, context));
            Appearance template = context.derive(new Template(assembler, parts.kind));
            UnaryOperator<Shader> withNumbers = shader -> Shader.of(
                    shader.vertex(),
                    shader.pixel(),
                    shader.coverage(),
                    shader.bindings().with(parts.numbers));
            return new Appearance(
                    withNumbers.apply(template.front()),
                    withNumbers.apply(template.back()),
                    template.showsBack(),
                    template.medium().map(withNumbers));
        }
    }
}
