package dev.lambent.formats.natives;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** The only file system that Assimp sees: read-only, and holding just what a function hands out. */
final class AssimpFiles implements AutoCloseable {
    private final Function<String, Optional<byte[]>> content;
    private final Map<Long, Cursor> open = new HashMap<>();
    private final AIFileIO system = AIFileIO.calloc();

    /** The callbacks, which every opened file copies. */
    private final AIFile template = AIFile.calloc();

    /** An exception must not unwind through native frames, so it waits here. */
    private @Nullable Throwable failure;

    private static final class Cursor {
        final byte[] data;
        int position;

        Cursor(byte[] data) {
            this.data = data;
        }
    }

    AssimpFiles(Function<String, Optional<byte[]>> content) {
        this.content = content;
        template.ReadProc(this::read)
                .WriteProc((file, buffer, size, count) -> 0)
                .TellProc(file -> cursor(file).position)
                .FileSizeProc(file -> cursor(file).data.length)
                .SeekProc(this::seek)
                .FlushProc(file -> {});
        system.OpenProc((self, name, mode) -> open(name, mode)).CloseProc((self, file) -> release(file));
    }

    AIFileIO system() {
        return system;
    }

    /** Throws what went wrong while Assimp asked for a file. */
    void rethrow() {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private long open(long name, long mode) {
        try {
            Optional<byte[]> data = MemoryUtil.memASCII(mode).startsWith("r")
                    ? content.apply(MemoryUtil.memUTF8(name))
                    : Optional.empty();
            if (data.isEmpty()) {
                return MemoryUtil.NULL;
            }
            long file = AIFile.calloc().set(template).address();
            open.put(file, new Cursor(data.get()));
            return file;
        } catch (RuntimeException | OutOfMemoryError thrown) {
            failure = thrown;
            return MemoryUtil.NULL;
        }
    }

    private Cursor cursor(long file) {
        return Objects.requireNonNull(open.get(file));
    }

    private long read(long file, long buffer, long size, long count) {
        Cursor cursor = cursor(file);
        long items = size <= 0 || count <= 0 ? 0 : Math.min(count, (cursor.data.length - cursor.position) / size);
        int bytes = (int) (items * size);
        if (bytes > 0) {
            MemoryUtil.memByteBuffer(buffer, bytes).put(cursor.data, cursor.position, bytes);
            cursor.position += bytes;
        }
        return items;
    }

    private int seek(long file, long offset, int whence) {
        Cursor cursor = cursor(file);
        long target = offset
                + switch (whence) {
                    case Assimp.aiOrigin_CUR -> cursor.position;
                    case Assimp.aiOrigin_END -> cursor.data.length;
                    default -> 0;
                };
        if (target < 0 || target > cursor.data.length) {
            return Assimp.aiReturn_FAILURE;
        }
        cursor.position = (int) target;
        return Assimp.aiReturn_SUCCESS;
    }

    private void release(long file) {
        if (open.remove(file) != null) {
            MemoryUtil.nmemFree(file);
        }
    }

    @Override
    public void close() {
        List.copyOf(open.keySet()).forEach(this::release);
        template.ReadProc().free();
        template.WriteProc().free();
        template.TellProc().free();
        template.FileSizeProc().free();
        template.SeekProc().free();
        template.FlushProc().free();
        template.free();
        system.OpenProc().free();
        system.CloseProc().free();
        system.free();
    }
}
