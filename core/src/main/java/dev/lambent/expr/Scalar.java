package dev.lambent.expr;

import dev.lambent.program.Op;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** One float of the language. Each method records an operation and returns its result. Angles are in radians. */
@API(status = API.Status.STABLE)
public final class Scalar extends Expr<Scalar> {
    /** The constant 0. */
    public static final Scalar ZERO = of(0);

    /** The constant 1. */
    public static final Scalar ONE = of(1);

    private static final double LN_2 = 0.6931471805599453;
    private static final int LARGEST_MULTIPLIED_POWER = 16;

    final Node node;

    Scalar(Node node) {
        this.node = node;
    }

    /** Returns a constant. */
    public static Scalar of(double value) {
        return new Scalar(new Node.Constant((float) value));
    }

    @Override
    public List<Scalar> components() {
        return List.of(this);
    }

    @Override
    Scalar rebuild(IntFunction<Scalar> component) {
        return component.apply(0);
    }

    private Scalar apply(Op op) {
        return new Scalar(Folding.apply(op, node));
    }

    private Scalar apply(Op op, Scalar other) {
        return new Scalar(Folding.apply(op, node, other.node));
    }

    private Bool compare(Op op, Scalar other) {
        return new Bool((yes, no) -> new Scalar(Folding.apply(op, node, other.node, yes.node, no.node)));
    }

    /** Returns the sum. */
    public Scalar add(Scalar other) {
        return apply(Op.ADD, other);
    }

    /** Returns the sum. */
    public Scalar add(double other) {
        return add(of(other));
    }

    /** Returns the difference. */
    public Scalar sub(Scalar other) {
        return apply(Op.SUB, other);
    }

    /** Returns the difference. */
    public Scalar sub(double other) {
        return sub(of(other));
    }

    /** Returns the product. */
    public Scalar mul(Scalar other) {
        return apply(Op.MUL, other);
    }

    /** Returns the product. */
    public Scalar mul(double other) {
        return mul(of(other));
    }

    /** Returns the quotient. */
    public Scalar div(Scalar other) {
        return apply(Op.DIV, other);
    }

    /** Returns this value times the reciprocal of the divisor. */
    public Scalar div(double other) {
        return mul(1 / other);
    }

    /** Returns the lesser value. */
    public Scalar min(Scalar other) {
        return apply(Op.MIN, other);
    }

    /** Returns the lesser value. */
    public Scalar min(double other) {
        return min(of(other));
    }

    /** Returns the greater value. */
    public Scalar max(Scalar other) {
        return apply(Op.MAX, other);
    }

    /** Returns the greater value. */
    public Scalar max(double other) {
        return max(of(other));
    }

    /** Returns this value limited to a range. */
    public Scalar clamp(double low, double high) {
        return max(low).min(high);
    }

    /** Returns this value with its sign changed. */
    public Scalar negate() {
        return apply(Op.NEGATE);
    }

    /** Returns the absolute value. */
    public Scalar abs() {
        return apply(Op.ABS);
    }

    /** Returns the square root of a value that is not negative. */
    public Scalar sqrt() {
        return apply(Op.SQRT);
    }

    /** Returns the greatest whole number that is not above this value. */
    public Scalar floor() {
        return apply(Op.FLOOR);
    }

    /** Returns 2 to the power of this value; a result under 1e-24 may come out as 0. */
    public Scalar exp2() {
        return apply(Op.EXP2);
    }

    /** Returns the base-2 logarithm of a positive, finite value. */
    public Scalar log2() {
        return apply(Op.LOG2);
    }

    /** Returns the sine; accuracy falls beyond a few hundred radians. */
    public Scalar sin() {
        return apply(Op.SIN);
    }

    /** Returns the cosine; accuracy falls beyond a few hundred radians. */
    public Scalar cos() {
        return apply(Op.COS);
    }

    /** Returns this value less its floor. */
    public Scalar fract() {
        return sub(floor());
    }

    /** Returns this value times itself. */
    public Scalar square() {
        return mul(this);
    }

    /** Returns 1 minus this value. */
    public Scalar oneMinus() {
        return ONE.sub(this);
    }

    /** Returns 1 divided by this value. */
    public Scalar reciprocal() {
        return ONE.div(this);
    }

    /** Returns e to the power of this value. */
    public Scalar exp() {
        return mul(1 / LN_2).exp2();
    }

    /** Returns the natural logarithm of a positive, finite value. */
    public Scalar log() {
        return log2().mul(LN_2);
    }

    /** Returns this angle in degrees converted to radians. */
    public Scalar toRadians() {
        return mul(Math.PI / 180);
    }

    /** Returns the angle of the point (x, this), from -pi to pi. It is 0 at the origin. */
    public Scalar atan2(Scalar x) {
        return apply(Op.ATAN2, x);
    }

    /** Returns the arc cosine; values beyond -1..1 count as the nearer end. */
    public Scalar acos() {
        return oneMinus().mul(add(1)).max(0).sqrt().atan2(this);
    }

    /** Returns this value to a power. A base that is not positive gives 0, or 1 if the exponent is 0. */
    public Scalar pow(Scalar exponent) {
        Scalar atZero = exponent.equalTo(ZERO).select(ONE, ZERO);
        return greaterThan(0).select(log2().mul(exponent).exp2(), atZero);
    }

    /** Returns this value to a constant power, like {@link #pow(Scalar)} but cheaper for small whole exponents. */
    public Scalar pow(double exponent) {
        if (exponent < 1 || exponent > LARGEST_MULTIPLIED_POWER || exponent != Math.rint(exponent)) {
            return pow(of(exponent));
        }
        Scalar result = ONE;
        Scalar power = max(0);
        for (int bits = (int) exponent; bits > 0; bits >>= 1) {
            result = (bits & 1) == 1 ? result.mul(power) : result;
            power = power.square();
        }
        return result;
    }

    /** Returns 0 up to the low edge, 1 from the high edge on, and a smooth cubic between. */
    public Scalar smoothstep(Scalar low, Scalar high) {
        Scalar t = sub(low).div(high.sub(low)).saturate();
        return t.square().mul(t.mul(-2).add(3));
    }

    /** Returns whether this value is below the other. */
    public Bool lessThan(Scalar other) {
        return compare(Op.IF_LESS, other);
    }

    /** Returns whether this value is below the other. */
    public Bool lessThan(double other) {
        return lessThan(of(other));
    }

    /** Returns whether this value is below or equal to the other. */
    public Bool atMost(Scalar other) {
        return compare(Op.IF_AT_MOST, other);
    }

    /** Returns whether this value is below or equal to the other. */
    public Bool atMost(double other) {
        return atMost(of(other));
    }

    /** Returns whether this value is above the other. */
    public Bool greaterThan(Scalar other) {
        return other.lessThan(this);
    }

    /** Returns whether this value is above the other. */
    public Bool greaterThan(double other) {
        return greaterThan(of(other));
    }

    /** Returns whether this value is above or equal to the other. */
    public Bool atLeast(Scalar other) {
        return other.atMost(this);
    }

    /** Returns whether this value is above or equal to the other. */
    public Bool atLeast(double other) {
        return atLeast(of(other));
    }

    /** Returns whether this value is equal to the other. */
    public Bool equalTo(Scalar other) {
        return compare(Op.IF_EQUAL, other);
    }

    /** Returns whether this value is equal to the other. */
    public Bool equalTo(double other) {
        return equalTo(of(other));
    }
}
