package dev.lambent.prepare;

import dev.lambent.geometry.FeatureEdges;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Mesh;
import dev.lambent.view.Sprites;
import dev.lambent.view.View;
import java.util.List;
import java.util.Optional;

/** The outlines and feature edges of a scene's surfaces, in one plain colour. */
final class FeatureLines {
    /** Paper that is darker than this in every channel gets white lines. */
    private static final double DARK = 0.18;

    final Color color;

    private final List<Edged> objects;
    private final double angle;

    private record Edged(FeatureEdges edges, Matrix4 transform) {}

    private record Adjacency(Mesh mesh) implements Derivation<FeatureEdges> {
        @Override
        public FeatureEdges compute() {
            return new FeatureEdges(mesh);
        }
    }

    FeatureLines(StagedScene staged, SceneOptions.Ink ink, Optional<Color> paper) {
        objects = staged.objects().stream()
                .filter(object -> object.mesh().triangleCount() > 0)
                .map(object -> new Edged(staged.context.derive(new Adjacency(object.mesh())), object.transform()))
                .toList();
        angle = ink.angle();
        boolean dark = paper.filter(shade -> Math.max(shade.red(), Math.max(shade.green(), shade.blue())) < DARK)
                .isPresent();
        color = ink.color().orElse(dark ? Color.WHITE : Color.BLACK);
    }

    /** Returns a mesh of quads for each object that shows lines. Contours depend on the view, so each has its own. */
    List<Mesh> quads(View view, double pixels) {
        return objects.stream()
                .map(object -> object.edges.lines(
                        object.transform, angle, view::toEye, point -> pixels * view.pixelSize(point)))
                .filter(lines -> lines.indices().length > 0)
                .map(lines -> Sprites.of(lines, Matrix4.IDENTITY, view, pixels))
                .toList();
    }
}
