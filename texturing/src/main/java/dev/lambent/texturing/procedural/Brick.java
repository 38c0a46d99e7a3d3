package dev.lambent.texturing.procedural;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.texture.Lookup;
import dev.lambent.texture.TextureSource;
import java.util.List;

/** Bricks in a running bond: 0 in the mortar and 1 on a brick. With black and white it is their height map too. */
public final class Brick implements TextureSource {
    private static final Parameter<Vec3> FIRST = Patterns.first(new Color(0.5, 0.48, 0.44));
    private static final Parameter<Vec3> SECOND = Patterns.second(new Color(0.42, 0.11, 0.055));
    private static final Parameter<Scalar> COLUMNS =
            Parameter.number("columns", 4, "Bricks across a unit").between(0.001, 1e6);
    private static final Parameter<Scalar> ROWS =
            Parameter.number("rows", 10, "Bricks up a unit").between(0.001, 1e6);
    private static final Parameter<Scalar> MORTAR = Parameter.number(
                    "mortar", 0.15, "Width of a joint, as a share of a row")
            .between(0, 1);
    private static final Parameter<Scalar> BEVEL = Parameter.number(
                    "bevel", 0.03, "Width of a brick's sloping edge, as a share of a row")
            .between(0, 1);
    private static final Parameter<Scalar> VARIATION = Parameter.number(
                    "variation", 0.35, "How much darker a brick may be")
            .between(0, 1);

    @Override
    public String name() {
        return "brick";
    }

    @Override
    public String description() {
        return "Bricks and mortar";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND, COLUMNS, ROWS, MORTAR, BEVEL, VARIATION);
    }

    @Override
    public Vec4 sample(Arguments map, Lookup at) {
        Scalar y = at.point().y().mul(map.get(ROWS));
        Scalar x = at.point().x().mul(map.get(COLUMNS)).add(y.floor().mul(0.5));
        Scalar aspect = map.get(COLUMNS).div(map.get(ROWS));
        Scalar onBrick = face(x, map.get(MORTAR).mul(aspect), map.get(BEVEL).mul(aspect))
                .mul(face(y, map.get(MORTAR), map.get(BEVEL)));
        Scalar luck = Scalar.of(0.5)
                .mix(
                        GradientNoise.hash(x.floor(), y.floor()),
                        Patterns.visibility(Patterns.spread(x).max(Patterns.spread(y))));
        return Patterns.blend(
                map.get(FIRST), map.get(SECOND).mul(luck.mul(map.get(VARIATION)).oneMinus()), onBrick);
    }

    /** The joints straddle whole numbers. */
    private static Scalar face(Scalar x, Scalar joint, Scalar bevel) {
        return Patterns.pulses(
                x.sub(joint.mul(0.5)),
                joint.oneMinus().max(0),
                Patterns.spread(x).max(bevel));
    }
}
