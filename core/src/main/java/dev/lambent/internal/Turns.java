package dev.lambent.internal;

import dev.lambent.diagnostics.Monitor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;

/** Lets threads work one at a time, in the order in which they came. One that waits can be cancelled. */
public final class Turns {
    /** A monitor can only be asked. */
    private static final int POLL_MILLIS = 10;

    /** The first has its turn. A lock would send a thread to the back each time that it asked its monitor. */
    private final Deque<Thread> queue = new ArrayDeque<>();

    /** Creates turns that nobody has. */
    public Turns() {}

    /**
     * Waits for the calling thread's turn. A thread that has it may take it again.
     *
     * @throws CancellationException if the monitor cancels or the thread is interrupted before then
     */
    public void take(Monitor monitor) {
        if (join()) {
            return;
        }
        boolean served = false;
        try {
            monitor.waiting(true);
            while (!served) {
                monitor.check();
                served = isServed();
            }
        } finally {
            if (!served) {
                give();
            }
            monitor.waiting(false);
        }
    }

    /** Waits for the turn whatever happens; an interrupt is kept for later. */
    public void take() {
        boolean interrupted = false;
        for (boolean served = join(); !served; served = isServed()) {
            interrupted |= Thread.interrupted();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the calling thread's turn. */
    public synchronized void give() {
        queue.remove(Thread.currentThread());
        notifyAll();
    }

    private synchronized boolean join() {
        if (isFirst()) {
            queue.addFirst(Thread.currentThread());
        } else {
            queue.addLast(Thread.currentThread());
        }
        return isFirst();
    }

    @SuppressWarnings("WaitNotInLoop") // The callers loop, and ask their monitor outside this lock.
    private synchronized boolean isServed() {
        try {
            if (!isFirst()) {
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        return isFirst();
    }

    private boolean isFirst() {
        return Thread.currentThread().equals(queue.peekFirst());
    }
}
