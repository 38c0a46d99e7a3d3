package dev.lambent.files;

import dev.lambent.assembly.Guard;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.geometry.Normals;
import dev.lambent.io.SceneWriter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a scene file with the files that it refers to. They are finished in a temporary folder and then moved. A list
 * of them stays beside them, and only what is on that list is ever replaced.
 */
public final class SceneSaver {
    private final Plugins plugins;
    private final Diagnostics diagnostics;
    private final Path file;
    private final Path folder;
    private final Path list;

    /** Creates a saver for one file. */
    public SceneSaver(Plugins plugins, Diagnostics diagnostics, Path file) {
        this.plugins = plugins;
        this.diagnostics = diagnostics;
        this.file = file;
        folder = file.toAbsolutePath().resolveSibling("");
        list = file.resolveSibling("." + file.getFileName() + ".files");
    }

    /** Throws what saving a scene would throw for the place that it goes to, as far as that can be known before. */
    public void check(Scene scene) {
        writer();
        try {
            if (!Files.isDirectory(folder)) {
                Origin place = Origin.of(file.resolveSibling(""));
                if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                    throw place.error("cannot write: this is not a folder");
                }
                if (!Files.isDirectory(folder.resolveSibling(""))) {
                    throw place.error("cannot write: there is no folder " + folder.getParent());
                }
            }
            protect(scene, List.of(String.valueOf(file.getFileName())));
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private SceneWriter writer() {
        return Extensions.choose(file, plugins.all(SceneWriter.KIND), SceneWriter::extensions, "write scenes to");
    }

    /** Writes a scene. The folder is made if it is missing. */
    public void save(Scene scene) {
        check(scene);
        boolean fresh = !Files.isDirectory(folder);
        try (TemporaryPath temporary = new TemporaryPath(fresh ? folder : file.toAbsolutePath())) {
            Path staged = Files.createDirectory(temporary.path());
            List<String> names = write(withNormals(scene), staged);
            if (fresh) {
                Files.write(staged.resolve(String.valueOf(list.getFileName())), names);
                temporary.renameTo(folder);
            } else {
                protect(scene, names);
                moveIn(staged, names);
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Formats differ on what missing normals mean. */
    private static Scene withNormals(Scene scene) {
        double crease = scene.settings().get(RenderSettings.CREASE);
        Map<Mesh, Mesh> done = new HashMap<>();
        return scene.toBuilder()
                .objects(scene.objects().stream()
                        .map(object -> object.mesh().triangleCount() == 0
                                        || object.mesh().attributes().contains(Attribute.NORMAL)
                                ? object
                                : object.withMesh(
                                        done.computeIfAbsent(object.mesh(), mesh -> Normals.averaged(mesh, crease))))
                        .toList())
                .build();
    }

    /** Returns the names of what was written, the scene file's last. */
    private List<String> write(Scene scene, Path temporary) throws IOException {
        SceneWriter writer = writer();
        String main = String.valueOf(file.getFileName());
        Guard.call(writer, () -> {
            try {
                writer.write(scene, temporary.resolve(main), diagnostics);
                return main;
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        });
        return namesIn(temporary).stream()
                .sorted(Comparator.comparing(main::equals))
                .toList();
    }

    private void moveIn(Path temporary, List<String> names) throws IOException {
        Set<String> stale = earlier();
        // Should the moves be cut short, every file that is there is still on the list.
        replaceList(Stream.concat(stale.stream(), names.stream()).toList());
        for (String name : names) {
            Files.move(temporary.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            stale.remove(name);
        }
        for (String name : stale) {
            Files.delete(folder.resolve(name));
        }
        replaceList(names);
    }

    private void replaceList(List<String> names) throws IOException {
        try (TemporaryPath draft = new TemporaryPath(list)) {
            Files.write(draft.path(), names);
            draft.renameTo(list);
        }
    }

    private void protect(Scene scene, List<String> names) throws IOException {
        Set<String> earlier = earlier();
        for (String name : Stream.concat(names.stream(), earlier.stream()).toList()) {
            Path target = file.resolveSibling(name);
            if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                continue;
            }
            for (Path source : scene.sources()) {
                if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
                    throw Origin.of(target).error("this input would be overwritten; name another folder");
                }
            }
            if (!earlier.contains(name)) {
                throw Origin.of(target).error("this file is in the way; move it or name another folder");
            }
        }
    }

    /** Returns the plain files in the folder that an earlier save wrote. */
    private Set<String> earlier() throws IOException {
        Set<String> names = new TreeSet<>();
        if (Files.isRegularFile(list)) {
            names.addAll(namesIn(folder));
            names.retainAll(new HashSet<>(Files.readAllLines(list)));
            names.removeIf(name -> !Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        }
        return names;
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private LambentException cannotWrite(IOException failure) {
        return Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
    }
}
