package dev.lambent.backend.raytrace;

import dev.lambent.backend.ShadowFloor;
import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.transport.Film;
import dev.lambent.backend.raytrace.transport.FilmRenderer;
import dev.lambent.math.Color;
import dev.lambent.math.Ray3;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The films of the last preview of one world, to which a later frame of the same view adds its paths. */
final class PreviewFilms {
    private static final int PROBES = 9;

    private final Map<Key, Film> films = new HashMap<>();
    private final List<Key> used = new ArrayList<>();

    /** All that a film depends on, beside its world. A camera is known only by its rays. */
    private record Key(
            FilmRenderer renderer,
            Size size,
            List<Optional<Ray3>> rays,
            double aperture,
            double focus,
            double near,
            Color background,
            double alpha,
            boolean showsSky,
            Optional<ShadowFloor> floor,
            boolean showsObjects) {}

    /**
     * Returns the film that a view's paths are added to.
     *
     * @param paths how many it is to have in the end
     * @param keep whether the next frame may want it
     */
    Film film(FilmRenderer renderer, Viewport viewport, int paths, boolean keep) {
        Key key = new Key(
                renderer,
                viewport.size(),
                IntStream.range(0, PROBES * PROBES)
                        .mapToObj(i -> viewport.rayAt(across(i % PROBES), across(i / PROBES)))
                        .toList(),
                viewport.aperture(),
                viewport.focus(),
                viewport.near(),
                viewport.background().color(),
                viewport.background().alpha(),
                viewport.background().equals(Background.ENVIRONMENT),
                viewport.floor(),
                viewport.showsObjects());
        Film film = films.remove(key);
        if (film == null || !film.leadsTo(paths)) {
            // The old films go first, so that two sets are never in memory.
            films.keySet().retainAll(used);
            film = renderer.newFilm(viewport.size());
        }
        if (keep) {
            films.put(key, film);
            used.add(key);
        }
        return film;
    }

    private static double across(int probe) {
        return (2.0 * probe + 1) / PROBES - 1;
    }

    void startFrame() {
        used.clear();
    }

    void clear() {
        films.clear();
    }
}
