package dev.lambent.backend.opengl;

import dev.lambent.diagnostics.Monitor;
import java.util.concurrent.CancellationException;

/** Tells a monitor how many of a pass's equal steps are done, and stops the pass when it asks. */
final class Progress {
    private final Monitor monitor;
    private final int steps;
    private int done;

    Progress(Monitor monitor, int steps) {
        this.monitor = monitor;
        this.steps = steps;
    }

    void stopIfCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("the render was cancelled");
        }
    }

    void step() {
        stopIfCancelled();
        monitor.progress((double) ++done / steps);
    }
}
