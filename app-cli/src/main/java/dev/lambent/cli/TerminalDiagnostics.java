package dev.lambent.cli;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.internal.Log;

/** Logs what concerns the user's files. */
final class TerminalDiagnostics implements Diagnostics {
    private static final Log LOG = Log.of(TerminalDiagnostics.class);

    @Override
    public void warn(String message) {
        LOG.warn(message);
    }

    @Override
    public void debug(String message) {
        LOG.debug(() -> message);
    }
}
