package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import java.util.List;

/** Two materials side by side, too finely to be told apart: each covers a share of the surface. */
public final class Mix implements LayeredModel {
    private static final Parameter<String> FIRST =
            Submaterial.parameter("first", "lambert", "The material where amount is 0");
    private static final Parameter<String> SECOND =
            Submaterial.parameter("second", "metal", "The material where amount is 1");
    private static final Parameter<Scalar> AMOUNT =
            Parameter.number("amount", 0.5, "Share of the second material").between(0, 1);

    @Override
    public String name() {
        return "mix";
    }

    @Override
    public String description() {
        return "A blend of two materials, by a number or a map";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, SECOND, AMOUNT);
    }

    @Override
    public Submaterial layers(Surface surface) {
        return Submaterial.of(surface, FIRST).mix(Submaterial.of(surface, SECOND), surface.get(AMOUNT));
    }
}
