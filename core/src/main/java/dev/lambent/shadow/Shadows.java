package dev.lambent.shadow;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shadow-casting lights of one scene. */
public final class Shadows {
    private final List<ShadowSource> parallel = new ArrayList<>();
    private final List<ShadowSource> central = new ArrayList<>();
    /** Maps from points seldom depend on the view, so each rasteriser keeps its last. */
    private final Map<Rasterizer, PointMaps> drawn = new WeakHashMap<>();

    private record PointMaps(int side, List<PointLayout> layouts, Consumer<Bindings.Builder> binding) {}

    /** Parallel maps get memory of their own only when a second frame wants the same. Until then they have no binding. */
    private final Map<Rasterizer, ParallelMaps> steady = new WeakHashMap<>();

    private record ParallelMaps(ParallelShadows.Layout layout, Optional<Consumer<Bindings.Builder>> binding) {}

    private @Nullable Clipmap clipmap;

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

    /**
     * Returns the share of a light's red, green and blue that reaches a point.
     *
     * @param tinted whether some caster lets light through
     */
    public static Vec3 visibility(ShadowSource.Kind kind, Scalar number, SurfacePoint point, boolean tinted) {
        return switch (kind) {
            case PARALLEL -> ParallelShadows.visibility(number, point, tinted);
            case POINT -> new PointShadows(number).visibility(point, tinted);
            case RECTANGLE -> SoftShadows.visibility(number, point, tinted);
        };
    }

    /** Draws the maps for a view, and returns what binds them. The casters must be the same each time. */
    public synchronized Consumer<Bindings.Builder> draw(
            List<Draw> casters, View view, int side, Rasterizer rasterizer, Monitor monitor, Scratch scratch) {

        Function<Scratch, DepthPasses> passes = memory -> new DepthPasses(casters, rasterizer, monitor, memory);
        Consumer<Bindings.Builder> maps = bindings -> {};
        if (!central.isEmpty()) {
            List<Bounds> boxes = casters.isEmpty()
                    ? view.boxes()
                    : casters.stream()
                            .map(draw -> draw.mesh().bounds().transform(draw.transform()))
                            .toList();
            List<List<Vector3>> slices = ViewSlices.of(view, ViewSlices.boxes(view));
            List<PointLayout> layouts = central.stream()
                    .map(light -> PointLayout.of(light, boxes, view, slices, side))
                    .toList();
            drawn.values().removeIf(known -> known.side != side || !known.layouts.equals(layouts));
            maps = drawn.computeIfAbsent(
                            rasterizer,
                            key -> new PointMaps(
                                    side,
                                    layouts,
                                    PointShadows.draw(layouts, boxes, side, passes.apply(new Scratch()))))
                    .binding;
        }
        if (parallel.isEmpty()) {
            return maps;
        }
        if (clipmap == null) {
            clipmap = new Clipmap(casters);
        }
        ParallelShadows.Layout layout = ParallelShadows.layout(parallel, view, side, clipmap);
        ParallelMaps last = steady.get(rasterizer);
        Optional<Consumer<Bindings.Builder>> kept = last != null && last.layout.hasMapsOf(layout)
                ? last.binding.or(() -> Optional.of(layout.draw(passes.apply(new Scratch()))))
                : Optional.empty();
        steady.put(rasterizer, new ParallelMaps(layout, kept));
        return maps.andThen(kept.orElseGet(() -> layout.draw(passes.apply(scratch))));
    }
}
