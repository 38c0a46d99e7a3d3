package dev.lambent.pipeline;

import dev.lambent.diagnostics.Monitor;

/** Reports several passes as one render, in equal shares. */
final class Progress {
    private final Monitor monitor;
    private final int passes;
    private int begun;

    Progress(Monitor monitor, int passes) {
        this.monitor = monitor;
        this.passes = passes;
    }

    /** Returns the monitor of the next pass. */
    Monitor next() {
        int before = begun++;
        return monitor.part((double) before / passes, (double) begun / passes);
    }

    /** Returns the monitor of a pass that has no share, but can be cancelled. */
    Monitor aside() {
        return new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
