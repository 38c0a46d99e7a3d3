package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * A varnish over any material, by the albedo scaling of OpenPBR: a GGX highlight, and under it the base with the share of
 * the light that the highlight leaves. A base that conserves energy still does so.
 */
public final class Coat implements LayeredModel {
    private static final Parameter<String> BASE =
            Submaterial.parameter("base", "lambert", "The material under the coat");
    private static final Parameter<Scalar> AMOUNT =
            Parameter.number("amount", 1, "Share of the surface that is coated").between(0, 1);
    private static final Parameter<Vec3> TINT = Parameter.color("tint", 1, "Factor on the base, seen from the front")
            .between(0, 1);
    private static final Parameter<Scalar> ROUGHNESS = Parameter.number("roughness", 0.1, "0 is polished and 1 is dull")
            .as(Gloss.ROUGHNESS)
            .between(0, 1);
    private static final Parameter<Scalar> IOR =
            Parameter.number("ior", 1.5, "Index of refraction").atLeast(1);
    private static final ReflectionModel HIGHLIGHT = new Highlight();

    @Override
    public String name() {
        return "coat";
    }

    @Override
    public String description() {
        return "A clear or tinted varnish over another material";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BASE, AMOUNT, TINT, ROUGHNESS, IOR);
    }

    @Override
    public Submaterial layers(Surface surface) {
        return Submaterial.of(surface, BASE)
                .times(varnish(surface).passed(surface.get(TINT)))
                .plus(HIGHLIGHT, surface);
    }

    private static Varnish varnish(Surface surface) {
        return new Varnish(
                new GgxFacets(surface.point(), surface.get(ROUGHNESS), Optional.empty(), surface.resources()),
                surface.get(IOR),
                surface.get(AMOUNT));
    }

    /** What the coat itself reflects. */
    private static final class Highlight implements ReflectionModel {
        @Override
        public String name() {
            return "coat";
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return Vec3.all(varnish(surface).reflect(at));
        }

        @Override
        public Vec3 specular(Surface surface, Directions at) {
            return reflect(surface, at);
        }

        @Override
        public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
            return Optional.of(varnish(surface).reflect(environment));
        }

        @Override
        public Optional<Lobe> lobe(Surface surface) {
            return Optional.of(varnish(surface).lobe().lobe());
        }
    }
}
