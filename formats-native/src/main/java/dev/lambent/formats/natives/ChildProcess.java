package dev.lambent.formats.natives;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A decoder process as its parent sees it: its private folder, its socket and its end. No transfer blocks. Each takes a
 * check that it runs now and then, and which throws to stop the wait.
 */
final class ChildProcess implements AutoCloseable {
    /** Where in its folder the child finds native libraries. */
    static final String LIBRARIES = "lib";

    private static final long POLL_MILLIS = 20;
    private static final long EXIT_SECONDS = 5;

    private static final List<String> FLAGS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            // The work is native, so the JVM is set up to start quickly and stay small.
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            // The parent runs the same classes.
            "-XX:-BytecodeVerificationRemote",
            "-Xms16m",
            "-Xmn8m",
            "-XX:MaxRAMPercentage=75",
            // Assimp recurses over a file's nodes.
            "-Xss8m",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Dsun.misc.unsafe.memory.access=allow",
            // With the C library's allocator there is one library less to unpack.
            "-Dorg.lwjgl.system.allocator=system");

    private final Path folder;
    private final Process process;
    private final Selector selector;
    private final Thread listener = new Thread(this::listen, "lambent-decoder");
    private @Nullable SocketChannel socket;
    private volatile String lastWords = "";

    private ChildProcess(Path folder, Process process, Selector selector) {
        this.folder = folder;
        this.process = process;
        this.selector = selector;
        listener.setDaemon(true);
        listener.start();
    }

    /** Starts a process that runs a class like {@link ChildWorker}, and waits until it has connected. */
    static ChildProcess start(Class<?> worker, Runnable check) throws IOException {
        Path folder = Files.createTempDirectory(
                        Path.of(System.getProperty(
                                "org.lwjgl.system.SharedLibraryExtractPath", System.getProperty("java.io.tmpdir"))),
                        "lambent-decoder")
                .toAbsolutePath();
        ChildProcess child = null;
        boolean connected = false;
        // The JDK picks the socket's place, since the temporary folder's path may be too long for one.
        try (ServerSocketChannel server =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null)) {
            Path address = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
            try {
                long token = new SecureRandom().nextLong();
                child = new ChildProcess(folder, launch(folder, address, worker, token), Selector.open());
                child.accept(server, token, check);
                connected = true;
                return child;
            } finally {
                address.toFile().delete();
            }
        } finally {
            if (child == null) {
                ChildLoader.remove(folder.toFile());
            } else if (!connected) {
                child.close();
            }
        }
    }

    private static Process launch(Path folder, Path address, Class<?> worker, long token) throws IOException {
        Path loader = folder.resolve(ChildLoader.class.getName().replace('.', '/') + ".class");
        Files.createDirectories(loader.getParent());
        Files.createDirectory(folder.resolve(LIBRARIES));
        Files.write(loader, classFile(ChildLoader.class.getName()).orElseThrow());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        // Before Java 24 nothing needs this flag, and it slows the start.
        if (Runtime.version().feature() >= 24) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith("org.lwjgl.") || name.equals("java.library.path")) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        command.add("-Dlambent.decoder.folder=" + folder);
        command.addAll(List.of(
                "-cp",
                ".",
                ChildLoader.class.getName(),
                address.toAbsolutePath().toString(),
                worker.getName()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // These would give the child the parent's agents, debugging ports and collector.
        List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(builder.environment()::remove);
        builder.environment().put(ChildLoader.TOKEN, Long.toString(token));
        return builder.start();
    }

    private void accept(ServerSocketChannel server, long token, Runnable check) throws IOException {
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        while ((socket = server.accept()) == null) {
            check.run();
            if (!process.isAlive()) {
                throw new EOFException("it ended with status " + exitStatus().orElse(-1) + ": " + lastWords);
            }
            selector.select(POLL_MILLIS);
            selector.selectedKeys().clear();
        }
        socket.configureBlocking(false);
        if (receive(Long.BYTES, check).getLong() != token) {
            throw new StreamCorruptedException("another program connected in its place");
        }
    }

    /** Keeps the child's output from filling its pipe, and the end of it for an error message. */
    private void listen() {
        byte[] piece = new byte[8192];
        try (InputStream output = process.getInputStream()) {
            for (int count = output.read(piece); count >= 0; count = output.read(piece)) {
                String all = lastWords + new String(piece, 0, count, StandardCharsets.UTF_8);
                lastWords = all.substring(Math.max(0, all.length() - 400));
            }
        } catch (IOException closed) {
            // Ending the process closes the stream.
        }
    }

    static Optional<byte[]> classFile(String name) throws IOException {
        try (InputStream in = resource(name.replace('.', '/') + ".class")) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    /** Unpacks one of LWJGL's libraries, and returns its path within the child's folder. */
    Optional<byte[]> unpack(String library) throws IOException {
        if (!library.matches("(\\w+/)*org/lwjgl/(\\w+/)*\\w+\\.(so|dylib|dll)")) {
            return Optional.empty();
        }
        try (InputStream in = resource(library)) {
            if (in == null) {
                return Optional.empty();
            }
            String file = LIBRARIES + library.substring(library.lastIndexOf('/'));
            Files.copy(in, folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            return Optional.of(file.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static @Nullable InputStream resource(String name) {
        return ChildProcess.class.getClassLoader().getResourceAsStream(name);
    }

    ByteBuffer receive(int length, Runnable check) throws IOException {
        SocketChannel channel = Objects.requireNonNull(socket);
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            check.run();
            int count = channel.read(bytes);
            if (count < 0) {
                throw new EOFException("it ended");
            }
            if (count == 0) {
                await(channel, SelectionKey.OP_READ);
            }
        }
        return bytes.flip();
    }

    void send(ByteBuffer bytes, Runnable check) throws IOException {
        SocketChannel channel = Objects.requireNonNull(socket);
        for (int at = 0; at < bytes.limit(); ) {
            check.run();
            int count = channel.write(bytes.slice(at, Math.min(ChildLoader.PIECE, bytes.limit() - at)));
            if (count == 0) {
                await(channel, SelectionKey.OP_WRITE);
            }
            at += count;
        }
    }

    private void await(SocketChannel channel, int operation) throws IOException {
        channel.register(selector, operation);
        selector.select(POLL_MILLIS);
        selector.selectedKeys().clear();
    }

    /** Returns whether the process lives, and a cleaner of temporary files has left it its folder. */
    boolean isUsable() {
        return process.isAlive() && Files.isDirectory(folder.resolve(LIBRARIES));
    }

    /** Waits a little for a process that is ending, and returns its status if it did. */
    OptionalInt exitStatus() {
        boolean interrupted = Thread.interrupted();
        try {
            if (process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS)) {
                listener.join(POLL_MILLIS);
            }
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    @Override
    public void close() {
        process.destroyForcibly();
        try (selector) {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException unimportant) {
            // Nothing more was to be sent or received.
        }
        exitStatus();
        ChildLoader.remove(folder.toFile());
    }
}
