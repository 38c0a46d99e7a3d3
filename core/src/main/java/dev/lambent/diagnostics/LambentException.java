package dev.lambent.diagnostics;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Bad input or a failed render. The message is complete and fit to show to a user without a stack trace. */
@API(status = API.Status.STABLE)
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
        if (failure instanceof NoSuchFileException missing) {
            // The JVM has put U+FFFD for each byte that it could not decode.
            String name = missing.getFile() + System.getProperty("user.dir");
            return "no such file" + (name.indexOf('\ufffd') < 0 ? "" : localeAdvice());
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** Returns why text is no path, in plain words. */
    public static String reason(InvalidPathException failure) {
        return failure.getReason() + (failure.getInput().chars().anyMatch(code -> code > 127) ? localeAdvice() : "");
    }

    private static String localeAdvice() {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        return encoding.equalsIgnoreCase("UTF-8") || File.separatorChar != '/'
                ? ""
                : " (the locale limits file names to " + encoding + "; start Java with LC_ALL=C.UTF-8)";
    }
}
