package dev.lambent.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.util.Objects;

/** Output whose reader may leave early, as {@code head} does. That is no failure, while any other, such as a full disk, is. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private boolean readerLeft;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    /** Returns the process's standard output, in the encoding of {@link System#out}, which hides why a write failed. */
    static PrintStream open() {
        String encoding = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        return new PrintStream(
                new StandardOutput(new FileOutputStream(FileDescriptor.out)),
                false,
                encoding != null && Charset.isSupported(encoding)
                        ? Charset.forName(encoding)
                        : Charset.defaultCharset());
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!readerLeft) {
                target.write(bytes, offset, length);
            }
        } catch (IOException failure) {
            if (!isBrokenPipe(failure)) {
                throw failure;
            }
            readerLeft = true;
        }
    }

    /**
     * Java gives no error number, only the system's message in the user's language, so this breaks a pipe of its own to
     * compare. On Windows that pipe is a socket, and only English messages are recognised.
     */
    private static boolean isBrokenPipe(IOException failure) throws IOException {
        if (String.valueOf(failure.getMessage()).contains("pipe")) {
            return true;
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}
