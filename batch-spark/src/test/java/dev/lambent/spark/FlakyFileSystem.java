package dev.lambent.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Serves the folder in the property {@code flaky.root} as {@code flaky://host/}, so that nothing finds its files without
 * Hadoop. A task fails after it has stored a picture named "once" for the first time, and whenever it stores "always".
 */
public final class FlakyFileSystem extends RawLocalFileSystem {
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

    @Override
    public URI getUri() {
        return URI.create("flaky://host");
    }

    @Override
    public String getScheme() {
        return "flaky";
    }

    @Override
    protected Path getInitialWorkingDirectory() {
        return new Path("flaky://host/");
    }

    @Override
    public File pathToFile(Path path) {
        return new File(System.getProperty("flaky.root", ""), path.toUri().getPath());
    }

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
        FileStatus local = super.getFileStatus(path);
        return new FileStatus(local.getLen(), local.isDirectory(), 1, 1, local.getModificationTime(), path);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        String name = to.getName();
        if (name.startsWith("always") || (name.startsWith("once") && SEEN.add(name))) {
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> {
                System.err.println("flaky: " + name);
                throw new IllegalStateException("a task is lost");
            });
        }
        return super.rename(from, to);
    }
}
