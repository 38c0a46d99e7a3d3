package dev.lambent.program;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.math.Vector3;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Values for the uniforms, tables and textures that programs read by name. Immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class Bindings {
    /** Binds nothing. */
    public static final Bindings NONE = builder().build();

    final Map<String, Float> uniforms;
    final Map<String, float[]> tables;
    final Map<String, Texture> textures;

    private Bindings(Builder builder) {
        uniforms = Map.copyOf(builder.uniforms);
        tables = Map.copyOf(builder.tables);
        textures = Map.copyOf(builder.textures);
    }

    private Bindings(Map<String, Float> uniforms, Map<String, float[]> tables, Map<String, Texture> textures) {
        this.uniforms = uniforms;
        this.tables = tables;
        this.textures = textures;
    }

    /**
     * Returns what binds some uniforms to an array with a value for each, which it adopts. Its bindings share the names, so there
     * can be millions.
     */
    public static Function<float[], Bindings> ofUniforms(List<String> names) {
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        return values -> new Bindings(new PackedUniforms(places, values), Map.of(), Map.of());
    }

    /** Starts with nothing bound. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the value of a uniform.
     *
     * @throws IllegalStateException if it is not bound
     */
    public double uniform(String name) {
        Float value = uniforms.get(name);
        if (value == null) {
            throw new IllegalStateException("nothing is bound to " + name);
        }
        return value;
    }

    /** Returns the names of the uniforms. */
    public Set<String> uniformNames() {
        return Collections.unmodifiableSet(uniforms.keySet());
    }

    /** Returns whether it binds no table and no texture. */
    public boolean hasOnlyUniforms() {
        return tables.isEmpty() && textures.isEmpty();
    }

    /** Returns these bindings with some more, which win. */
    public Bindings with(Bindings more) {
        return more.hasOnlyUniforms()
                ? new Bindings(new OverlaidUniforms(uniforms, more.uniforms), tables, textures)
                : builder().add(this).add(more).build();
    }

    /** Returns the name of the uniform that holds one number of a row. */
    public static String componentName(String name, int component) {
        return name + "." + component;
    }

    static String sizeName(String texture) {
        return texture + ".size";
    }

    /** Collects bindings. */
    public static final class Builder {
        private final Map<String, Float> uniforms = new HashMap<>();
        private final Map<String, float[]> tables = new HashMap<>();
        private final Map<String, Texture> textures = new HashMap<>();

        private Builder() {}

        /** Binds all that some others do. */
        public Builder add(Bindings others) {
            uniforms.putAll(others.uniforms);
            tables.putAll(others.tables);
            textures.putAll(others.textures);
            return this;
        }

        /** Binds one uniform. */
        public Builder uniform(String name, double value) {
            uniforms.put(name, (float) value);
            return this;
        }

        /** Binds a row of uniforms, each under its {@link #componentName}. */
        public Builder row(String name, double... values) {
            for (int i = 0; i < values.length; i++) {
                uniform(componentName(name, i), values[i]);
            }
            return this;
        }

        /** Binds a row of three uniforms. */
        public Builder row(String name, Vector3 value) {
            return row(name, value.x(), value.y(), value.z());
        }

        /** Binds a table, which is adopted and must hold at least one entry. */
        public Builder table(String name, float[] values) {
            if (values.length == 0) {
                throw new IllegalArgumentException("the table " + name + " is empty");
            }
            tables.put(name, values);
            return this;
        }

        /** Binds a texture, and the uniforms that give its size. */
        public Builder texture(String name, Texture texture) {
            textures.put(name, texture);
            Image base = texture.levels().get(0);
            return textureSize(
                    name, base.width(), base.height(), texture.levels().size());
        }

        /** Binds only the uniforms that give a texture's size, for one that is yet to be drawn. */
        public Builder textureSize(String name, int width, int height, int levels) {
            return row(sizeName(name), width, height, levels);
        }

        /** Returns the bindings. */
        public Bindings build() {
            return new Bindings(this);
        }
    }
}
