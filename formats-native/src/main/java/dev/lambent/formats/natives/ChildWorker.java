package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** Does one job after another in a decoder process. Its errors name no place: the parent adds that. */
public final class ChildWorker {
    /** The name under which a job finds the data that it is to decode. */
    static final String INPUT = "";

    /** The same number on Linux and macOS. */
    private static final int RLIMIT_CORE = 4;

    /** SIGHUP, SIGINT and SIGTERM. */
    private static final int[] STOP_SIGNALS = {1, 2, 15};

    private static final long SIG_IGN = 1;

    private final BiFunction<Integer, byte[], byte @Nullable []> parent;

    /** Reads a job's kind and arguments, and writes its result. */
    interface Work {
        void run(ChildWorker worker, Wire.Reader request, Wire.Writer result) throws IOException;
    }

    private ChildWorker(BiFunction<Integer, byte[], byte @Nullable []> parent) {
        this.parent = parent;
    }

    /** Works until a job fails. {@link ChildLoader} calls this with itself. */
    public static void serve(BiFunction<Integer, byte[], byte @Nullable []> parent) {
        serve(parent, ChildWorker::decode);
    }

    static void serve(BiFunction<Integer, byte[], byte @Nullable []> parent, Work work) {
        ChildWorker worker = new ChildWorker(parent);
        try {
            prepareProcess();
            MemoryWatch memory = MemoryWatch.begin(() -> worker.tell(ChildLoader.OVERRUN, new byte[0]));
            while (true) {
                byte[] bloated = {(byte) (memory.isBloated() ? 1 : 0)};
                Wire.Reader request = new Wire.Reader(
                        new ByteArrayInputStream(Objects.requireNonNull(parent.apply(ChildLoader.NEXT, bloated))),
                        Integer.MAX_VALUE);
                memory.allow(request.integer());
                Wire.Writer result = new Wire.Writer(worker.new Pieces());
                work.run(worker, request, result);
                result.flush();
                memory.rest();
                removeLibraries();
            }
        } catch (LambentException refusal) {
            worker.fail(String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError full) {
            worker.fail("not enough memory: the machine has too little for the native decoder");
        } catch (LinkageError absent) {
            worker.fail("this needs a native library that does not load on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + ": " + Objects.requireNonNullElse(absent.getCause(), absent));
        } catch (IOException | RuntimeException | StackOverflowError unexpected) {
            worker.fail("cannot decode; the file may be damaged (" + unexpected + ")");
        }
    }

    private void decode(Wire.Reader request, Wire.Writer result) throws IOException {
        Job.Kind kind = Job.Kind.valueOf(request.text());
        byte[] input = file(INPUT).orElseThrow();
        switch (kind) {
            case ASSIMP -> AssimpExport.run(input, request.text(), request.integer() != 0, this::file, result);
            case DRACO -> DracoPrimitive.run(input, request, result);
            case KTX2 -> KtxDecoder.run(input, result);
            case MESHOPT -> MeshoptViews.run(input, request, result);
        }
    }

    Optional<byte[]> file(String name) {
        return Optional.ofNullable(parent.apply(ChildLoader.FILE, name.getBytes(StandardCharsets.UTF_8)));
    }

    private void fail(String reason) {
        tell(ChildLoader.FAILURE, reason.getBytes(StandardCharsets.UTF_8));
    }

    private void tell(int kind, byte[] message) {
        var unused = parent.apply(kind, message);
    }

    private static void prepareProcess() {
        if (Platform.get() == Platform.WINDOWS) {
            return;
        }
        SharedLibrary libc = APIUtil.apiCreateLibrary(
                Platform.get() == Platform.MACOSX ? "/usr/lib/libSystem.B.dylib" : "libc.so.6");
        // The JVM's flag against core files does not cover a library that calls abort, or that overflows the stack.
        try (NativeBytes zeros = new NativeBytes(2 * Long.BYTES)) {
            JNI.invokePI(RLIMIT_CORE, MemoryUtil.memAddress(zeros.buffer()), libc.getFunctionAddress("setrlimit"));
        }
        // Ctrl-C reaches the whole process group, and a child that died of it would get its file blamed.
        for (int signal : STOP_SIGNALS) {
            JNI.invokePP(signal, SIG_IGN, libc.getFunctionAddress("signal"));
        }
    }

    /** A loaded library needs no file, and megabytes would stay behind if parent and child were killed together. */
    private static void removeLibraries() {
        for (File file : Objects.requireNonNullElse(new File(ChildProcess.LIBRARIES).listFiles(), new File[0])) {
            file.delete();
        }
    }

    private final class Pieces extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] data, int offset, int length) {
            tell(ChildLoader.RESULT, Arrays.copyOfRange(data, offset, offset + length));
        }
    }
}
