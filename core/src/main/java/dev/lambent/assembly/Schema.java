package dev.lambent.assembly;

import dev.lambent.display.FogModel;
import dev.lambent.effect.ImageEffect;
import dev.lambent.internal.LruCache;
import dev.lambent.internal.Names;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Ordered;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves the plugins that a scene names, and checks its values against their parameters. */
public final class Schema {
    private static final int LAYOUTS_KEPT = 64;
    private static final Value BLANK = Value.Row.of();
    private static final Value NO_MAPS = new Value.Maps(List.of());

    private final Plugins plugins;

    private final LruCache<Layout, Checked> checked = new LruCache<>(LAYOUTS_KEPT);
    private final LruCache<String, List<Parameter<String>>> parts = new LruCache<>(LAYOUTS_KEPT);

    /**
     * What is known of a layout that has no bad key.
     *
     * @param given the parameters that it sets
     */
    private record Checked(List<Parameter<?>> given, boolean hasEffects) {}

    /** A material without its numbers and images. It decides which parameters there are, and which effects are on. */
    private record Layout(String model, Map<String, Value> words) {

        static Layout of(Material material) {
            Map<String, Value> words = new HashMap<>();
            for (String name : material.values().names()) {
                Value value = material.values().get(name).orElseThrow();
                words.put(name, value instanceof Value.Text || value.equals(NO_MAPS) ? value : BLANK);
            }
            return new Layout(material.type(), words);
        }
    }

    /** The schema that all materials of a scene share. */
    record Shared(Plugins plugins) implements Derivation<Schema> {

        @Override
        public Schema compute() {
            return new Schema(plugins);
        }
    }

