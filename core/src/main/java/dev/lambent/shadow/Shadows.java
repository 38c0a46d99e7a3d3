package dev.lambent.shadow;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Scalar;
import dev.lambent.math.Bounds;
import dev.lambent.program.Bindings;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import dev.lambent.view.ViewUniforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The shadow-casting lights of one scene. */
public final class Shadows {
    private final List<ShadowSource> parallel = new ArrayList<>();
    private final List<ShadowSource> central = new ArrayList<>();
    /** Maps from points do not depend on the view, so they are drawn once for each rasteriser. */
    private final Map<Rasterizer, PointMaps> drawn = new WeakHashMap<>();

    private record PointMaps(int side, Consumer<Bindings.Builder> binding) {}

    /** Adds a light, and returns its number among those that share its maps. Numbers count up. */
    public int add(ShadowSource source) {
        List<ShadowSource> list = source.kind() == ShadowSource.Kind.PARALLEL ? parallel : central;
        list.add(source);
        return list.size() - 1;
    }

    /** Returns whether no light casts shadows. */
    public boolean isEmpty() {
        return parallel.isEmpty() && central.isEmpty();
    }

    /** Returns the share of a light that reaches a point, from 0 to 1. */
    public static Scalar visibility(ShadowSource.Kind kind, Scalar number, SurfacePoint point) {
        return switch (kind) {
            case PARALLEL -> ParallelShadows.visibility(number, point);
            case POINT -> new PointShadows(number).visibility(point);
            case RECTANGLE -> SoftShadows.visibility(number, point);
        };
    }

    /** Draws the maps for a view, and returns what binds them. */
    public synchronized Consumer<Bindings.Builder> draw(
            List<Draw> casters, View view, int side, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {
        Bindings forCutOuts = ViewUniforms.bind(view).build();
        Function<Scratch, DepthPasses> passes =
                memory -> new DepthPasses(casters, forCutOuts, rasterizer, monitor, memory);
        Consumer<Bindings.Builder> maps = bindings -> {};
        if (!central.isEmpty()) {
            List<Bounds> boxes = casters.isEmpty()
                    ? view.boxes()
                    : casters.stream()
                            .map(draw -> draw.mesh().bounds().transform(draw.transform()))
                            .toList();
            drawn.values().removeIf(known -> known.side != side);
            maps = drawn.computeIfAbsent(
                            rasterizer,
                            key -> new PointMaps(
                                    side, PointShadows.draw(central, boxes, side, passes.apply(new Scratch()))))
                    .binding;
        }
        return parallel.isEmpty()
                ? maps
                : maps.andThen(ParallelShadows.draw(parallel, view, side, passes.apply(scratch)));
    }
}
