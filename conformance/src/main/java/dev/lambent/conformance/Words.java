package dev.lambent.conformance;

import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Words the numbers of a failing case. */
final class Words {
    private static final MathContext DIGITS = new MathContext(5);

    private Words() {}

    static String of(double number) {
        return Double.isFinite(number)
                ? Numbers.format(new BigDecimal(number).round(DIGITS).doubleValue())
                : Double.toString(number);
    }

    static String of(Vector3 vector) {
        return row(DoubleStream.of(vector.x(), vector.y(), vector.z()));
    }

    static String of(Color color) {
        return row(channels(color));
    }

    static String of(float[] numbers) {
        return row(channels(numbers));
    }

    static String of(Values values) {
        return values.names().isEmpty()
                ? "the defaults"
                : values.names().stream()
                        .map(name -> name + "=" + of(values.get(name).orElseThrow()))
                        .collect(Collectors.joining(" "));
    }

    private static String of(Value value) {
        if (value instanceof Value.Row row) {
            List<Double> numbers = row.values();
            return numbers.size() == 1
                    ? of(numbers.get(0))
                    : row(numbers.stream().mapToDouble(Double::doubleValue));
        }
        if (value instanceof Value.Text text) {
            return text.text();
        }
        if (value instanceof Value.Data data) {
            return data.file().name();
        }
        return value instanceof Value.Flag flag ? Boolean.toString(flag.on()) : "(an image)";
    }

    static DoubleStream channels(Color color) {
        return DoubleStream.of(color.red(), color.green(), color.blue());
    }

    static DoubleStream channels(float[] numbers) {
        return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]);
    }

    private static String row(DoubleStream numbers) {
        return numbers.mapToObj(Words::of).collect(Collectors.joining(", ", "[", "]"));
    }
}
