package dev.lambent.conformance;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameter values that a plugin is tried with. */
final class Cases {
    static final long SEED = 1975;

    /** Stands in for an infinite end of a range, unless the default is larger. */
    private static final double FAR = 1e4;

    private static final int MIXTURES = 12;

    private final Subject subject;
    private final double brightest;
    private final List<Parameter<?>> free;

    private Cases(Subject subject, double brightest) {
        this.subject = subject;
        this.brightest = brightest;
        free = subject.plugin().parameters().stream()
                .filter(parameter -> !subject.held().names().contains(parameter.name()))
                .filter(parameter -> parameter.type() != Parameter.Type.DATA)
                .toList();
    }

    /** Returns the cases whose colours are reflectances, from 0 to 1. */
    static Cases of(Subject subject) {
        return new Cases(subject, 1);
    }

    /** Returns the cases whose colours go as high as they are allowed to. */
    static Cases withBrightColors(Subject subject) {
        return new Cases(subject, FAR);
    }

    /** Returns the defaults, with what is held or required. */
    Values base() {
        Values values = subject.held();
        for (Parameter<?> parameter : free) {
            if (parameter.isRequired() || parameter.type() == Parameter.Type.IMAGES) {
                values = with(values, parameter, typical(parameter));
            }
        }
        return values;
    }

    /** Returns the defaults, then each end of each range alone, then mixtures of ends and of values between. */
    List<Values> all() {
        Values base = base();
        Set<Values> cases = new LinkedHashSet<>(List.of(base));
        for (Parameter<?> parameter : free) {
            ends(parameter).forEach(end -> cases.add(with(base, parameter, end)));
        }
        cases.add(each(parameter -> ends(parameter).get(0)));
        cases.add(each(parameter -> ends(parameter).get(ends(parameter).size() - 1)));
        Random random = new Random(SEED);
        for (int i = 0; i < MIXTURES; i++) {
            cases.add(each(parameter -> anyEnd(parameter, random)));
            cases.add(each(parameter -> between(parameter, random)));
        }
        return List.copyOf(cases);
    }

    /** Returns the defaults as constants, the defaults as uniforms, and values near them: the cases worth a picture. */
    List<Values> few() {
        Random random = new Random(SEED);
        return Stream.of(base(), each(this::typical), each(parameter -> near(parameter, random)))
                .distinct()
                .toList();
    }

    /** Tries some cases, and names the one that fails. A plugin may refuse any but the base with an error of its own. */
    void attempt(List<Values> cases, Consumer<Values> trial) {
        Values base = base();
        for (Values values : cases) {
            try {
                trial.accept(values);
            } catch (RuntimeException thrown) {
                boolean refusal = thrown instanceof LambentException && thrown.getCause() == null;
                if (!refusal || values.equals(base)) {
                    throw free.isEmpty() ? thrown : Verdict.failed("with " + Words.of(values), thrown);
                }
            }
        }
    }

    void attemptAll(Consumer<Values> trial) {
        attempt(all(), trial);
    }

    private Values each(Function<Parameter<?>, Value> choice) {
        Values values = subject.held();
        for (Parameter<?> parameter : free) {
            values = with(values, parameter, choice.apply(parameter));
        }
        return values;
    }

    /** Returns the settings that give some values under a prefix. Images and maps have no text, and are left out. */
    static Settings asSettings(String prefix, Values values) {
        Settings settings = Settings.NONE;
        for (String name : values.names()) {
            Value value = values.get(name).orElseThrow();
            if (value instanceof Value.Row row) {
                settings = settings.with(
                        prefix + name,
                        row.values().stream().map(Numbers::format).collect(Collectors.joining(",")));
            } else if (value instanceof Value.Text text) {
                settings = settings.with(prefix + name, text.text());
            } else if (value instanceof Value.Flag flag) {
                settings = settings.with(prefix + name, Boolean.toString(flag.on()));
            }
        }
        return settings;
    }

    private static Values with(Values values, Parameter<?> parameter, Value value) {
        return values.with(parameter.name(), value, Origin.NONE);
    }

    Value typical(Parameter<?> parameter) {
        return switch (parameter.type()) {
            case IMAGES -> new Value.Images(List.of(Specimens.gradient()));
            case MAP -> new Value.Maps(List.of(TextureMap.of(Specimens.blueGradient())));
            case TABLE ->
                new Value.Row(Stream.of(0.2, 0.4, 0.6, 0.8)
                        .map(number -> clamp(parameter, number))
                        .toList());
            default -> parameter.defaultValue();
        };
    }

    private List<Value> ends(Parameter<?> parameter) {
        return switch (parameter.type()) {
            case NUMBER, COLOR, NUMBERS ->
                List.of(
                        row(parameter, usual -> low(parameter, usual)),
                        row(parameter, usual -> clamp(parameter, 0)),
                        row(parameter, usual -> high(parameter, usual)));
            case POINT -> List.of(Value.Row.of(0, 0, 0), Value.Row.of(FAR, FAR, -FAR));
            case DIRECTION -> List.of(Value.Row.of(0, 1, 0), Value.Row.of(1, 0, 0), Value.Row.of(0, 0, -1));
            case FLAG -> List.of(new Value.Flag(false), new Value.Flag(true));
            case WORD ->
                parameter.words().isEmpty()
                        ? List.of(parameter.defaultValue())
                        : parameter.words().stream().<Value>map(Value.Text::new).toList();
            default -> List.of(typical(parameter));
        };
    }

    private Value anyEnd(Parameter<?> parameter, Random random) {
        List<Value> ends = ends(parameter);
        return ends.get(random.nextInt(ends.size()));
    }

    private Value between(Parameter<?> parameter, Random random) {
        return switch (parameter.type()) {
            // The cube gathers values about the default, yet reaches both ends.
            case NUMBER, COLOR, NUMBERS ->
                row(parameter, usual -> {
                    double end = random.nextBoolean() ? low(parameter, usual) : high(parameter, usual);
                    return clamp(parameter, usual + (end - usual) * StrictMath.pow(random.nextDouble(), 3));
                });
            case POINT, DIRECTION -> row(parameter, usual -> usual + random.nextGaussian());
            default -> anyEnd(parameter, random);
        };
    }

    private Value near(Parameter<?> parameter, Random random) {
        return parameter.isNumeric()
                ? row(parameter, usual -> clamp(parameter, usual * (0.7 + 0.2 * random.nextDouble()) + 0.1))
                : anyEnd(parameter, random);
    }

    private static Value row(Parameter<?> parameter, UnaryOperator<Double> fromDefault) {
        return new Value.Row(((Value.Row) parameter.defaultValue())
                .values().stream()
                        .map(fromDefault)
                        .map(number -> parameter.isWhole() ? Math.rint(number) : number)
                        .toList());
    }

    private static double low(Parameter<?> parameter, double usual) {
        return Double.isFinite(parameter.min()) ? parameter.min() : Math.min(-FAR, -10 * Math.abs(usual));
    }

    private double high(Parameter<?> parameter, double usual) {
        if (parameter.type() == Parameter.Type.COLOR) {
            return clamp(parameter, brightest);
        }
        return Double.isFinite(parameter.max()) ? parameter.max() : Math.max(FAR, 10 * Math.abs(usual));
    }

    private static double clamp(Parameter<?> parameter, double number) {
        return Math.max(parameter.min(), Math.min(parameter.max(), number));
    }
}
