package dev.lambent.formats.natives;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;

/** Ends the decoder process that it runs in when a job takes more memory than it was allowed. */
final class MemoryWatch extends Thread {
    /** The exit status that tells the parent why. */
    static final int OVERRUN = 77;

    /** Fresh memory fills at a few gigabytes a second, so an overrun is caught within some tens of megabytes. */
    private static final long INTERVAL_NANOS = 5_000_000;

    /** An allocator seldom gives memory back, so a process that has kept this much is replaced. */
    private static final long BLOAT = 128L << 20;

    private static final long RESTING = Long.MAX_VALUE;
    private static final File STATUS = new File("/proc/self/status");
    private static final boolean HAS_STATUS = STATUS.exists();

    private final Runnable alarm;
    private final long fresh = used();
    private volatile long ceiling = RESTING;

    private MemoryWatch(Runnable alarm) {
        this.alarm = alarm;
    }

    /** Takes what asks the parent to kill this process. */
    static MemoryWatch begin(Runnable alarm) {
        MemoryWatch watch = new MemoryWatch(alarm);
        watch.setDaemon(true);
        watch.start();
        return watch;
    }

    /** Lets the process grow by so much from now. */
    void allow(int megabytes) {
        ceiling = used() + ((long) megabytes << 20);
        LockSupport.unpark(this);
    }

    /** Looks a last time, so that a quick job has the same limit as a slow one. */
    void rest() {
        look();
        ceiling = RESTING;
    }

    boolean isBloated() {
        return used() - fresh > BLOAT;
    }

    @Override
    public void run() {
        while (true) {
            LockSupport.parkNanos(ceiling == RESTING ? Long.MAX_VALUE : INTERVAL_NANOS);
            try {
                look();
            } catch (OutOfMemoryError full) {
                end();
            }
        }
    }

    private void look() {
        if (used() > ceiling) {
            end();
        }
    }

    /** Halting alone would not do: the JVM first waits 0.3 s for native code, which goes on allocating. */
    private void end() {
        try {
            alarm.run();
        } finally {
            Runtime.getRuntime().halt(OVERRUN);
        }
    }

    /** Returns bytes. On Linux the JDK's figure counts address space that is merely reserved, so it is of no use. */
    private static long used() {
        if (!HAS_STATUS) {
            return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                    .getCommittedVirtualMemorySize();
        }
        try (InputStream in = new FileInputStream(STATUS)) {
            String status = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return (kilobytes(status, "VmRSS:") + kilobytes(status, "VmSwap:")) << 10;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static long kilobytes(String status, String field) {
        int at = status.indexOf(field);
        return at < 0
                ? 0
                : Long.parseLong(status.substring(at + field.length(), status.indexOf("kB", at))
                        .strip());
    }
}
