package dev.lambent.formats.threemf;

import dev.lambent.formats.mesh.MeshPieces;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.text.Encodings;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sorts the triangles of a mesh by their looks, and gives each look a mesh with the vertex values that it needs. */
final class SurfacePieces {
    /** Without a look, a piece takes that of the object, or of what holds the object. */
    record Piece(Mesh mesh, Optional<Look> look) {}

    private final ObjectResource object;
    private final OpcPackage archive;
    private final SlicerProject project;
    private final Optional<PropertyStack> fallback;
    private final int fallbackColor;

    SurfacePieces(ObjectResource object, OpcPackage archive, SlicerProject project) {
        this.object = object;
        this.archive = archive;
        this.project = project;
        fallback = ownProperty(object);
        fallbackColor =
                fallback.map(stack -> stack.uniform().argb() | Argb.OPAQUE).orElse(Argb.GRAY);
    }

    static Optional<PropertyStack> ownProperty(ObjectResource object) {
        return object.group == XmlCursor.ABSENT
                ? Optional.empty()
                : Optional.of(new PropertyStack(object, object.group, object.index))
                        .filter(stack -> !stack.isEmpty());
    }

    /** Returns the pieces of the object's triangles from one up to another. */
    List<Piece> of(int from, int to) {
        TripleIndex used = new TripleIndex();
        int[] indices = new int[3 * (to - from)];
        Arrays.setAll(indices, corner -> used.number(object.corners.get(3 * from + corner), 0, 0));
        float[] positions = new float[3 * used.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) object.vertices.get(used.get(i / 3, 0), i % 3);
        }
        return of(Mesh.builder(positions).indices(indices).build(), object.properties, from);
    }

    /** Returns the pieces of a mesh whose first triangle has some number among the properties. */
    List<Piece> of(Mesh plain, TriangleProperties properties, int first) {
        boolean textured = fallback.filter(PropertyStack::isTextured).isPresent();
        if (properties.isEmpty() && !textured) {
            return List.of(new Piece(plain, Optional.empty()));
        }
        // Normals that were computed for each piece alone would leave a seam along each change of colour.
        Mesh whole = plain.attributes().contains(Attribute.NORMAL) ? plain : MeshPieces.smoothed(plain);
        Map<Optional<Look>, PieceBuilder> builders = new LinkedHashMap<>();
        Function<Optional<Look>, PieceBuilder> builderOf = look -> builders.computeIfAbsent(look, added -> {
            archive.limits.checkInstances(builders.size(), object.origin);
            return new PieceBuilder(whole, added.orElse(Look.plain(0)));
        });
        for (int triangle = 0; triangle < whole.triangleCount(); triangle++) {
            archive.limits.step();
            int number = first + triangle;
            boolean own = properties.group(number) != XmlCursor.ABSENT;
            int group = own ? properties.group(number) : textured ? object.group : XmlCursor.ABSENT;
            List<PieceBuilder.Corner> corners = new ArrayList<>(3);
            for (int corner = 0; group != XmlCursor.ABSENT && corner < 3; corner++) {
                int index = own ? properties.index(number, corner) : object.index;
                corners.add(
                        corner > 0 && index == corners.get(0).index()
                                ? corners.get(0)
                                : new PieceBuilder.Corner(group, index, new PropertyStack(object, group, index)));
            }
            Optional<Look> look = lookOf(corners);
            if (look.isEmpty()) {
                corners.clear();
            }
            List<PaintCode.Patch> patches = patches(properties.paint(number));
            if (patches.isEmpty()) {
                builderOf.apply(look).add(triangle, corners);
            }
            for (PaintCode.Patch patch : patches) {
                PieceBuilder builder = builderOf.apply(
                        patch.filament() == 0 ? look : Optional.of(Look.plain(project.paint(patch.filament()))));
                if (patches.size() == 1) {
                    builder.add(triangle, patch.filament() == 0 ? corners : List.of());
                } else {
                    builder.add(triangle, corners, patch);
                }
            }
        }
        return builders.entrySet().stream()
                .map(entry -> new Piece(entry.getValue().build(), entry.getKey()))
                .toList();
    }

    private Optional<Look> lookOf(List<PieceBuilder.Corner> corners) {
        if (corners.isEmpty()
                || corners.stream().anyMatch(corner -> corner.stack().isEmpty())) {
            return Optional.empty();
        }
        PropertyStack stack = corners.get(0).stack();
        if (stack.hasTooManyTextures()) {
            archive.warnings.once("layers", object.origin, "only the first two textures of a multi-property are drawn");
        }
        return Optional.of(stack.look(fallbackColor));
    }

    private List<PaintCode.Patch> patches(String code) {
        if (code.isEmpty()) {
            return List.of();
        }
        // Each digit makes at most one triangle.
        archive.limits.checkTriangles(code.length(), object.origin);
        Optional<List<PaintCode.Patch>> patches = PaintCode.decode(code);
        patches.ifPresentOrElse(
                found -> archive.countTriangles(found.size() - 1),
                () -> archive.warnings.once(
                        "paint",
                        object.origin,
                        "the paint " + Encodings.quote(code) + " is damaged; drawing such triangles unpainted"));
        return patches.orElse(List.of());
    }
}
