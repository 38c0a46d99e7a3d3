package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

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
        return Lambert.diffuse(surface, at).add(Phong.highlight(surface, at.nDotH()));
    }
}
