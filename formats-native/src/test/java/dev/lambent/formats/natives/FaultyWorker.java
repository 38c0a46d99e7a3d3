package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.Settings;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/** The real worker, but with jobs that misbehave as native code can. A job's input names what it does. */
public final class FaultyWorker {
    private FaultyWorker() {}

    /** Returns the id of the process that did the job, which runs a hook in the parent once it is at work. */
    static long run(DecoderPool pool, String deed, Settings settings, Monitor monitor, Runnable atWork) {
        Job job = new Job(
                Job.Kind.KTX2,
                ByteBuffer.wrap(deed.getBytes(StandardCharsets.UTF_8)),
                out -> {},
                name -> {
                    atWork.run();
                    return Optional.empty();
                },
                0);
        return pool.run(job, in -> Long.parseLong(in.text()), Origin.of("bad.fbx"), settings, monitor);
    }

    public static void serve(BiFunction<Integer, byte[], byte[]> parent) {
        ChildWorker.serve(parent, (worker, request, result) -> {
            String deed = new String(worker.file(ChildWorker.INPUT).orElseThrow(), StandardCharsets.UTF_8);
            worker.file("at work");
            switch (deed) {
                case "segfault" -> JNI.invokePP(8L, libc("strlen"));
                case "abort" -> JNI.invokeV(libc("abort"));
                case "take 200 MB" -> MemoryUtil.memSet(MemoryUtil.nmemAlloc(200 << 20), 1, 200 << 20);
                case "refuse" -> throw Origin.NONE.error("no good");
                case "lie" -> result.integer(Integer.MAX_VALUE);
                case "print" -> {
                    System.out.print("noise".repeat(100_000));
                    System.err.print("noise".repeat(100_000));
                }
                case "hang" -> {
                    while (true) {
                        LockSupport.park();
                    }
                }
                default -> {}
            }
            result.text(Long.toString(ProcessHandle.current().pid()));
        });
    }

    private static long libc(String function) {
        return APIUtil.apiCreateLibrary("libc.so.6").getFunctionAddress(function);
    }
}
