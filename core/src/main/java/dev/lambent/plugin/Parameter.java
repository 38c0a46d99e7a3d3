package dev.lambent.plugin;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Declares one thing that a scene can set on a plugin. Validation, uniforms, {@code xMap} textures and help all derive
 * from it. Numbers reach the plugin as expressions, so one compiled program serves any values; flags, words and images
 * reach it as plain Java values and may change the program.
 *
 * @param <T> what the plugin receives
 */
@API(status = API.Status.STABLE)
public final class Parameter<T> {
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Value NO_FILE = new Value.Text("");

    /** What a parameter holds. */
    public enum Type {
        /** One number. */
        NUMBER,
        /** A linear colour: three numbers, one for a grey, or {@code #rrggbb}. */
        COLOR,
        /** A place in the world. */
        POINT,
        /** A direction, which the plugin receives with length 1. */
        DIRECTION,
        /** A fixed count of numbers. */
        NUMBERS,
        /** Any count of numbers. */
        TABLE,
        /** True or false. */
        FLAG,
        /** A word. */
        WORD,
        /** One or more image files. */
        IMAGES,
        /** A file that the plugin parses. */
        DATA,
        /** A texture map. */
        MAP
    }

    private final String name;
    private final Type type;
    private final Value defaultValue;
    private final String description;
    private final BiFunction<Value, List<Scalar>, T> reader;
    private double min = -ANY;
    private double max = ANY;
    private List<String> words = List.of();
    private boolean required;
    private boolean abbreviated;
    private boolean vectors;
    private boolean whole;
    private @Nullable Kind<?> kind;
    private @Nullable Gloss gloss;
    private @Nullable Parameter<T> declared;

