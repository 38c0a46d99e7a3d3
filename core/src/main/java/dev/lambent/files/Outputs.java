package dev.lambent.files;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;

/** Replaces files without harm: only by complete ones, and no input. */
public final class Outputs {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Outputs() {}

    /** Fails if writing a file would destroy one of some sources, or an image that the settings name. */
    public static void protect(Collection<Path> sources, Settings settings, Path file) {
        if (!Files.exists(file)) {
            return;
        }
        List<Path> inputs = new ArrayList<>(sources);
        settings.path(RenderSettings.ENVIRONMENT).ifPresent(inputs::add);
        settings.path(RenderSettings.MASK).ifPresent(inputs::add);
        for (String name : settings.names()) {
            if (RenderSettings.PARAMETER_PREFIXES.stream().anyMatch(name::startsWith)) {
                settings.path(Setting.text(name, "", "")).ifPresent(inputs::add);
            }
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    throw Origin.of(file).error("the picture would overwrite an input; name another file");
                }
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    static void write(Path file, Content content) {
        write(file, temporaryFor(file), content);
    }

    /** Writes content that takes so long that the user may well stop the program, which then leaves no part behind. */
    static void writeSlowly(Path file, Content content) {
        Path temporary = temporaryFor(file);
        Thread sweeper = new Thread(() -> temporary.toFile().delete(), "lambent-sweeper");
        Runtime.getRuntime().addShutdownHook(sweeper);
        try {
            write(file, temporary, content);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(sweeper);
            } catch (IllegalStateException stopping) {
                // The hook is running already.
            }
        }
    }

    /** Files.createTempFile would make the picture unreadable to other users. */
    private static Path temporaryFor(Path file) {
        return file.resolveSibling(".lambent-" + Long.toHexString(new Random().nextLong()) + ".part");
    }

    private static void write(Path file, Path temporary, Content content) {
        try {
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(out);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    private static LambentException cannotWrite(Path file, IOException failure) {
        return Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
    }
}
