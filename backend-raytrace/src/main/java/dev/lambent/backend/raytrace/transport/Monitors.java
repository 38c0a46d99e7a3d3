package dev.lambent.backend.raytrace.transport;

import dev.lambent.diagnostics.Monitor;
import java.util.function.DoubleUnaryOperator;

/** Makes monitors for parts of a job. */
public final class Monitors {
    private Monitors() {}

    /** Returns a monitor that passes progress on through a function, and cancels when the whole does. */
    public static Monitor mapped(Monitor whole, DoubleUnaryOperator progress) {
        return new Monitor() {
            @Override
            public void progress(double fraction) {
                whole.progress(progress.applyAsDouble(fraction));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
