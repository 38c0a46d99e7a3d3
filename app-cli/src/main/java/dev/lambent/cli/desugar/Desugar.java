package dev.lambent.cli.desugar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Rewrites Lambent's jars in a folder. */
public final class Desugar {

    private static final String CLASS = ".class";

    private Desugar() {}

    /** Takes the folder. */
    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "lambent-*.jar")) {
            for (Path jar : jars) {
                Files.write(jar, rewritten(Files.readAllBytes(jar)));
            }
        }
    }

    /** Entries keep their order and their times, so that builds stay reproducible. */
    private static byte[] rewritten(byte[] jar) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
                for (Map.Entry<String, byte[]> file :
                        replacements(entry.getName(), in.readAllBytes()).entrySet()) {
                    ZipEntry copy = new ZipEntry(file.getKey());
                    copy.setTimeLocal(entry.getTimeLocal());
                    out.putNextEntry(copy);
                    out.write(file.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> replacements(String name, byte[] content) {
        if (!name.endsWith(CLASS) || name.equals("module-info" + CLASS)) {
            return Map.of(name, content);
        }
        Map<String, byte[]> files = new TreeMap<>();
        HostClass.rewrite(content).forEach((type, code) -> files.put(type + CLASS, code));
        return files;
    }
}
