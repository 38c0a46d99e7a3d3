package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the materials that are nested in one, and refuses what they set in vain. */
public final class NestedMaterials {
    /** What concerns an object as a whole, or light that is no reflection. */
    private static final List<Parameter<?>> OF_WHOLE = List.of(
            CommonParameters.SHADING,
            CommonParameters.DOUBLE_SIDED,
            CommonParameters.AMBIENT,
            CommonParameters.CUTOFF,
            CommonParameters.EXTINCTION,
            CommonParameters.HALO,
            CommonParameters.OCCLUSION,
            CommonParameters.TESSELLATION);

    private static final String REMEDY = "; set it on the outermost material";

    private NestedMaterials() {}

    /** Returns the material that a parameter holds. */
    public static Material in(Material outer, Parameter<?> name) {
        // Reports a value that is no name.
        Value model = name.valueIn(outer.values());
        return outer.nested(name.name(), ((Value.Text) model).text());
    }

    /**
     * Returns the materials at every depth by their paths, each before those that it holds.
     *
     * @throws dev.lambent.diagnostics.LambentException if there are more than {@link Material#MOST_NESTED}
     */
    public static Map<String, Material> all(Material material, Schema schema) {
        return all(material, schema.model(material), schema);
    }

    /** Takes the model as given, since it need not be installed. */
    static Map<String, Material> all(Material material, ReflectionModel model, Schema schema) {
        Map<String, Material> found = new LinkedHashMap<>();
        collect(material, model, "", schema, found, material.values().origin());
        return found;
    }

    private static void collect(
            Material material,
            ReflectionModel model,
            String prefix,
            Schema schema,
            Map<String, Material> found,
            Origin origin) {
        for (Parameter<String> name : Submaterial.parametersOf(model)) {
            if (found.size() == Material.MOST_NESTED) {
                throw origin.error(
                        "a material can hold at most " + Material.MOST_NESTED + " others, at all depths together");
            }
            Material part = in(material, name);
            found.put(prefix + name.name(), part);
            collect(part, schema.model(part), prefix + name.name() + ".", schema, found, origin);
        }
    }

    /** Refuses a key of the whole object in a nested material, unless the outermost has the same value. */
    static void checkKeys(Material outermost, Material part) {
        for (Parameter<?> parameter : OF_WHOLE) {
            for (String key : List.of(parameter.name(), Schema.mapKey(parameter))) {
                Optional<Value> value = part.values().get(key);
                if (value.isPresent() && !value.equals(outermost.values().get(key))) {
                    throw part.values().origin(key).error("a nested material cannot have its own " + key + REMEDY);
                }
            }
        }
    }

    /** Refuses what shows only once plugins are called. */
    static void checkBehaviour(ReflectionModel model, Values values, CompileContext context) {
        if (!Submaterial.parametersOf(model).isEmpty()) {
            MappedSurface surface =
                    new BoundMaterial(model, values, new Binder(context)).at(new ShaderParts(context, false).pixel);
            check(Material.of(model.name()).withValues(values), surface, new Schema(context.plugins()));
        }
    }

    private static void check(Material outer, Surface surface, Schema schema) {
        ReflectionModel model = schema.model(outer);
        for (Parameter<String> name : Submaterial.parametersOf(model)) {
            Material part = in(outer, name);
            Surface inner = Guard.call(model, () -> Submaterial.surfaceOf(surface, name));
            for (SurfaceEffect effect : schema.effects(part.values())) {
                if (!Guard.call(effect, () -> onlyTilts(effect, inner))) {
                    Parameter<?> first = effect.parameters().get(0);
                    throw inner.origin(first)
                            .error("in a nested material, " + first.name() + " must do no more than tilt the normal"
                                    + REMEDY);
                }
            }
            check(part, inner, schema);
            if (!(model instanceof LayeredModel)) {
                Guard.call(model, () -> lost(model, surface, Submaterial.of(surface, name)))
                        .ifPresent(what -> {
                            throw surface.origin(name)
                                    .error(model.name() + " takes only the reflection of " + name.name() + ", not "
                                            + what);
                        });
            }
        }
    }

    private static boolean onlyTilts(SurfaceEffect effect, Surface surface) {
        Vec3 toLight = surface.point().view();
        return effect.displacement(surface).isEmpty()
                && effect.shift(surface).equals(surface.point())
                && isAlways(1, effect.selfShadow(surface, toLight))
                && isAlways(0, effect.translucency(surface, toLight))
                && isAlways(0, effect.radiance(surface));
    }

    /** Returns what a part has that a model which is not layered does not pass on. */
    private static Optional<String> lost(ReflectionModel model, Surface surface, Submaterial part) {
        if (!isAlways(1, part.opacity())) {
            return Optional.of("its opacity");
        }
        if (part.transmit().isPresent() && model.transmit(surface).isEmpty()) {
            return Optional.of("its transmission");
        }
        boolean ownOnly = model.emit(surface)
                .components()
                .equals(surface.get(CommonParameters.EMISSION).components());
        return ownOnly && !isAlways(0, part.emit()) ? Optional.of("its emission") : Optional.empty();
    }

    private static boolean isAlways(double number, Expr<?> value) {
        return value.components().stream().allMatch(each -> each.isConstant() && each.evaluate()[0] == number);
    }
}
