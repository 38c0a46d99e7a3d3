package dev.lambent.formats.mesh;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Warnings;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The names of a file's parts, where each holds from one place in the file until the next name. */
public final class PartRuns {
    /** Some exporters start a group for every face. So many objects would draw slowly, and nobody picks among them. */
    private static final int MOST_PARTS = 20_000;

    private final Map<PartName, Integer> numbers = new HashMap<>(Map.of(PartName.NONE, 0));
    private final List<PartName> names = new ArrayList<>(List.of(PartName.NONE));
    private final IntList starts = new IntList();
    private final IntList parts = new IntList();

    /** Names what comes from a place on, such as a line or a triangle's number. Places must not fall. */
    public void start(int place, PartName name) {
        if (names.size() <= MOST_PARTS) {
            starts.add(place);
            parts.add(numbers.computeIfAbsent(name, added -> {
                names.add(added);
                return names.size() - 1;
            }));
        }
    }

    /** Warns if there are too many names to keep. */
    public void check(Origin origin, Warnings warnings) {
        if (names.size() > MOST_PARTS) {
            warnings.once(origin, "the file has over " + MOST_PARTS + " groups, so their names are not kept");
        }
    }

    /**
     * Returns an object as one for each part that it holds.
     *
     * @param placeOf gives the place of each of its triangles, lines or points
     */
    public List<SceneObject> split(SceneObject object, IntUnaryOperator placeOf) {
        if (names.size() == 1 || names.size() > MOST_PARTS) {
            return List.of(object);
        }
        return MeshPieces.split(object.mesh(), primitive -> partAt(placeOf.applyAsInt(primitive))).entrySet().stream()
                .map(piece -> object.withMesh(piece.getValue()).named(names.get(piece.getKey())))
                .toList();
    }

    private int partAt(int place) {
        int low = 0;
        int high = starts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts.get(middle) <= place) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? 0 : parts.get(low - 1);
    }
}
