package dev.lambent.formats.scene;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.text.Encodings;
import dev.lambent.formats.tree.Node;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Loads the files that a scene file names. Its author wrote each name, so a missing one is an error. */
record NamedFiles(Path scene, ReadContext context) {
    Scene model(Node name) {
        return context.readModel(resolve(name));
    }

    Image image(Node name) {
        return context.readImage(resolve(name));
    }

    DataFile data(Node name) {
        return context.readData(resolve(name));
    }

    private Path resolve(Node name) {
        String reference = name.text("a path");
        return context.resolve(scene, reference, name.origin())
                .orElseThrow(() -> name.origin().error("cannot find " + Encodings.quote(reference) + hint(reference)));
    }

    private String hint(String reference) {
        try {
            if (!context.allows(scene.resolveSibling(reference).normalize())) {
                return " within the asset root; " + AssetRoot.REMEDY;
            }
        } catch (InvalidPathException invalid) {
            return ": " + LambentException.reason(invalid);
        }
        return "; paths are relative to the scene file";
    }
}
