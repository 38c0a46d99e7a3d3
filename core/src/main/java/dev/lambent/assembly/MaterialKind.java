package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.fit.Analysis;
import dev.lambent.internal.Log;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Material;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All of a material that shapes its shaders. Materials that differ only in their numbers are of one kind, so any number of
 * colours is assembled and compiled once.
 *
 * @param opaque whether the opacity is 1
 * @param colored whether the mesh has vertex colours
 * @param shape the numbers that shape lobes which are fitted to it, by their uniforms' names
 */
public record MaterialKind(
        ReflectionModel model, Structure structure, boolean opaque, boolean colored, Map<String, Double> shape) {
    private static final Log LOG = Log.of(MaterialKind.class);

    private static final String PREFIX = "material:";

    /** Makes the shaders of one use, such as the picture or a shadow map. Equal ones make equal shaders. */
    public interface Assembler {
        /** Returns what it assembles with. */
        CompileContext context();

        /** Returns whether its shaders may read lobes that are fitted to a material. */
        default boolean fitsLobes() {
            return false;
        }

        /** Returns the shaders of a kind of material, which lack its numbers. */
        Appearance assemble(MaterialKind kind);

        /** Returns the shaders of a material, for meshes with or without vertex colours. */
        default Appearance of(Material material, boolean colored) {
            return context().derive(new Shaders(this, material, colored));
        }
    }

    /** The example's numbers are bound for a fit to read; a material's own replace them. */
    BoundMaterial bind(Binder binder) {
        NestedMaterials.checkBehaviour(model, structure.example, binder.context());
        Structure.bind(
                PREFIX,
                structure.example,
                new Schema(binder.plugins()).parameters(example()),
                binder.context().origin(),
                binder.bindings());
        return new BoundMaterial(model, structure.arguments(PREFIX, binder), binder);
    }

    Material example() {
        return Material.of(model.name()).withValues(structure.example);
    }

    /** Returns whether a material shows what lies behind it, by blending or as glass. */
    public static boolean isSeeThrough(Material material, boolean colored, CompileContext context) {
        return context.derive(new SeeThrough(context.derive(new Split(material, colored, context)).kind, context));
    }

    static Parts split(Material material, boolean colored, boolean fitsLobes, CompileContext context) {
        Parts parts = context.derive(new Split(material, colored, context));
        MaterialKind kind = parts.kind;
        Set<String> shaping = fitsLobes ? context.derive(new ShapingNumbers(kind, context)) : Set.of();
        if (shaping.isEmpty()) {
            return parts;
        }
        Map<String, Double> shape = new HashMap<>();
        shaping.forEach(name -> shape.put(name, parts.numbers.uniform(name)));
        // The fit reads those numbers from the example.
        Structure own = kind.structure.withExample(material.values());
        return new Parts(new MaterialKind(kind.model, own, kind.opaque, colored, shape), parts.numbers);
    }

    /** The uniforms that a fit depends on. A model with quick ways of its own needs none. */
    private record ShapingNumbers(MaterialKind kind, CompileContext context) implements Derivation<Set<String>> {
        @Override
        public Set<String> compute() {
            ShaderParts parts = new ShaderParts(context, kind.colored);
            Set<String> names = new HashSet<>();
            LitLayers.split(new LitSurface(kind.model, kind.bind(parts.binder).at(parts.pixel)))
                    .forEach(lit -> addShaping(lit, names));
            names.removeIf(name -> !name.startsWith(PREFIX));
            return names;
        }

        private static void addShaping(LitSurface lit, Set<String> names) {
            for (boolean highlight : lit.needsFit() ? List.of(false, true) : List.<Boolean>of()) {
                Analysis analysis = lit.analysis(highlight);
                names.addAll(analysis.shapingUniforms());
                analysis.shapingMaps().stream()
                        .map(parameter -> parameter.within(lit.surface().path()))
                        .filter(lit.surface().material.arguments::has)
                        .forEach(parameter -> names.add(Bindings.componentName(PREFIX + parameter.name(), 0)));
            }
        }
    }

    record Parts(MaterialKind kind, Bindings numbers) {}

    private record Split(Material material, boolean colored, CompileContext context) implements Derivation<Parts> {
        @Override
        public Parts compute() {
            Schema schema = context.derive(new Schema.Shared(context.plugins()));
            List<Parameter<?>> parameters = schema.checkedParameters(material);
            ReflectionModel model = schema.model(material);
            Values values = material.values();
            Bindings.Builder numbers = Bindings.builder();
            Structure.bind(PREFIX, values, parameters, context.origin(), numbers);
            MaterialKind kind = new MaterialKind(
                    model, new Structure(values, parameters), BoundMaterial.isOpaque(values), colored, Map.of());
            return new Parts(context.derive(new Interned(kind)), numbers.build());
        }
    }

    /** The first of some equal kinds stands for them all, which saves memory and comparisons. */
    private record Interned(MaterialKind kind) implements Derivation<MaterialKind> {
        @Override
        public MaterialKind compute() {
            return kind;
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

    /** The shaders of a kind. One that reads no number of the material, as for a shadow, serves all materials as it is. */
    private record Shared(Appearance appearance, Set<Shader> readingNumbers) {
        Shader with(Shader shader, Bindings numbers) {
            return readingNumbers.contains(shader) ? shader.with(numbers) : shader;
        }
    }

    private record Template(Assembler assembler, MaterialKind kind) implements Derivation<Shared> {
        @Override
        public Shared compute() {
            Appearance all = LOG.timed(
                    () -> "assembled a " + kind.model.name() + " material with "
                            + assembler.getClass().getSimpleName(),
                    () -> assembler.assemble(kind));
            return new Shared(
                    all,
                    Stream.concat(Stream.of(all.front(), all.back()), all.medium().stream())
                            .filter(Template::readsNumbers)
                            .collect(Collectors.toSet()));
        }

        private static boolean readsNumbers(Shader shader) {
            return Stream.of(shader.pixel(), shader.vertex())
                    .flatMap(program -> program.uniforms().stream())
                    .anyMatch(uniform -> uniform.startsWith(PREFIX));
        }
    }

    private record Shaders(Assembler assembler, Material material, boolean colored) implements Derivation<Appearance> {
        @Override
        public Appearance compute() {
            CompileContext context = assembler.context();
            Parts parts = split(material, colored, assembler.fitsLobes(), context);
            Shared shared = context.derive(new Template(assembler, parts.kind));
            Appearance template = shared.appearance;
            return shared.readingNumbers.isEmpty()
                    ? template
                    : new Appearance(
                            shared.with(template.front(), parts.numbers),
                            shared.with(template.back(), parts.numbers),
                            template.showsBack(),
                            template.medium().map(shader -> shared.with(shader, parts.numbers)));
        }
    }
}
