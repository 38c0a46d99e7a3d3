package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;

/** Mirrors the view in facets whose normals another lobe picks. */
public record MirroredLobe(Lobe facets, Vec3 normal, Vec3 view) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        return view.mirrorAbout(facets.sample(random));
    }

    @Override
    public Scalar density(Vec3 toLight) {
        Directions at = Directions.of(normal, toLight, view);
        // A facet mirrors alike with either side.
        Vec3 facet = at.halfway().mul(normal.dot(at.halfway()).lessThan(0).select(-1, 1));
        return facets.density(facet).div(at.vDotH().mul(4));
    }
}
