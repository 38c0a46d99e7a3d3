package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;

/**
 * The parent's side of one job, in the protocol that {@link ChildLoader} describes. It is the stream of the job's
 * result, and answers the child's questions while it waits for that.
 */
final class Exchange extends InputStream {
    /** Starting is not the file's doing, so it has a limit of its own, long enough for a busy machine. */
    private static final Duration START = Duration.ofMinutes(1);

    private final Job job;
    private final Allowance allowance;
    private final Monitor monitor;
    private final Origin origin;
    private final Runnable check = this::check;
    private final ChildProcess child;

    private long deadline = System.nanoTime() + START.toNanos();
    private boolean working;
    private ByteBuffer piece = ByteBuffer.allocate(0);

    /** Whether the child has asked for a job and has yet to get one. */
    private boolean waiting;

    private boolean bloated;

    /** Takes a child that has finished an earlier job, or else starts one. */
    Exchange(
            Optional<ChildProcess> idle,
            Class<?> worker,
            Job job,
            Allowance allowance,
            Monitor monitor,
            Origin origin) {
        this.job = job;
        this.allowance = allowance;
        this.monitor = monitor;
        this.origin = origin;
        waiting = idle.isPresent();
        try {
            child = waiting ? idle.get() : ChildProcess.start(worker, check);
        } catch (IOException failure) {
            monitor.check();
            throw cannotStart(failure);
        }
    }

    ChildProcess child() {
        return child;
    }

    /** Returns whether the child has kept too much memory to be worth keeping. */
    boolean isBloated() {
        return bloated;
    }

    /** Returns the result, but only once the child has also freed its memory without a crash. */
    <T> T run(Wire.Parser<T> parser) {
        try {
            while (!waiting) {
                serve();
            }
            ByteArrayOutputStream request = new ByteArrayOutputStream();
            Wire.Writer out = new Wire.Writer(request);
            job.arguments()
                    .write(out.integer(allowance.megabytes()).text(job.kind().name()));
            out.flush();
            waiting = false;
            working = true;
            deadline =
                    System.nanoTime() + Duration.ofSeconds(allowance.seconds()).toNanos();
            answer(Optional.of(ByteBuffer.wrap(request.toByteArray())));
            T result = parser.read(new Wire.Reader(this, (long) allowance.megabytes() << 20));
            if (read() >= 0) {
                throw new StreamCorruptedException("its result is too long");
            }
            return result;
        } catch (IOException failure) {
            monitor.check();
            throw working ? explain(failure) : cannotStart(failure);
        }
    }

    private LambentException cannotStart(IOException failure) {
        return origin.error(
                "cannot start the process for native decoders, which needs the runtime's bin/java and a temporary"
                        + " folder to write in: "
                        + String.valueOf(failure.getMessage()).strip(),
                failure);
    }

    private LambentException explain(IOException failure) {
        int status = waiting || failure instanceof StreamCorruptedException
                ? 0
                : child.exitStatus().orElse(0);
        if (status == MemoryWatch.OVERRUN) {
            return origin.error(allowance.memoryOverrun());
        }
        return status == 0
                ? origin.error("the native decoder failed: " + LambentException.reason(failure), failure)
                : origin.error("the native decoder crashed (status " + status + "); the file may be damaged", failure);
    }

    private void check() {
        monitor.check();
        if (System.nanoTime() - deadline > 0) {
            throw origin.error(working ? allowance.timeOverrun() : "the process for native decoders does not start");
        }
    }

    private void serve() throws IOException {
        ByteBuffer header = child.receive(1 + Integer.BYTES, check);
        int kind = header.get();
        int length = header.getInt();
        if (length < 0 || length > ChildLoader.PIECE) {
            throw new StreamCorruptedException("it sent a message of " + length + " bytes");
        }
        ByteBuffer message = child.receive(length, check);
        switch (kind) {
            case ChildLoader.CLASS ->
                answer(ChildProcess.classFile(text(message)).map(ByteBuffer::wrap));
            case ChildLoader.LIBRARY -> answer(child.unpack(text(message)).map(ByteBuffer::wrap));
            case ChildLoader.FILE -> answer(file(text(message)));
            case ChildLoader.RESULT -> piece = message;
            case ChildLoader.FAILURE -> throw origin.error(text(message));
            case ChildLoader.OVERRUN -> throw origin.error(allowance.memoryOverrun());
            case ChildLoader.NEXT -> {
                waiting = true;
                bloated = length != 1 || message.get() != 0;
            }
            default -> throw new StreamCorruptedException("it sent a message of kind " + kind);
        }
    }

    private Optional<ByteBuffer> file(String name) {
        return name.equals(ChildWorker.INPUT)
                ? Optional.of(job.input())
                : job.files().apply(name).map(ByteBuffer::wrap);
    }

    private static String text(ByteBuffer message) {
        return StandardCharsets.UTF_8.decode(message).toString();
    }

    private void answer(Optional<ByteBuffer> content) throws IOException {
        int length = content.isPresent() ? content.get().limit() : ChildLoader.ABSENT;
        child.send(ByteBuffer.allocate(Integer.BYTES).putInt(0, length), check);
        if (content.isPresent()) {
            child.send(content.get(), check);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (!piece.hasRemaining()) {
            if (waiting) {
                return -1;
            }
            serve();
        }
        int count = Math.min(length, piece.remaining());
        piece.get(target, offset, count);
        return count;
    }
}
