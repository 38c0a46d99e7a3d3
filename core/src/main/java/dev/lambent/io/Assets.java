package dev.lambent.io;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Files that are not on a disk: an upload and its side files, or what an archive holds. A model that is read from here
 * can name nothing else.
 */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Assets {
    /** No files. */
    Assets NONE = path -> Optional.empty();

    /**
     * Returns a file's bytes, which Lambent does not change, or nothing if there is no such file. One load asks once for
     * each path.
     *
     * @param path as a model wrote it, or a guess at what it meant; always relative, with forward slashes and without
     *     {@code ..}
     */
    Optional<byte[]> read(String path) throws IOException;

    /**
     * Returns the paths of all files, or none if they are not known. With them, a name in the wrong case is found, and
     * only files that exist are asked for.
     */
    default Set<String> paths() {
        return Set.of();
    }

    /** Returns the files of a map, by paths such as {@code textures/wood.png}. The arrays are adopted. */
    static Assets of(Map<String, byte[]> files) {
        Map<String, byte[]> copy = Map.copyOf(files);
        return new Assets() {
            @Override
            public Optional<byte[]> read(String path) {
                return Optional.ofNullable(copy.get(path));
            }

            @Override
            public Set<String> paths() {
                return copy.keySet();
            }
        };
    }
}
