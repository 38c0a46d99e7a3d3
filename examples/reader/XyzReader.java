import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.nio.file.Path;
import java.util.List;

/** Reads a point cloud in which each line starts with x, y and z. */
public final class XyzReader implements ModelReader {
    @Override
    public String name() {
        return "xyz";
    }

    @Override
    public List<String> extensions() {
        return List.of("xyz");
    }

    @Override
    public Scene read(Path file, ReadContext context) {
        List<String> lines =
                context.readData(file).text().stripTrailing().lines().toList();
        if (lines.isEmpty()) {
            throw Origin.of(file).error("the file has no points");
        }
        float[] positions = new float[3 * lines.size()];
        for (int i = 0; i < lines.size(); i++) {
            context.monitor().check();
            String[] words = lines.get(i).strip().split("\\s+", 4);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * i + axis] = axis < words.length ? number(words[axis]) : Float.NaN;
                if (!Float.isFinite(positions[3 * i + axis])) {
                    throw Origin.of(file, i + 1).error("a point needs three finite numbers");
                }
            }
        }
        Mesh cloud = Mesh.builder(positions).topology(Topology.POINTS).build();
        return Scene.builder()
                .add(SceneObject.of(cloud, Material.of("lambert")))
                .build();
    }

    private static float number(String word) {
        try {
            return Float.parseFloat(word);
        } catch (NumberFormatException notANumber) {
            return Float.NaN;
        }
    }
}
