package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * Ashikhmin and Shirley (2000), "An Anisotropic Phong BRDF Model": a highlight with Fresnel's term and two exponents, over
 * a base that dims as the highlight grows toward grazing angles.
 */
public final class AshikhminShirley implements ReflectionModel {
    private static final Parameter<Vec3> SPECULAR =
            Parameter.color("specular", 0.05, "Reflectance of the highlight at normal incidence");
    private static final Parameter<Scalar> NU = Parameter.number("nu", 100, "Phong exponent along the tangent")
            .as(Gloss.EXPONENT)
            .between(0, 100_000);
    private static final Parameter<Scalar> NV = Parameter.number(
                    "nv", 100, "Phong exponent across the tangent; by default nu")
            .between(0, 100_000);

    @Override
    public String name() {
        return "ashikhmin-shirley";
    }

    @Override
    public String description() {
        return "A Phong highlight that can stretch and conserves energy";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SPECULAR, NU, NV);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        Vec3 base = surface.get(Lambert.DIFFUSE)
                .mul(Vec3.ONE.sub(surface.get(SPECULAR).saturate()));
        Scalar coupling = passed(at.nDotL()).mul(passed(at.nDotV())).mul(28 / (23 * Math.PI));
        return base.mul(coupling.mul(at.nDotL())).add(specular(surface, at));
    }

    private static Scalar passed(Scalar cosine) {
        return cosine.div(2).oneMinus().pow(5).oneMinus();
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        Scalar nu = surface.get(NU);
        Scalar nv = surface.has(NV) ? surface.get(NV) : nu;
        Scalar exponent = nu;
        if (surface.has(NV)) {
            HalfwayLean lean = HalfwayLean.of(surface, at);
            exponent = lean.weighted(nu, nv).div(lean.along().add(lean.across()).max(1e-20));
        }
        Scalar lobe = at.nDotH()
                .min(1)
                .pow(exponent)
                .mul(nu.add(1).mul(nv.add(1)).sqrt().div(8 * Math.PI))
                .div(at.vDotH().mul(at.nDotL().max(at.nDotV())));
        return Microfacets.schlickFresnel(surface.get(SPECULAR), at.vDotH()).mul(lobe.mul(at.nDotL()));
    }

    @Override
    public boolean isPhysical() {
        return true;
    }
}
