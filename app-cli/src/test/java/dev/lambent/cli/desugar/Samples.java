package dev.lambent.cli.desugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Uses lambdas and records in many ways, and lists what comes of them. */
public final class Samples implements Supplier<List<Object>> {

    private final long offset = 1L << 40;

    record Everything(
            boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, List<String> list) {}

    record Nothing() {}

    interface Greeter {
        String name();

        default Supplier<String> greeting(double height) {
            return () -> name() + height;
        }
    }

    private double shifted(double value) {
        return value + (double) offset;
    }

    private static Everything everything(float f, double d, String text) {
        return new Everything(true, (byte) -2, 'c', (short) 4, 5, -6L << 33, f, d, text, List.of("x"));
    }

    @Override
    public List<Object> get() {
        long wide = 7;
        List<String> sink = new ArrayList<>();
        Consumer<String> dropping = sink::add;
        dropping.accept("kept");
        Function<Integer, Object> unboxingAndWidening = this::shifted;
        ToDoubleFunction<Character> character = Character::charValue;
        ToLongFunction<Character> widened = Long::valueOf;
        IntFunction<int[]> array = int[]::new;
        Function<String, StringBuilder> constructor = StringBuilder::new;
        ToIntFunction<List<Integer>> generic = list -> list.get(0);
        IntUnaryOperator unboxedResult = List.of(8, 9)::get;
        Greeter greeter = () -> "name" + wide + offset;
        return List.of(
                sink,
                unboxingAndWidening.apply(3),
                character.applyAsDouble('a'),
                widened.applyAsLong('b'),
                array.apply(3).length,
                constructor.apply("made").toString(),
                generic.applyAsInt(List.of(4)),
                unboxedResult.applyAsInt(1),
                greeter.greeting(1.5).get(),
                Stream.generate(() -> (Runnable) () -> {}).limit(2).distinct().count(),
                everything(1.5f, 2.5, null).hashCode(),
                everything(1.5f, 2.5, "t").toString(),
                everything(Float.NaN, Double.NaN, null).equals(everything(Float.NaN, Double.NaN, null)),
                everything(0f, 0, "t").equals(everything(-0f, 0, "t")),
                everything(0, 0.0, "t").equals(everything(0, -0.0, "t")),
                everything(0, 0, "t").equals(everything(0, 0, null)),
                Objects.equals(everything(0, 0, "t"), null),
                new Nothing().equals(new Nothing()),
                new Nothing().hashCode());
    }
}
