package dev.lambent.formats.natives;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Starts a decoder process, and is the only class on its class path, so it may have no nested class and use only the
 * JDK. All other code comes from the parent's class loader, which works however the program was packaged.
 *
 * <p>The child speaks first, always: a byte for the kind of message, a length and that many bytes. The parent answers
 * with a length and bytes, or with {@link #ABSENT}. They use a socket, as native code may print to the standard streams.
 */
public final class ChildLoader extends ClassLoader implements BiFunction<Integer, byte[], byte @Nullable []>, Runnable {
    /** Asks for the class file of a name. */
    static final int CLASS = 0;

    /** Asks that a native library be put in the working folder. The answer is its file's name. */
    static final int LIBRARY = 1;

    /** Says that the last job, if any, is over, and asks for the next. */
    static final int NEXT = 2;

    /** Asks for the content of one of the job's files. */
    static final int FILE = 3;

    /** Gives a piece of the job's result, and has no answer. */
    static final int RESULT = 4;

    /** Gives the reason why the job failed, and has no answer. */
    static final int FAILURE = 5;

    /** Says that the job has passed its limit on memory, and has no answer. */
    static final int OVERRUN = 6;

    static final int ABSENT = -1;

    /** The variable with the word by which the parent knows its child from whatever else connects. */
    static final String TOKEN = "LAMBENT_DECODER_TOKEN";

    /** The JDK copies each transfer through a native buffer of its size, and keeps that buffer. */
    static final int PIECE = 1 << 16;

    private final DataInputStream in;
    private final DataOutputStream out;

    private ChildLoader(SocketChannel socket) {
        // Without a parent, a linked runtime's own copies of Lambent's modules stay out of sight.
        super(null);
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(socket)));
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(socket)));
    }

    /** Takes the socket's path, and the name of the class that does the work. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
            ChildLoader loader = new ChildLoader(socket);
            Thread orphanGuard = new Thread(loader);
            orphanGuard.setDaemon(true);
            orphanGuard.start();
            loader.out.writeLong(Long.parseLong(System.getenv(TOKEN)));
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(arguments[1]).getMethod("serve", BiFunction.class).invoke(null, loader);
        } finally {
            removeFolder();
        }
    }

    /** Ends the process with its parent: however that one dies, the system closes its end of standard input. */
    @Override
    public void run() {
        try {
            System.in.readAllBytes();
        } catch (IOException broken) {
            // A broken pipe means the same as a closed one.
        }
        removeFolder();
        Runtime.getRuntime().halt(0);
    }

    /** Removes the folder that the parent made for this process. Only the parent's start sets the property. */
    private static void removeFolder() {
        String folder = System.getProperty("lambent.decoder.folder");
        if (folder != null) {
            remove(new File(folder));
        }
    }

    /** Removes what it can of a file or folder; Windows keeps a library for as long as it is loaded. */
    static void remove(File file) {
        File[] content = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (int i = 0; content != null && i < content.length; i++) {
            remove(content[i]);
        }
        file.delete();
    }

    /** Sends a message, and returns the answer if there is one. */
    @Override
    public synchronized byte @Nullable [] apply(Integer kind, byte[] message) {
        try {
            out.writeByte(kind);
            out.writeInt(message.length);
            out.write(message);
            out.flush();
            int length = kind == RESULT || kind == FAILURE || kind == OVERRUN ? ABSENT : in.readInt();
            if (length == ABSENT) {
                return null;
            }
            byte[] answer = new byte[length];
            for (long at = 0; at < length; at += PIECE) {
                in.readFully(answer, (int) at, (int) Math.min(PIECE, length - at));
            }
            return answer;
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = apply(CLASS, name.getBytes(StandardCharsets.UTF_8));
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }

    /** LWJGL loads a library that is a plain file in place, so children never race to unpack into a shared folder. */
    @Override
    protected @Nullable URL findResource(String name) {
        byte[] file = apply(LIBRARY, name.getBytes(StandardCharsets.UTF_8));
        try {
            return file == null
                    ? null
                    : new File(new String(file, StandardCharsets.UTF_8)).toURI().toURL();
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
