package dev.lambent.frame;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import dev.lambent.view.Backdrop;
import dev.lambent.view.Scratch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Lets glass show the glass behind it. Objects of glass are sorted into layers by what covers them in the picture, and each
 * layer gets a backdrop that holds the layers behind it.
 */
final class GlassLayers {
    /** Glass behind more layers than this joins the last. */
    private static final int MOST_LAYERS = 4;

    /** Overlaps are found on a grid with this many cells across and down the picture. */
    private static final int CELLS = 128;

    /** For a mesh with more vertices, the corners of its box stand in. */
    private static final int MOST_VERTICES = 1 << 14;

    private final List<Draw> draws;
    private final Matrix4 worldToClip;
    private final List<List<Extent>> layers = new ArrayList<>();

    /** Draws some of a view's triangles through a matrix, in linear light. */
    interface Painter {
        Image draw(List<Draw> draws, Size size, Matrix4 toClip);
    }

    /**
     * Where a draw shows.
     *
     * @param box in clip space after the division; its greatest z is the nearest
     */
    private record Extent(int index, Bounds box) {}

    GlassLayers(List<Draw> all, Matrix4 worldToClip) {
        List<Draw> draws = new ArrayList<>();
        all.forEach(draw -> draws.addAll(walls(draw)));
        this.draws = draws;
        this.worldToClip = worldToClip;
        List<Extent> nearestFirst = IntStream.range(0, draws.size())
                .filter(index -> isGlass(draws.get(index)))
                .mapToObj(index -> new Extent(index, projected(draws.get(index))))
                .sorted(Comparator.comparingDouble(extent -> -extent.box.max().z()))
                .toList();
        byte[] covering = new byte[nearestFirst.isEmpty() ? 0 : CELLS * CELLS];
        for (Extent extent : nearestFirst) {
            Window cells = Window.around(extent.box, new Size(CELLS, CELLS));
            int layer = Math.min(
                    MOST_LAYERS - 1,
                    cells.indices(CELLS).map(cell -> covering[cell]).max().orElse(0));
            cells.indices(CELLS).forEach(cell -> covering[cell] = (byte) (layer + 1));
            if (layer == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(layer).add(extent);
        }
    }

    /** The far wall of hollow glass shows through the near one. The two share a box, so the first listed counts as nearer. */
    private static List<Draw> walls(Draw draw) {
        if (draw.front().isEmpty() || draw.back().isEmpty() || !isGlass(draw)) {
            return List.of(draw);
        }
        Vector3 size = draw.mesh().bounds().max().sub(draw.mesh().bounds().min());
        return size.x() * size.y() * size.z() == 0 ? List.of(draw) : List.of(draw.withoutBack(), draw.withoutFront());
    }

    private static boolean isGlass(Draw draw) {
        return draw.front().filter(Backdrop::isReadBy).isPresent()
                || draw.back().filter(Backdrop::isReadBy).isPresent();
    }

    private Bounds projected(Draw draw) {
        Matrix4 toClip = draw.transform().then(worldToClip);
        Vector3 towardW = new Vector3(toClip.get(3, 0), toClip.get(3, 1), toClip.get(3, 2));
        Mesh mesh = draw.mesh();
        List<Vector3> points = mesh.vertexCount() > MOST_VERTICES
                ? mesh.bounds().corners()
                : IntStream.range(0, mesh.vertexCount())
                        .mapToObj(mesh::position)
                        .toList();
        Bounds box = Bounds.EMPTY;
        int behindEye = 0;
        for (Vector3 point : points) {
            double w = towardW.dot(point) + toClip.get(3, 3);
            if (w > 0) {
                Vector3 at = toClip.point(point).mul(1 / w);
                box = box.union(new Bounds(at, at));
            } else {
                behindEye++;
            }
        }
        return behindEye == 0 || box.isEmpty() ? box : new Bounds(new Vector3(-1, -1, 0), new Vector3(1, 1, 1));
    }

    /** Draws the backdrops from the farthest on, and returns the view's draws with each glass bound to its own. */
    List<Draw> withBackdrops(Size size, Painter painter, Scratch scratch) {
        if (layers.isEmpty()) {
            return draws;
        }
        boolean[] hidden = new boolean[draws.size()];
        layers.forEach(layer -> layer.forEach(extent -> hidden[extent.index] = true));
        Supplier<List<Draw>> shown = () -> IntStream.range(0, hidden.length)
                .filter(index -> !hidden[index])
                .mapToObj(draws::get)
                .toList();
        Image picture = painter.draw(shown.get(), size, worldToClip);
        Backdrop.premultiply(picture);
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            Bindings.Builder backdrop = Bindings.builder();
            Backdrop.bind(backdrop, picture, scratch);
            Bindings bindings = backdrop.build();
            Map<Shader, Shader> bound = new HashMap<>();
            Bounds changed = Bounds.EMPTY;
            for (Extent extent : layers.get(layer)) {
                draws.set(extent.index, with(draws.get(extent.index), bindings, bound));
                hidden[extent.index] = false;
                changed = changed.union(extent.box);
            }
            // Only the part of the picture that this layer covers is drawn again.
            Window window = Window.around(changed, size);
            if (layer > 0 && !window.isEmpty()) {
                Image part = painter.draw(shown.get(), window.size(), worldToClip.then(window.crop(size)));
                Backdrop.premultiply(part);
                picture = window.pasted(part, picture, scratch);
            }
        }
        return draws;
    }

    private static Draw with(Draw draw, Bindings backdrop, Map<Shader, Shader> known) {
        UnaryOperator<Shader> bound = shader -> known.computeIfAbsent(shader, key -> key.with(backdrop));
        Draw front = draw.front().map(bound).map(draw::withFront).orElse(draw);
        return draw.back().map(bound).map(front::withBack).orElse(front);
    }

    /** A rectangle of pixels, whose right and bottom lie just outside it. */
    private record Window(int left, int top, int right, int bottom) {
        static Window around(Bounds clip, Size size) {
            return new Window(
                    (int) Math.floor(inPixels(clip.min().x(), size.width())),
                    (int) Math.floor(inPixels(-clip.max().y(), size.height())),
                    (int) Math.ceil(inPixels(clip.max().x(), size.width())),
                    (int) Math.ceil(inPixels(-clip.min().y(), size.height())));
        }

        private static double inPixels(double clip, int side) {
            return Math.max(0, Math.min(1, (clip + 1) / 2)) * side;
        }

        boolean isEmpty() {
            return right <= left || bottom <= top;
        }

        Size size() {
            return new Size(right - left, bottom - top);
        }

        IntStream indices(int width) {
            return IntStream.range(top, bottom).flatMap(y -> IntStream.range(y * width + left, y * width + right));
        }

        /** Returns the matrix from the whole picture's clip space to this one's. */
        Matrix4 crop(Size whole) {
            double x = (left + right) / (double) whole.width() - 1;
            double y = 1 - (top + bottom) / (double) whole.height();
            return Matrix4.translation(new Vector3(-x, -y, 0))
                    .then(Matrix4.scaling(new Vector3(
                            whole.width() / (double) (right - left), whole.height() / (double) (bottom - top), 1)));
        }

        Image pasted(Image part, Image whole, Scratch scratch) {
            float[] copy = scratch.floats(whole.floats().length);
            System.arraycopy(whole.floats(), 0, copy, 0, copy.length);
            int row = 4 * part.width();
            for (int y = top; y < bottom; y++) {
                System.arraycopy(part.floats(), (y - top) * row, copy, 4 * (y * whole.width() + left), row);
            }
            return Image.ofLinear(whole.width(), whole.height(), copy);
        }
    }
}
