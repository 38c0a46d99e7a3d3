package dev.lambent.texturing.effect;

import dev.lambent.expr.Vec4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.List;

/** A texture laid over the lit surface by its alpha, as GL_DECAL does in classic OpenGL. Only fog comes after it. */
public final class Decal implements SurfaceEffect {
    private static final Parameter<List<TextureMap>> MAP =
            Parameter.map("decalMap", "Laid over the shaded surface by its alpha, and not lit");

    @Override
    public String name() {
        return "decal-map";
    }

    @Override
    public String description() {
        return "A decal that shading does not affect";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAP);
    }

    @Override
    public Vec4 overlay(Surface surface) {
        List<TextureMap> layers = surface.get(MAP).stream().map(Decal::byAlpha).toList();
        return surface.pattern(layers).composite(surface.point());
    }

    /** The mode has the image filtered by its alpha, so that the colour of clear texels leaves no fringe. */
    private static TextureMap byAlpha(TextureMap layer) {
        String key = CommonParameters.MODE.name();
        Value decal = new Value.Text("decal");
        if (!layer.values().get(key).orElse(decal).equals(decal)) {
            throw layer.values().origin(key).error("a layer of " + MAP.name() + " can have no mode but decal");
        }
        return layer.with(key, decal);
    }
}
