package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads the meshes, hierarchy, materials and textures of FBX and Collada files through Assimp. */
public final class AssimpReader implements ModelReader {
    /** Settings of other readers that would choose something in such a file. */
    private static final List<String> UNAPPLIED = List.of("time", "animation", "camera");

    @Override
    public String name() {
        return "assimp";
    }

    @Override
    public String description() {
        return "FBX and Collada, through a native library";
    }

    @Override
    public List<String> extensions() {
        return List.of("fbx", "dae");
    }

    @Override
    public List<Setting<?>> settings() {
        return Allowance.settingsAfter(Limits.WITH_TIDYING);
    }

    @Override
    public Scene read(Path file, ReadContext context) throws IOException {
        Origin origin = Origin.of(file);
        for (String name : UNAPPLIED) {
            if (context.settings().text(name).isPresent()) {
                context.diagnostics().warn(origin.describe("the setting " + name + " does not apply to this format"));
            }
        }
        byte[] data = Files.readAllBytes(file);
        String lowerCase = file.toString().toLowerCase(Locale.ROOT);
        if (lowerCase.endsWith(".dae")) {
            ColladaNodes.check(file, data, context);
        }
        return AssimpScene.read(file, data, context);
    }
}
