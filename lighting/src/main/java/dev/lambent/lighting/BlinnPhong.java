package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.MirroredLobe;
import dev.lambent.lighting.lobe.PowerLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/** Blinn (1977): Lambert plus a highlight ks (N·H)^n, which stretches at grazing angles. The model of classic OpenGL. */
public final class BlinnPhong implements ReflectionModel {
    @Override
    public String name() {
        return "blinn-phong";
    }

    @Override
    public String description() {
        return "Matte with a highlight, as in classic OpenGL";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, Phong.SPECULAR, Phong.SHININESS);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Lambert.diffuse(surface, at).add(specular(surface, at));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        return Phong.highlight(surface, at.nDotH());
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        Vec3 normal = surface.point().normal();
        Lobe facets = new PowerLobe(normal, surface.get(Phong.SHININESS));
        return Optional.of(Lambert.lobeWith(
                surface,
                new MirroredLobe(facets, normal, surface.point().view()),
                surface.get(Phong.SPECULAR).mul(albedo(surface))));
    }

    private static Scalar albedo(Surface surface) {
        Scalar n = surface.get(Phong.SHININESS);
        // The lobe's albedo seen head-on is exact. Seen edge-on it is a ratio of gamma functions, here approximated.
        Scalar headOn = n.add(2).mul(-0.5).exp2().oneMinus().mul(8).div(n.add(2));
        Scalar edgeOn = n.add(1.4).pow(-1.5).mul(8 / Math.sqrt(2 * Math.PI));
        return headOn.square()
                .mix(edgeOn.square(), Phong.sineSquared(surface))
                .max(0)
                .sqrt();
    }
}
