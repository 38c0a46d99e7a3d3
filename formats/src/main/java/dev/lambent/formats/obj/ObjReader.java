package dev.lambent.formats.obj;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Warnings;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads the polygons, lines and points of a Wavefront OBJ file, with their MTL materials. */
public final class ObjReader implements ModelReader {
    @Override
    public String name() {
        return "obj";
    }

    @Override
    public String description() {
        return "Wavefront OBJ with MTL";
    }

    @Override
    public List<String> extensions() {
        return List.of("obj");
    }

    @Override
    public List<Setting<?>> settings() {
        return Limits.WITH_TIDYING;
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Warnings warnings = new Warnings(context.diagnostics());
        Limits limits = new Limits(context);
        ObjContent content = ObjParser.parse(file, limits, warnings);
        ObjMeshes meshes = new ObjMeshes(content, file, warnings);
        Map<Faces, List<Mesh>> parts = meshes.build(limits);
        if (parts.isEmpty()) {
            throw Origin.of(file)
                    .error("nothing to draw: the file has " + content.positions.size()
                            + " vertices and no usable face, line or point"
                            + (content.positions.size() > 0 ? "; it may be cut short" : ""));
        }
        MaterialLibraries libraries = new MaterialLibraries(file, content.libraries, context, warnings);
        Matrix4 placement = Matrix4.translation(meshes.offset());
        Scene.Builder scene = Scene.builder().origin(Origin.of(file));
        double radius = parts.values().stream()
                .flatMap(List::stream)
                .map(Mesh::bounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .radius();
        parts.forEach((faces, list) -> {
            Material material = faces.material()
                    .map(name -> libraries.material(name, radius))
                    .orElse(Material.DEFAULT);
            list.forEach(mesh -> meshes.byGroup(SceneObject.of(mesh, material).transformed(placement))
                    .forEach(scene::add));
        });
        content.parts.check(Origin.of(file), warnings);
        Scene built = scene.build();
        limits.checkInstances(built.objects().size(), Origin.of(file));
        return built;
    }
}
