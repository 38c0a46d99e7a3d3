import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/** Paint whose highlight changes colour as the light and the eye move apart. */
public final class Flop implements ReflectionModel {
    private static final Parameter<Vec3> DIFFUSE = Parameter.color("diffuse", 0.1, "Colour of the surface");
    private static final Parameter<Vec3> FACE = Parameter.color("face", 0.3, "The highlight, seen head on");
    private static final Parameter<Vec3> FLOP = Parameter.color("flop", 0.3, "The highlight, seen at a slant");
    private static final Parameter<Scalar> WIDTH =
            Parameter.number("width", 0.2, "Width of the highlight").between(0.01, 1);
    private static final Parameter<Scalar> TURN = Parameter.number(
                    "turn", 50, "The angle at which the change is complete")
            .between(5, 90);

    @Override
    public String name() {
        return "flop";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIFFUSE, FACE, FLOP, WIDTH, TURN);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        // The GGX distribution of facets, with the visibility term of Kelemen and Szirmay-Kalos (2001).
        Scalar a2 = surface.get(WIDTH).square();
        Scalar facets =
                a2.div(at.nDotH().square().mul(a2.sub(1)).add(1).square().mul(Math.PI));
        Scalar visibility = at.vDotH().max(0.01).square().mul(4).reciprocal();
        Scalar slant =
                at.vDotH().acos().smoothstep(Scalar.ZERO, surface.get(TURN).toRadians());
        Vec3 color = surface.get(FACE).mix(surface.get(FLOP), slant);
        // Schlick's approximation turns any colour white at a grazing angle.
        Vec3 highlight = color.mix(Vec3.ONE, at.vDotH().oneMinus().pow(5)).mul(facets.mul(visibility));
        return surface.get(DIFFUSE).div(Math.PI).add(highlight).mul(at.nDotL());
    }
}
