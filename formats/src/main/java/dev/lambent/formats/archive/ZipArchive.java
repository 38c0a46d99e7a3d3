package dev.lambent.formats.archive;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ReadContext;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The files of a ZIP archive on any file system. Each is checked against the limits before it is unpacked. */
public final class ZipArchive {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int STORED = 0;
    private static final int DEFLATED = 8;

    /** Deflate needs two bits for its longest match, of 258 bytes. */
    private static final int BEST_RATIO = 1032;

    private final Path file;
    private final Map<String, ZipDirectory.Entry> entries = new LinkedHashMap<>();

    /**
     * Reads the list of files. Nothing stays open.
     *
     * @throws LambentException if this is no archive
     */
    public ZipArchive(Path file) throws IOException {
        this.file = file;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            for (ZipDirectory.Entry entry : ZipDirectory.read(channel, Origin.of(file))) {
                String name = entry.name().replace('\\', '/').replaceFirst("^/+", "");
                if (!name.isEmpty() && !name.endsWith("/")) {
                    entries.put(name, entry);
                }
            }
        }
    }

    /** Returns the paths of the files, with forward slashes and none in front. */
    public Set<String> names() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Returns the size that one of the {@link #names()} has once it is unpacked. */
    public long size(String name) {
        return requireNonNull(entries.get(name)).size();
    }

    /** Returns what messages call a file. */
    public String place(String name) {
        return file + "/" + name.replaceAll("\\p{Cc}", "?");
    }

    /** Returns all of one of the {@link #names()}. */
    public byte[] read(String name, ReadContext context) throws IOException {
        try (InputStream in = open(name, context)) {
            if (size(name) > Integer.MAX_VALUE - 8) {
                throw Origin.of(place(name))
                        .error("the file is over 2 GiB, the most that is read from an archive; unpack it first");
            }
            Limits.checkMemory(size(name), Origin.of(place(name)));
            byte[] bytes = new byte[(int) size(name)];
            in.readNBytes(bytes, 0, bytes.length);
            return bytes;
        }
    }

    /** Opens one of the {@link #names()}. The stream throws our own errors if the file is damaged. */
    public InputStream open(String name, ReadContext context) throws IOException {
        ZipDirectory.Entry entry = requireNonNull(entries.get(name));
        Origin origin = Origin.of(place(name));
        if (entry.encrypted()) {
            throw origin.error("the file is protected by a password; unpack it first");
        }
        if (entry.method() != STORED && entry.method() != DEFLATED) {
            throw origin.error("the file is packed by ZIP's method " + entry.method()
                    + ", and only Deflate is read; unpack it first");
        }
        context.checkExpansion(file, entry.size(), origin);
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            ByteBuffer header = ZipDirectory.bytes(channel, entry.start(), LOCAL_HEADER_BYTES, origin);
            if (header.getInt(0) != LOCAL_HEADER
                    || entry.packedSize() > channel.size()
                    || entry.size() / BEST_RATIO > entry.packedSize()) {
                throw ZipDirectory.damaged(origin);
            }
            channel.position(channel.position() + header.getChar(26) + header.getChar(28));
            return new Unpacking(Channels.newInputStream(channel), entry, origin, context.monitor());
        } catch (IOException | LambentException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Gives no more than the declared size, and compares the checksum with the last byte. */
    private static final class Unpacking extends InputStream {
        private final Inflater inflater = new Inflater(true);
        private final CRC32 checksum = new CRC32();
        private final InputStream in;
        private final ZipDirectory.Entry entry;
        private final Origin origin;
        private final Monitor monitor;
        private long left;

        Unpacking(InputStream packed, ZipDirectory.Entry entry, Origin origin, Monitor monitor) {
            in = entry.method() == STORED ? packed : new InflaterInputStream(packed, inflater, 1 << 16);
            this.entry = entry;
            this.origin = origin;
            this.monitor = monitor;
            left = entry.size();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int start, int length) throws IOException {
            if (left == 0) {
                return -1;
            }
            monitor.check();
            int count;
            try {
                count = in.read(target, start, (int) Math.min(Math.min(length, 1 << 20), left));
            } catch (ZipException | EOFException bad) {
                throw origin.error("the archive is damaged: this file cannot be unpacked", bad);
            }
            if (count >= 0) {
                checksum.update(target, start, count);
                left -= count;
            }
            if (count < 0 || (left == 0 && (int) checksum.getValue() != entry.crc())) {
                throw origin.error(
                        "the archive is damaged: this file does not have the size and checksum that it lists");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            inflater.end();
            in.close();
        }
    }
}
