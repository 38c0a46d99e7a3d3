package dev.lambent.formats.text;

import dev.lambent.diagnostics.Monitor;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Asks a monitor before each block that is read, so that a parser which reads as it goes can be cancelled. */
public final class MonitoredStream extends FilterInputStream {
    private final Monitor monitor;

    /** Takes over a stream, and closes it when it is closed. */
    public MonitoredStream(InputStream in, Monitor monitor) {
        super(in);
        this.monitor = monitor;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        monitor.check();
        return in.read(into, offset, length);
    }
}
