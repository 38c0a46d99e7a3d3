package dev.lambent.diagnostics;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Bad input or a failed render. The message is complete and fit to show to a user without a stack trace. */
public class LambentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message names the place and the cause. */
    public LambentException(String message) {
        super(message);
    }

    /** Creates an exception that keeps the failure underneath. */
    public LambentException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the reason for an I/O failure in plain words, without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
