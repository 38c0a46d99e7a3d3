package dev.lambent.formats.materialx;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the OpenPBR materials of a MaterialX document that has no node graphs, and puts each on a sphere. */
public final class MaterialXReader implements ModelReader {
    private static final String SURFACE = "open_pbr_surface";
    private static final double SPACING = 2.25;

    @Override
    public String name() {
        return "materialx";
    }

    @Override
    public String description() {
        return "OpenPBR materials in MaterialX, each on a sphere";
    }

    @Override
    public List<String> extensions() {
        return List.of("mtlx");
    }

    @Override
    public boolean readsMaterials() {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.SETTINGS;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Limits limits = new Limits(context);
        Element root = Element.read(file, limits);
        if (!root.tag().equals("materialx")) {
            throw root.origin().error("the root element must be materialx, not " + Encodings.quote(root.tag()));
        }
        checkMaterials(root);
        List<Element> surfaces = root.children(SURFACE);
        if (surfaces.isEmpty()) {
            throw root.origin().error("the document has no " + SURFACE);
        }
        Mesh sphere = Shapes.sphere();
        limits.checkInstances(surfaces.size(), root.origin());
        limits.checkTriangles((long) surfaces.size() * sphere.indices().length / 3, root.origin());
        Scene.Builder scene = Scene.builder().origin(Origin.of(file));
        for (int i = 0; i < surfaces.size(); i++) {
            Material material = new SurfaceConversion(root, surfaces.get(i), context.diagnostics()).material();
            context.check(material);
            scene.add(
                    SceneObject.of(sphere, material).transformed(Matrix4.translation(new Vector3(SPACING * i, 0, 0))));
        }
        return scene.build();
    }

    /** Refuses a material that is more than, or other than, an OpenPBR surface. */
    private static void checkMaterials(Element root) {
        Map<String, String> tags = new HashMap<>();
        root.children().forEach(node -> tags.put(node.get("name"), node.tag()));
        for (Element material : root.children("surfacematerial")) {
            for (Element input : material.children("input")) {
                if (!SurfaceConversion.isConnected(input)) {
                    continue;
                }
                if (!input.get("name").equals("surfaceshader")) {
                    throw SurfaceConversion.notFlat(input);
                }
                String tag = tags.get(input.get("nodename"));
                if (input.get("nodename").isEmpty()) {
                    throw SurfaceConversion.notFlat(input);
                } else if (tag == null) {
                    throw input.origin().error("the document has no node " + Encodings.quote(input.get("nodename")));
                } else if (!tag.equals(SURFACE)) {
                    throw input.origin().error("only " + SURFACE + " is read, not " + Encodings.quote(tag));
                }
            }
        }
    }
}
