package dev.lambent.program;

import dev.lambent.internal.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The arithmetic of a program. The operands are called a, b, c and d. A later version may add operations, but only for new
 * methods of the language; a backend should refuse one that it does not know.
 */
@API(status = API.Status.EXPERIMENTAL)
public enum Op {
    /** The sum a + b. */
    ADD(2),
    /** The difference a - b. */
    SUB(2),
    /** The product of a and b. */
    MUL(2),
    /** The quotient a / b. */
    DIV(2),
    /** Gives a if it is below b, else b. */
    MIN(2),
    /** Gives a if it is above b, else b. */
    MAX(2),
    /** The opposite of a. */
    NEGATE(1),
    /** The absolute value. */
    ABS(1),
    /** The square root. */
    SQRT(1),
    /** Rounds down. */
    FLOOR(1),
    /** Two to the power of a. */
    EXP2(1),
    /** The base-2 logarithm. */
    LOG2(1),
    /** The sine, of radians. */
    SIN(1),
    /** The cosine, of radians. */
    COS(1),
    /** The angle of the point with y = a and x = b. */
    ATAN2(2),
    /** Gives c if a is below b, else d. */
    IF_LESS(4),
    /** Gives c if a is below or equal to b, else d. */
    IF_AT_MOST(4),
    /** Gives c if a equals b, else d. */
    IF_EQUAL(4);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** Returns the number of operands. */
    public int arity() {
        return arity;
    }

    /** Returns the operation on some numbers as text, such as {@code 1 / 0} or {@code sqrt(-2)}. */
    public String describe(float... operands) {
        List<String> words = IntStream.range(0, arity)
                .mapToObj(i -> Numbers.formatFloat(operands[i]))
                .toList();
        return switch (this) {
            case ADD -> String.join(" + ", words);
            case SUB -> String.join(" - ", words);
            case MUL -> String.join(" * ", words);
            case DIV -> String.join(" / ", words);
            default -> name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", words) + ")";
        };
    }

    /** Returns the result on plain numbers. This is the definition that compiled code approximates. */
    public float apply(float... operands) {
        float a = operands[0];
        float b = arity > 1 ? operands[1] : 0;
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case MIN -> a < b ? a : b;
            case MAX -> a > b ? a : b;
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> (float) Math.sqrt(a);
            case FLOOR -> (float) Math.floor(a);
            case EXP2 -> (float) StrictMath.pow(2, a);
            case LOG2 -> (float) (StrictMath.log(a) / StrictMath.log(2));
            case SIN -> (float) StrictMath.sin(a);
            case COS -> (float) StrictMath.cos(a);
            // Adding zero turns -0 into +0, so that the sign of a zero never matters.
            case ATAN2 -> (float) StrictMath.atan2(a + 0f, b + 0f);
            case IF_LESS -> operands[a < b ? 2 : 3];
            case IF_AT_MOST -> operands[a <= b ? 2 : 3];
            case IF_EQUAL -> operands[a == b ? 2 : 3];
        };
    }
}
