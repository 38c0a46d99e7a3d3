package dev.lambent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process whose output goes to files, so that it never blocks on a pipe. */
record Child(Process process, Path out, Path err) {
    static Child start(ProcessBuilder builder, Path folder) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        // The configuration file of whoever runs the tests must not count.
        builder.environment().put("XDG_CONFIG_HOME", folder.resolve("config").toString());
        builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Child(builder.start(), out, err);
    }

    Terminal.Result finish() throws IOException, InterruptedException {
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("the process hangs: " + Files.readString(err));
        }
        return new Terminal.Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