    private Parameter(
            String name, Type type, Value defaultValue, String description, BiFunction<Value, List<Scalar>, T> reader) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.description = description;
        this.reader = reader;
    }

    /** Declares a number. */
    public static Parameter<Scalar> number(String name, double defaultValue, String description) {
        return new Parameter<>(name, Type.NUMBER, Value.Row.of(defaultValue), description, (value, row) -> row.get(0));
    }

    /** Declares a colour whose default is a grey. */
    public static Parameter<Vec3> color(String name, double defaultGray, String description) {
        return triple(name, Type.COLOR, new Vector3(defaultGray, defaultGray, defaultGray), description)
                .between(0, ANY);
    }

    /** Declares a colour. */
    public static Parameter<Vec3> color(String name, Color defaultValue, String description) {
        return triple(
                        name,
                        Type.COLOR,
                        new Vector3(defaultValue.red(), defaultValue.green(), defaultValue.blue()),
                        description)
                .between(0, ANY);
    }

    /** Declares a place in the world. */
    public static Parameter<Vec3> point(String name, Vector3 defaultValue, String description) {
        return triple(name, Type.POINT, defaultValue, description);
    }

    /** Declares a direction. The plugin receives it with length 1. */
    public static Parameter<Vec3> direction(String name, Vector3 defaultValue, String description) {
        return triple(name, Type.DIRECTION, defaultValue, description);
    }

    /** Declares three numbers that are taken as they are. */
    public static Parameter<Vec3> vector(String name, Vector3 defaultValue, String description) {
        return triple(name, Type.NUMBERS, defaultValue, description);
    }

    private static Parameter<Vec3> triple(String name, Type type, Vector3 v, String description) {
        return new Parameter<>(
                name, type, Value.Row.of(v.x(), v.y(), v.z()), description, (value, row) -> Vec3.generate(row::get));
    }

    /** Declares as many numbers as the default has. */
    public static Parameter<List<Scalar>> numbers(String name, List<Double> defaultValue, String description) {
        return new Parameter<>(name, Type.NUMBERS, new Value.Row(defaultValue), description, (value, row) -> row);
    }

    /** Declares a list of any length, which the plugin receives as plain numbers. It is empty by default. */
    public static Parameter<List<Double>> table(String name, String description) {
        return new Parameter<>(
                name, Type.TABLE, Value.Row.of(), description, (value, row) -> ((Value.Row) value).values());
    }

    /** Declares a flag. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Parameter<>(
                name, Type.FLAG, new Value.Flag(defaultValue), description, (value, row) -> ((Value.Flag) value).on());
    }

    /**
     * Declares the name of another plugin, whose own parameters can then be set beside it. Empty names none. A reflection
     * model that names another in this way holds a whole material, whose keys are {@link #within} this one.
     */
    public static Parameter<String> plugin(String name, Kind<?> kind, String defaultValue, String description) {
        Parameter<String> parameter = word(name, defaultValue, description);
        parameter.kind = kind;
        return parameter;
    }

    /** Declares three numbers, of which a scene may give one for all, or only the first two. */
    public static Parameter<Vec3> perAxis(String name, double defaultValue, String description) {
        Parameter<Vec3> parameter = vector(name, new Vector3(defaultValue, defaultValue, defaultValue), description);
        parameter.abbreviated = true;
        return parameter;
    }

    /** Declares any word. */
    public static Parameter<String> word(String name, String defaultValue, String description) {
        return new Parameter<>(
                name,
                Type.WORD,
                new Value.Text(defaultValue),
                description,
                (value, row) -> ((Value.Text) value).text());
    }

    /** Declares one of some words; the first is the default. */
    public static Parameter<String> choice(String name, List<String> words, String description) {
        Parameter<String> parameter = word(name, words.get(0), description);
        parameter.words = List.copyOf(words);
        return parameter;
    }

    /** Declares {@code file}: the image or images that a scene names. There are none by default. */
    public static Parameter<List<Image>> file(String description) {
        return new Parameter<>(
                "file",
                Type.IMAGES,
                new Value.Images(List.of()),
                description,
                (value, row) -> ((Value.Images) value).images());
    }

    /**
     * Declares a file that the plugin receives parsed. Lambent finds it beside the scene, keeps it within the asset root,
     * and parses it once. It has no default: make it {@link #required()}, or ask {@link Arguments#has} first.
     *
     * @param parser makes an immutable value of the bytes; what it throws is reported with the file's name
     */
    public static <T> Parameter<T> data(String name, Function<DataFile, T> parser, String description) {
        return new Parameter<>(name, Type.DATA, NO_FILE, description, (value, row) -> {
            if (!(value instanceof Value.Data data)) {
                throw new LambentException("\"" + name + "\" needs a file");
            }
            return data.file().parse(parser);
        });
    }

    /** Declares a map that multiplies no other parameter, such as a normal map. Its name ends in {@code Map}. */
    public static Parameter<List<TextureMap>> map(String name, String description) {
        return new Parameter<>(
                name, Type.MAP, new Value.Maps(List.of()), description, (value, row) -> ((Value.Maps) value).layers());
    }

    /** Returns this parameter with a range for each of its numbers. An end may be infinite. */
    public Parameter<T> between(double low, double high) {
        Parameter<T> copy = copy();
        copy.min = low;
        copy.max = high;
        return copy;
    }

    /** Returns this parameter with a least value for each of its numbers. */
    public Parameter<T> atLeast(double low) {
        return between(low, ANY);
    }

    /** Returns this parameter as one that a scene must set. */
    public Parameter<T> required() {
        Parameter<T> copy = copy();
        copy.required = true;
        return copy;
    }

    /** Returns these numbers as vectors in the world, three by three, which turn when the scene does. */
    public Parameter<T> asVectors() {
        Parameter<T> copy = copy();
        copy.vectors = true;
        return copy;
    }

    /** Returns whether its numbers are places or vectors in the world. */
    public boolean turnsWithScene() {
        return vectors || type == Type.POINT || type == Type.DIRECTION;
    }

    /**
     * Returns this number as the width of the highlight. Without this, it counts as that if most of the models that have a
     * parameter of its name say so.
     */
    public Parameter<T> as(Gloss form) {
        Parameter<T> copy = copy();
        copy.gloss = form;
        return copy;
    }

    /** Returns the way in which it states the width of the highlight, if it does. */
    public Optional<Gloss> gloss() {
        return Optional.ofNullable(gloss);
    }

    /** Returns a copy that takes only whole numbers, such as a count. */
    public Parameter<T> whole() {
        Parameter<T> copy = copy();
        copy.whole = true;
        return copy;
    }

    /** Returns whether it takes only whole numbers. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns this parameter as a material holds it for one nested in it: {@code base.roughness} within {@code base}. */
    @API(status = API.Status.EXPERIMENTAL)
    public Parameter<T> within(String path) {
        if (path.isEmpty()) {
            return this;
        }
        Parameter<T> copy = copy(path + "." + name);
        copy.declared = declared();
        return copy;
    }

    /** Returns the parameter as its plugin declares it, whatever it is {@link #within}. */
    @API(status = API.Status.EXPERIMENTAL)
    public Parameter<T> declared() {
        return declared == null ? this : declared;
    }

    private Parameter<T> copy() {
        return copy(name);
    }

    private Parameter<T> copy(String name) {
        Parameter<T> copy = new Parameter<>(name, type, defaultValue, description, reader);
        copy.min = min;
        copy.max = max;
        copy.words = words;
        copy.required = required;
        copy.abbreviated = abbreviated;
        copy.vectors = vectors;
        copy.whole = whole;
        copy.kind = kind;
        copy.gloss = gloss;
        return copy;
    }

    /** Returns the key in a scene file. */
    public String name() {
        return name;
    }

    /** Returns what it holds. */
    public Type type() {
        return type;
    }

    /** Returns the value that applies when none is set. */
    public Value defaultValue() {
        return defaultValue;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Returns the least number allowed, which may be infinite. */
    public double min() {
        return min;
    }

    /** Returns the greatest number allowed, which may be infinite. */
    public double max() {
        return max;
    }

    /** Returns the words allowed; empty if any is, or if this is no word. */
    public List<String> words() {
        return words;
    }

    /** Returns the kind of plugin that it names, if it names one. */
    public Optional<Kind<?>> kind() {
        return Optional.ofNullable(kind);
    }

    boolean isAbbreviated() {
        return abbreviated;
    }

    /** Returns whether a scene must set it. */
    public boolean isRequired() {
        return required;
    }

    /** Returns whether the plugin receives expressions rather than plain Java values. */
    public boolean isNumeric() {
        return defaultValue instanceof Value.Row && type != Type.TABLE;
    }

    /** Returns whether a material can vary it over a surface, with the key {@code name() + "Map"}. */
    public boolean isMappable() {
        return type == Type.NUMBER || type == Type.COLOR;
    }

    /**
     * Returns this parameter's value, or its default, in its one standard form: a colour as three linear numbers, a
     * direction with length 1.
     *
     * @throws LambentException that names the place, if the value has the wrong type or is out of range
     */
    public Value valueIn(Values values) {
        ParameterReads.note(this);
        return new ValueCheck(this, values.origin(name))
                .standardize(values.get(name).orElse(defaultValue));
    }

    /**
     * Returns what the plugin receives.
     *
     * @param value the result of {@link #valueIn}
     * @param numbers expressions for its numbers, if it {@linkplain #isNumeric() has any}
     */
    public T present(Value value, List<Scalar> numbers) {
        ParameterReads.note(this);
        T presented = reader.apply(value, numbers);
        if (presented instanceof Expr<?> expression) {
            expression.named(name);
        }
        return presented;
    }

    /** One declaration at one path is one parameter. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter<?> parameter
                && declared() == parameter.declared()
                && name.equals(parameter.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
