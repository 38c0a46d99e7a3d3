package dev.lambent.scene;

import org.apiguardian.api.API;

/**
 * A reflection model with its parameters. Besides the model's own, every material takes the common ones, such as {@code
 * shading}, {@code emission} and {@code opacity}, and {@code xMap} for any number or colour {@code x}.
 *
 * <p>A material nested under the key {@code base} is held as its model's name under that key, and its values under paths
 * such as {@code base.roughness}.
 */
@API(status = API.Status.STABLE)
public final class Material extends Configured<Material> {
    /** For objects that name none: light grey plastic, seen from both sides. */
    public static final Material DEFAULT =
            of("blinn-phong").with("diffuse", 0.7).with("specular", 0.15).with("doubleSided", true);

    /** The most materials that one can hold, at all depths together. */
    @API(status = API.Status.EXPERIMENTAL)
    public static final int MOST_NESTED = 32;

    private final String name;

    private Material(String model, Values values, String name) {
        super(model, values);
        this.name = name;
    }

    /** Returns a material with every parameter of a model at its default. */
    public static Material of(String model) {
        return new Material(model, Values.NONE, "");
    }

    /** Returns a copy with a name for people to know it by. Materials that differ only in that are equal. */
    @API(status = API.Status.EXPERIMENTAL)
    public Material named(String label) {
        return new Material(type(), values(), label);
    }

    /** Returns what its file calls it, or empty text. */
    @API(status = API.Status.EXPERIMENTAL)
    public String name() {
        return name;
    }

    /** Returns a copy with a material nested under a key, in place of any that was there. */
    @API(status = API.Status.EXPERIMENTAL)
    public Material with(String name, Material part) {
        Values inner = part.values();
        Values all = withoutNested(name).values().with(name, new Value.Text(part.type()), inner.origin());
        for (String key : inner.names()) {
            all = all.with(name + "." + key, inner.get(key).orElseThrow(), inner.origin(key));
        }
        return withValues(all);
    }

    /** Returns the material nested under a key, given the model that it has if the key is not set. */
    @API(status = API.Status.EXPERIMENTAL)
    public Material nested(String name, String usualModel) {
        Values inner = Values.at(values().origin(name));
        for (String key : values().names()) {
            if (key.startsWith(name + ".")) {
                inner = inner.with(
                        key.substring(name.length() + 1), values().get(key).orElseThrow(), values().origin(key));
            }
        }
        return new Material(
                values().get(name).orElse(null) instanceof Value.Text model ? model.text() : usualModel, inner, "");
    }

    /** Returns a copy without the material nested under a key. */
    @API(status = API.Status.EXPERIMENTAL)
    public Material withoutNested(String name) {
        Values rest = values();
        for (String key : values().names()) {
            rest = key.equals(name) || key.startsWith(name + ".") ? rest.without(key) : rest;
        }
        return withValues(rest);
    }

    @Override
    public Material withValues(Values replacement) {
        return new Material(type(), replacement, name);
    }
}
