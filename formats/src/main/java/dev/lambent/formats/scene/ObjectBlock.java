package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.shape.ShapeMeshes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;

/** Reads an item of a scene's {@code objects}. */
final class ObjectBlock {
    private static final List<String> KEYS = List.of(
            "name",
            "file",
            "shape",
            "mesh",
            "material",
            "backMaterial",
            "lights",
            "scale",
            "rotate",
            "translate",
            "matrix");

    private final PluginBlocks plugins;
    private final ShapeMeshes shapes;
    private final NamedFiles files;
    private final MaterialTable materials;

    ObjectBlock(NamedFiles files, MaterialTable materials, PluginBlocks plugins, ShapeMeshes shapes) {
        this.plugins = plugins;
        this.shapes = shapes;
        this.files = files;
        this.materials = materials;
    }

    /** What an item adds to the scene. */
    record Placed(List<SceneObject> parts, List<Light> lamps) {}

    /** Reads an object. The limit is told how many triangles a shape has while it is made. */
    Placed read(Node item, LongConsumer limit) {
        Node block = item.called("an object");
        block.allowOnly(KEYS);
        Matrix4 transform = transform(block);
        Optional<Material> material = block.get("material").map(materials::use);
        Optional<Material> back = block.get("backMaterial").map(materials::use);
        Scene content = content(block, limit);
        PartName name = name(block);
        List<SceneObject> parts = content.objects().stream()
                .map(part -> back.map(part::withBackMaterial).orElse(part))
                .map(part -> part.withMaterial(material.orElse(part.material()))
                        .transformed(transform)
                        .named(part.name().within(name)))
                .toList();
        return new Placed(parts, lamps(block, content, transform));
    }

    /** Without a name of its own, an object goes by that of its file or shape. */
    private PartName name(Node block) {
        String text = block.get("name")
                .map(name -> name.text("a name"))
                .or(() -> block.get("file").map(file -> stem(file.text("a path"))))
                .or(() -> block.get("shape").map(shape -> plugins.shape(shape).type()))
                .orElse("");
        PartName name = PartName.NONE;
        for (String step : text.split("/", -1)) {
            name = name.child(step);
        }
        return name;
    }

    private static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Returns the lamps of an object's model, placed with it. As in glTF, a scale changes neither strength nor range. */
    private static List<Light> lamps(Node block, Scene content, Matrix4 transform) {
        Optional<Node> wanted = block.get("lights");
        if (wanted.isPresent() && block.get("file").isEmpty()) {
            throw wanted.get().origin().error("only an object with a \"file\" has lights to keep or leave out");
        }
        if (!wanted.map(Node::flag).orElse(true)) {
            return List.of();
        }
        return content.lights().orElse(List.of()).stream()
                .filter(light ->
                        CommonParameters.METERED.valueIn(light.values()).equals(new Value.Flag(true)))
                .map(light -> moved(
                        moved(light, "position", transform::point),
                        "direction",
                        way -> transform.direction(way).normalize()))
                .toList();
    }

    private static Light moved(Light light, String key, UnaryOperator<Vector3> move) {
        return light.values().get(key).orElse(null) instanceof Value.Row row
                        && row.values().size() == 3
                ? light.with(
                        key,
                        move.apply(new Vector3(
                                row.values().get(0),
                                row.values().get(1),
                                row.values().get(2))))
                : light;
    }

    private Scene content(Node block, LongConsumer limit) {
        Node source = block.atMostOneOf(List.of("file", "shape", "mesh"))
                .orElseThrow(() -> block.origin().error("an object needs \"file\", \"shape\" or \"mesh\""));
        return switch (source.name()) {
            case "file" -> files.model(source);
            case "shape" -> alone(shapes.of(plugins.shape(source), limit));
            default -> alone(MeshBlock.read(source));
        };
    }

    private static Scene alone(Mesh mesh) {
        return Scene.builder().add(SceneObject.of(mesh, Material.DEFAULT)).build();
    }

    private static Matrix4 transform(Node block) {
        Optional<Node> matrix = block.get("matrix");
        if (matrix.isPresent()) {
            List.of("scale", "rotate", "translate").forEach(key -> block.atMostOneOf(List.of("matrix", key)));
            return matrix(matrix.get());
        }
        return Matrix4.scaling(block.get("scale").map(ObjectBlock::scale).orElse(new Vector3(1, 1, 1)))
                .then(Matrix4.rotation(block.get("rotate").map(Node::vector).orElse(Vector3.ZERO)))
                .then(Matrix4.translation(
                        block.get("translate").map(Node::vector).orElse(Vector3.ZERO)));
    }

    /** Takes rows, as mathematics writes them, or the 16 numbers of glTF and OpenGL, which run down the columns. */
    private static Matrix4 matrix(Node node) {
        List<Node> items = node.is(Node.Type.LIST) ? node.items() : List.of();
        double[] cells = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
        boolean flat = items.size() == cells.length;
        if (flat) {
            Arrays.setAll(cells, i -> items.get(i % 4 * 4 + i / 4).number());
        } else if ((items.size() == 3 || items.size() == 4)
                && items.stream()
                        .allMatch(row -> row.is(Node.Type.LIST) && row.items().size() == 4)) {
            for (int i = 0; i < 4 * items.size(); i++) {
                cells[i] = items.get(i / 4).items().get(i % 4).number();
            }
        } else {
            throw node.mismatch("three or four rows of four numbers, or glTF's 16 numbers");
        }
        if (cells[12] != 0 || cells[13] != 0 || cells[14] != 0 || cells[15] != 1) {
            throw node.origin()
                    .error(
                            flat
                                    ? "a matrix of 16 numbers runs down the columns, so its 4th, 8th and 12th must be 0 and its last 1; write rows as four lists"
                                    : "the last row of a matrix must be [0, 0, 0, 1], with the translation in the last column");
        }
        Matrix4 matrix = Matrix4.ofRows(cells);
        if (matrix.column(0).cross(matrix.column(1)).dot(matrix.column(2)) == 0) {
            throw node.origin().error("this matrix flattens the object; its first three columns must be independent");
        }
        return matrix;
    }

    private static Vector3 scale(Node node) {
        if (!node.is(Node.Type.NUMBER) && !node.is(Node.Type.LIST)) {
            throw node.mismatch("a number, or three like [2, 1, 2]");
        }
        Vector3 factors = node.is(Node.Type.LIST) ? node.vector() : new Vector3(1, 1, 1).mul(node.number());
        if (factors.x() == 0 || factors.y() == 0 || factors.z() == 0) {
            throw node.origin().error("scale must not be 0 along any axis; 1 leaves an axis as it is");
        }
        return factors;
    }
}
