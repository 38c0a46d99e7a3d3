package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.PluginFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Content digests: the first 64 bits of its SHA-256. */
public final class Digests {
    private Digests() {}

    /** Returns the jars and sources that the {@code plugins} setting would load from a path, sorted. */
    public static List<Path> jars(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.walk(path, 2, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(PluginFiles::isLoaded)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    /** Returns the digest of one jar or source file, or of those in a folder of plugins. */
    public static String ofJars(Path path) {
        try {
            StringBuilder all = new StringBuilder();
            for (Path jar : jars(path)) {
                all.append(of(Files.readAllBytes(jar)));
            }
            return of(all.toString());
        } catch (IOException failure) {
            throw Origin.of(path).error("cannot read the plugins: " + LambentException.reason(failure), failure);
        }
    }

    static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static String ofFile(Path file) throws IOException {
        MessageDigest digest = start();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, out);
        }
        return finish(digest);
    }

    private static String of(byte[] content) {
        MessageDigest digest = start();
        digest.update(content);
        return finish(digest);
    }

    static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }

    static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }
}
