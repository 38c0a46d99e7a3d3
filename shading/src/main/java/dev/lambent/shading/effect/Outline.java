package dev.lambent.shading.effect;

import dev.lambent.effect.Buffer;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Lines where one object meets another or the background, where a surface has a crease, and where it passes in front of
 * itself. They are found in ids, normals and depths (Saito and Takahashi, 1990), at twice the picture's size to be smooth.
 */
public final class Outline implements ImageEffect {

    private static final Parameter<Vec3> COLOR = Parameter.color("color", 0, "Colour of the lines");
    private static final Parameter<Scalar> WIDTH =
            Parameter.number("width", 1.5, "Width of the lines in pixels").between(0.5, 16);
    private static final Parameter<Scalar> ANGLE = Parameter.number(
                    "angle", 40, "Degrees from which a crease gets a line; 180 draws none")
            .between(0, 180);

    private static final int DETAIL = 2;

    /** A line grows from its edge along this many axes. */
    private static final int DIRECTIONS = 4;

    /** A step in depth counts from this many times the slope beside it, plus this share of the distance. */
    private static final double SLOPES = 4;

    private static final double DISTANCE_SHARE = 0.003;

    @Override
    public String name() {
        return "outline";
    }

    @Override
    public String description() {
        return "Lines along silhouettes and creases";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLOR, WIDTH, ANGLE);
    }

    @Override
    public Pixel apply(Arguments effect, Buffers buffers) {
        Buffer ids = buffers.output("id", DETAIL);
        Buffer normals = buffers.output("normal", DETAIL);
        Buffer depths = buffers.output("depth", DETAIL);
        Scalar leastCosine = effect.get(ANGLE).toRadians().cos().sub(1e-4);
        Buffer edges = buffers.pass(ids.size(), uv -> {
            Scalar edge = Scalar.ZERO;
            for (Vec2 axis : List.of(Vec2.of(1, 0), Vec2.of(0, 1))) {
                Vec2 step = axis.mul(ids.texelSize());
                Bool other = ids.texel(uv)
                        .sub(ids.texel(uv.add(step)))
                        .xyz()
                        .lengthSquared()
                        .greaterThan(1e-6);
                Bool crease =
                        normal(normals, uv).dot(normal(normals, uv.add(step))).lessThan(leastCosine);
                edge = edge.max(other.or(crease).or(isStep(depths, uv, step)).select(1, 0));
            }
            return Vec4.of(Vec3.all(edge), edge);
        });
        Buffer lines = buffers.pass(
                ids.size(), uv -> widened(edges, uv, effect.get(WIDTH).mul(DETAIL)));
        // An edge lies half a texel after the texel that holds it, so the pixel is averaged from that far back.
        Scalar coverage = Scalar.ZERO;
        for (Vec2 corner : List.of(Vec2.of(0, 0), Vec2.of(-1, 0), Vec2.of(0, -1), Vec2.of(-1, -1))) {
            coverage = coverage.add(lines.interpolate(buffers.uv().add(corner.mul(ids.texelSize())))
                    .x()
                    .mul(0.25));
        }
        return buffers.here().mix(Pixel.plain(effect.get(COLOR)), coverage);
    }

    private static Vec3 normal(Buffer normals, Vec2 uv) {
        return normals.texel(uv).xyz().mul(2).add(-1).normalize();
    }

    private static Bool isStep(Buffer depths, Vec2 uv, Vec2 step) {
        IntFunction<Scalar> at = index -> depths.texel(uv.add(step.mul(index))).x();
        Scalar beside = at.apply(0)
                .sub(at.apply(-1))
                .abs()
                .max(at.apply(2).sub(at.apply(1)).abs());
        return at.apply(1)
                .sub(at.apply(0))
                .abs()
                .greaterThan(beside.mul(SLOPES).add(at.apply(0).mul(DISTANCE_SHARE)));
    }

    /** Returns how much of a texel a line of some texels' width covers, from the nearest edge in eight directions. */
    private static Vec4 widened(Buffer edges, Vec2 uv, Scalar width) {
        Scalar reach = width.add(1).mul(0.5);
        Scalar covered = Loop.repeat(reach.sub(1), 16, edges.texel(uv).x().mul(width.min(1)), (index, nearer) -> {
            Scalar most = nearer;
            for (int turn = 0; turn < 2 * DIRECTIONS; turn++) {
                Vec2 axis = Vec2.of(
                        Math.rint(StrictMath.cos(Math.PI * turn / DIRECTIONS)),
                        Math.rint(StrictMath.sin(Math.PI * turn / DIRECTIONS)));
                Vec2 offset = axis.mul(index.add(1));
                Scalar edge = edges.texel(uv.add(offset.mul(edges.texelSize()))).x();
                most = most.max(edge.mul(reach.sub(offset.length()).saturate()));
            }
            return most;
        });
        return Vec4.of(Vec3.all(covered), covered);
    }
}
