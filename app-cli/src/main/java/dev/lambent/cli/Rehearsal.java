package dev.lambent.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Renders a few tiny files of the common kinds, so that the launcher can list the classes that real runs load and store
 * them in a class-data archive. Each render creates an injector, so Guice's classes are among them.
 */
public final class Rehearsal {
    private static final List<String> FILES = List.of(
            "plain.obj", "textured.obj", "textured.mtl", "progressive.jpg", "model.gltf", "part.stl", "scene.yaml");

    /** Later renders use the first two pictures as textures. */
    private static final List<List<String>> RENDERS = List.of(
            List.of("plain.obj", "-o", "picture.png"),
            List.of("plain.obj", "-o", "picture.jpg"),
            List.of("textured.obj"),
            List.of("model.gltf"),
            List.of("part.stl"),
            List.of("plain.obj", "--effect", "bloom,outline", "--exposure", "1", "-o", "effects.png"),
            List.of("scene.yaml", "--verbose"));

    private Rehearsal() {}

    /** Works in the folder that the one argument names. The status is 0 if every render succeeded. */
    public static void main(String[] arguments) throws IOException {
        System.exit(run(new ProcessContext(StandardOutput.open(), System.err, Map.of(), Path.of(arguments[0]))));
    }

    static int run(ProcessContext shell) throws IOException {
        for (String name : FILES) {
            try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal/" + name))) {
                Files.copy(in, shell.folder().resolve(name));
            }
        }
        int status = 0;
        for (List<String> render : RENDERS) {
            List<String> arguments = new ArrayList<>(List.of("render", "--size", "96x64"));
            arguments.addAll(render);
            status |= Main.run(shell, arguments);
        }
        return status;
    }
}
