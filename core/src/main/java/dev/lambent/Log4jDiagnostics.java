package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.internal.Log;

/** Sends what concerns the user's files to one logger, whichever class found it. */
final class Log4jDiagnostics implements Diagnostics {
    private static final Log LOG = Log.named("dev.lambent");

    @Override
    public void warn(String message) {
        LOG.warn(message);
    }

    @Override
    public void debug(String message) {
        LOG.debug(() -> message);
    }
}