    /** Creates a schema of some plugins. */
    public Schema(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Returns the key of a parameter's map. */
    public static String mapKey(Parameter<?> parameter) {
        return parameter.name() + "Map";
    }

    /** Returns a model's first colour, which is the colour of the surface. */
    public static Optional<Parameter<?>> surfaceColor(ReflectionModel model) {
        return Submaterial.colorParameter(model);
    }

    /** Returns a material's reflection model. */
    public ReflectionModel model(Material material) {
        return plugin(ReflectionModel.KIND, material, "model");
    }

    ShadingMode shading(Material material) {
        Value name = CommonParameters.SHADING.valueIn(material.values());
        return plugins.get(
                ShadingMode.KIND, ((Value.Text) name).text(), material.values().origin("shading"));
    }

    /** Returns a light's plugin. */
    public LightSource source(Light light) {
        return plugin(LightSource.KIND, light, "type");
    }

    /** Returns a map's plugin. */
    public TextureSource source(TextureMap map) {
        return plugin(TextureSource.KIND, map, "type");
    }

    FogModel model(Fog fog) {
        return plugin(FogModel.KIND, fog, "type");
    }

    /** Returns an effect's plugin. */
    public ImageEffect plugin(Effect effect) {
        return plugin(ImageEffect.KIND, effect, "type");
    }

    private <P extends Plugin> P plugin(Kind<P> kind, Configured<?> use, String key) {
        return plugins.get(kind, use.type(), use.values().origin(key));
    }

    /** Returns every parameter that a material can set, with maps and with those of nested materials. */
    public List<Parameter<?>> parameters(Material material) {
        List<Parameter<?>> all = ownParameters(material);
        NestedMaterials.all(material, this)
                .forEach((path, part) -> ownParameters(part).forEach(parameter -> all.add(parameter.within(path))));
        return all;
    }

    /** Returns those that are not of a nested material. */
    public List<Parameter<?>> ownParameters(Material material) {
        List<Parameter<?>> declared = join(model(material).parameters(), CommonParameters.ofMaterial());
        for (SurfaceEffect effect : plugins.all(SurfaceEffect.KIND)) {
            List<String> taken = declared.stream().map(Parameter::name).toList();
            effect.parameters().stream()
                    .filter(parameter -> !taken.contains(parameter.name()))
                    .forEach(declared::add);
        }
        List<Parameter<?>> all = withNamed(declared, material.values());
        for (Parameter<?> parameter : List.copyOf(all)) {
            if (parameter.isMappable()) {
                all.add(Parameter.map(mapKey(parameter), "Multiplies " + parameter.name()));
            }
        }
        // The lighting module is useful without any shading mode.
        return plugins.all(ShadingMode.KIND).isEmpty()
                ? all
                : join(all, parameters(shading(material), material.values()));
    }

    /** Returns every parameter that a light can set. */
    public List<Parameter<?>> parameters(Light light) {
        return withNamed(join(source(light).parameters(), CommonParameters.ofLight()), light.values());
    }

    /** Returns every parameter that a map can set. */
    public List<Parameter<?>> parameters(TextureMap map) {
        List<Parameter<?>> all = join(
                join(source(map).parameters(), CommonParameters.ofMap()),
                mapping(map).parameters());
        return withNamed(all, map.values());
    }

    /** Returns every parameter that some values can set on a plugin that takes only its own. */
    public List<Parameter<?>> parameters(Plugin plugin, Values values) {
        return withNamed(plugin.parameters(), values);
    }

    /** Returns parameters with those of the plugins that they name, and that those name in turn. */
    private List<Parameter<?>> withNamed(List<Parameter<?>> declared, Values values) {
        List<Parameter<?>> all = new ArrayList<>(declared);
        for (int i = 0; i < all.size(); i++) {
            Parameter<?> parameter = all.get(i);
            if (parameter
                            .kind()
                            .filter(kind -> !kind.equals(ReflectionModel.KIND))
                            .isPresent()
                    && parameter.valueIn(values) instanceof Value.Text name
                    && !name.text().isEmpty()) {
                plugins
                        .get(parameter.kind().orElseThrow(), name.text(), values.origin(parameter.name()))
                        .parameters()
                        .stream()
                        .filter(named ->
                                all.stream().noneMatch(known -> known.name().equals(named.name())))
                        .forEachOrdered(all::add);
            }
        }
        return all;
    }

    TextureMapping mapping(TextureMap map) {
        String name = ((Value.Text) CommonParameters.MAPPING.valueIn(map.values())).text();
        return plugins.get(
                TextureMapping.KIND,
                name.isEmpty() ? source(map).defaultMapping() : name,
                map.values().origin(CommonParameters.MAPPING.name()));
    }

    /** Returns the effects that a material's values turn on. */
    List<SurfaceEffect> effects(Values values) {
        return Ordered.sort(plugins.all(SurfaceEffect.KIND)).stream()
                .filter(effect -> effect.parameters().stream().limit(1).anyMatch(first -> isSet(first, values)))
                .toList();
    }

    private static boolean isSet(Parameter<?> parameter, Values values) {
        return Stream.of(parameter.name(), mapKey(parameter))
                .flatMap(key -> values.get(key).stream())
                .anyMatch(value -> !value.equals(NO_MAPS));
    }

    /** A key of an effect that is not turned on would do nothing. */
    private void checkEffects(Material material) {
        Values values = material.values();
        List<SurfaceEffect> active = effects(values);
        Set<String> used = Stream.concat(Stream.of(model(material)), active.stream())
                .flatMap(plugin -> plugin.parameters().stream())
                .map(Parameter::name)
                .collect(Collectors.toSet());
        for (SurfaceEffect effect : plugins.all(SurfaceEffect.KIND)) {
            for (Parameter<?> parameter : effect.parameters()) {
                String first = effect.parameters().get(0).name();
                if (isSet(parameter, values)
                        && !used.contains(parameter.name())
                        && !values.names().contains(first)) {
                    throw values.origin(parameter.name())
                            .error(parameter.name() + " has no effect without \"" + first + "\"");
                }
            }
        }
    }

    /** Returns every parameter that a fog can set. */
    public List<Parameter<?>> parameters(Fog fog) {
        return withNamed(join(model(fog).parameters(), CommonParameters.ofFog()), fog.values());
    }

    private static List<Parameter<?>> join(List<Parameter<?>> first, List<Parameter<?>> second) {
        List<Parameter<?>> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** Returns a material's model, or throws a located error if the material has a bad name, key or value. */
    public ReflectionModel check(Material material) {
        Collection<Material> parts = NestedMaterials.all(material, this).values();
        checkOwn(material);
        for (Material part : parts) {
            checkOwn(part);
            NestedMaterials.checkKeys(material, part);
        }
        return model(material);
    }

    /** Checks a material, and returns the parameters that it sets, or some more. */
    List<Parameter<?>> checkedParameters(Material material) {
        if (partsOf(material).isEmpty()) {
            return checkOwn(material).given;
        }
        check(material);
        return parameters(material);
    }

    /** Returns whether a material turns on an effect. */
    boolean hasEffects(Material material) {
        return checkKeys(withoutParts(material)).hasEffects;
    }

    private Checked checkOwn(Material material) {
        Material own = withoutParts(material);
        Checked known = checkKeys(own);
        known.given.forEach(parameter -> checkValue(own.values(), parameter));
        return known;
    }

    private List<Parameter<String>> partsOf(Material material) {
        return parts.get(material.type(), type -> Submaterial.parametersOf(model(material)));
    }

    private Material withoutParts(Material material) {
        Material own = material;
        for (Parameter<String> name : partsOf(material)) {
            Optional<Value> given = material.values().get(name.name());
            own = own.withoutNested(name.name());
            own = given.isPresent() ? own.with(name.name(), given.get()) : own;
        }
        return own;
    }

    private Checked checkKeys(Material own) {
        return checked.get(Layout.of(own), layout -> {
            List<Parameter<?>> parameters = ownParameters(own);
            check(own, parameters);
            checkEffects(own);
            parameters.removeIf(parameter -> !own.values().names().contains(parameter.name()));
            return new Checked(List.copyOf(parameters), !effects(own.values()).isEmpty());
        });
    }

    void check(Light light) {
        check(light, parameters(light));
    }

    void check(TextureMap map) {
        check(map, parameters(map));
    }

    void check(Fog fog) {
        check(fog, parameters(fog));
    }

    /** Throws a located error if values do not suit a plugin that takes only its own parameters. */
    public void check(Plugin plugin, Values values) {
        check(plugin.name(), values, parameters(plugin, values));
    }

    private void check(Configured<?> use, List<Parameter<?>> parameters) {
        check(use.type(), use.values(), parameters);
    }

    private void check(String type, Values values, List<Parameter<?>> parameters) {
        List<String> known = parameters.stream().map(Parameter::name).toList();
        for (String name : values.names()) {
            if (!known.contains(name)) {
                throw values.origin(name)
                        .error(type + " has no parameter \"" + name + "\"; " + Names.suggest(name, known));
            }
        }
        for (Parameter<?> parameter : parameters) {
            if (values.names().contains(parameter.name())) {
                checkValue(values, parameter);
            } else if (parameter.isRequired()) {
                throw values.origin().error(type + " needs \"" + parameter.name() + "\"");
            }
        }
    }

    private void checkValue(Values values, Parameter<?> parameter) {
        if (parameter.valueIn(values) instanceof Value.Maps maps) {
            maps.layers().forEach(this::check);
        }
    }
}
