package dev.lambent.spark.hadoop;

import dev.lambent.batch.PathResolver;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;

/** Finds paths such as {@code hdfs://host/a b.obj}. As in Hadoop, nothing in them is escaped. Thread-safe. */
public final class HadoopPathResolver implements PathResolver {
    /** A scheme has two letters or more, so that it is no Windows drive. */
    private static final Pattern QUALIFIED =
            Pattern.compile("(\\p{Alpha}[\\p{Alnum}+.-]+):(?://([^/]*)|(?=/))(.*)", Pattern.DOTALL);

    private final Configuration configuration;
    private final Map<URI, HadoopFileSystem> open = new ConcurrentHashMap<>();

    /** Creates a locator for the file systems of a configuration. */
    public HadoopPathResolver(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Returns whether text names its file system. */
    public static boolean isQualified(String text) {
        return QUALIFIED.matcher(text).matches();
    }

    @Override
    public Path locate(Path folder, String text) {
        Matcher parts = QUALIFIED.matcher(text);
        if (!parts.matches()) {
            return folder.resolve(text);
        }
        String path = parts.group(3).isEmpty() ? "/" : parts.group(3);
        if (parts.group(1).equals("file")) {
            // The JDK follows links, and writes no checksum files beside the pictures.
            return Path.of(path);
        }
        try {
            String authority = parts.group(2) == null ? "" : parts.group(2);
            org.apache.hadoop.fs.FileSystem files = org.apache.hadoop.fs.FileSystem.get(
                    URI.create(parts.group(1) + "://" + authority + "/"), configuration);
            return open.computeIfAbsent(files.getUri(), absent -> new HadoopFileSystem(files))
                    .getPath(path);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidPathException(text, String.valueOf(malformed.getMessage()));
        } catch (IOException failure) {
            throw Origin.of(text).error("cannot open the file system: " + LambentException.reason(failure), failure);
        }
    }
}
