package dev.lambent.cli.view;

import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.io.SceneWriter;
import java.awt.Component;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Asks which file to open, and where to save a picture or a scene. */
final class FileDialogs {
    private final ViewerModel viewer;
    private final Component parent;
    private @Nullable File lastSaved;

    FileDialogs(ViewerModel viewer, Component parent) {
        this.viewer = viewer;
        this.parent = parent;
    }

    void open() {
        JFileChooser chooser = new Chooser(
                "Scenes and models",
                viewer.catalog().plugins().all(ModelReader.KIND).stream().map(ModelReader::extensions));
        chooser.setCurrentDirectory(viewer.request().file().toAbsolutePath().toFile());
        if (chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION) {
            withPath(chooser.getSelectedFile(), viewer::open);
        }
    }

    void save() {
        save(
                        "Pictures",
                        viewer.catalog().plugins().all(ImageWriter.KIND).stream()
                                .map(ImageWriter::extensions),
                        "",
                        ".png")
                .ifPresent(file -> withPath(file, viewer::save));
    }

    /** The name that it offers is not the open file's. */
    void saveScene() {
        save(
                        "Scenes",
                        viewer.catalog().plugins().all(SceneWriter.KIND).stream()
                                .map(SceneWriter::extensions),
                        "-view",
                        ".yaml")
                .ifPresent(file -> withPath(file, viewer::saveScene));
    }

    private Optional<File> save(String what, Stream<List<String>> extensions, String suffix, String ending) {
        JFileChooser chooser = new Chooser(what, extensions);
        String stem = String.valueOf(viewer.request().file().getFileName()).replaceFirst("\\.[^.]*$", "");
        chooser.setCurrentDirectory(lastSaved != null ? lastSaved : new File("").getAbsoluteFile());
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), stem + suffix + ending));
        while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            File typed = chooser.getSelectedFile();
            File file = typed.getName().contains(".") ? typed : new File(typed + ending);
            if (!file.exists() || mayReplace(file)) {
                lastSaved = file;
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    private boolean mayReplace(File file) {
        return JOptionPane.showConfirmDialog(
                        parent, "Replace " + file.getName().replace('\n', ' ') + "?", "Save", JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    private void withPath(File file, Consumer<Path> action) {
        try {
            action.accept(file.toPath());
        } catch (InvalidPathException invalid) {
            viewer.complain(file + ": not a path in this locale: " + invalid.getReason());
        }
    }

    @SuppressWarnings("serial") // Nothing here is serialised.
    private static final class Chooser extends JFileChooser {
        Chooser(String what, Stream<List<String>> extensions) {
            setFileFilter(new FileNameExtensionFilter(
                    what, extensions.flatMap(List::stream).toArray(String[]::new)));
        }

        @Override
        public @Nullable String getName(@Nullable File file) {
            String name = super.getName(file);
            return name == null ? null : Theme.plain(name);
        }
    }
}
