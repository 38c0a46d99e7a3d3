package dev.lambent.prepare;

import dev.lambent.assembly.ShaderAssembler;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.geometry.FeatureEdges;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Mesh;
import dev.lambent.view.Sprites;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The outlines and feature edges of a scene's surfaces, in one plain colour. */
final class FeatureLines {
    /** Paper that is darker than this in every channel gets white lines. */
    private static final double DARK = 0.18;

    private final List<Edged> objects;
    private final double angle;
    private final Shader shader;

    private record Edged(FeatureEdges edges, Matrix4 transform) {}

    private record Adjacency(Mesh mesh) implements Derivation<FeatureEdges> {
        @Override
        public FeatureEdges compute() {
            return new FeatureEdges(mesh);
        }
    }

    FeatureLines(StagedScene staged, SceneOptions.Ink ink, Optional<Color> paper, ShaderAssembler assembler) {
        objects = staged.objects().stream()
                .filter(object -> object.mesh().triangleCount() > 0)
                .map(object -> new Edged(staged.context.derive(new Adjacency(object.mesh())), object.transform()))
                .toList();
        angle = ink.angle();
        boolean dark = paper.filter(color -> Math.max(color.red(), Math.max(color.green(), color.blue())) < DARK)
                .isPresent();
        shader = assembler.plain(ink.color().orElse(dark ? Color.WHITE : Color.BLACK));
    }

    /** Contours depend on the view, so the lines are found anew for each. */
    List<Draw> draws(View view, ViewOptions options) {
        List<Draw> draws = new ArrayList<>();
        for (Edged object : objects) {
            Mesh lines = object.edges.lines(
                    object.transform,
                    angle,
                    view::toEye,
                    point -> options.lineWidth() * view.pixelSize(view.depth(point)));
            if (lines.indices().length > 0) {
                Mesh quads = Sprites.of(lines, Matrix4.IDENTITY, view, options.lineWidth());
                draws.add(Draw.of(quads, Matrix4.IDENTITY, Bindings.NONE)
                        .withFront(shader)
                        .withBack(shader));
            }
        }
        return draws;
    }
}
