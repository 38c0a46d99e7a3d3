package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.file.Path;

/** The output folder takes no more, as when its disk is full. That is no model's fault, so it ends the run. */
public final class StorageException extends LambentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception for a file that could not be written. */
    public StorageException(Path file, IOException failure) {
        super(
                Origin.of(file)
                        .describe("cannot write: " + reason(failure)
                                + "; once that is mended, the same command goes on from here"),
                failure);
    }
}
