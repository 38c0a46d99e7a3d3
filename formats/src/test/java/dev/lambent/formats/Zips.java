package dev.lambent.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs small archives with the JDK's writer. */
public final class Zips {
    private Zips() {}

    /** Takes a name and then its content, as text or bytes, for each file. */
    public static byte[] of(Object... files) {
        return of(StandardCharsets.UTF_8, files);
    }

    public static byte[] of(Charset names, Object[] files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) files[i]));
                zip.write(
                        files[i + 1] instanceof byte[] data
                                ? data
                                : files[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** Returns a copy in which a number of the last file's entry in the directory is another. */
    public static byte[] patched(byte[] zip, int offset, int value) {
        int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(zip.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + offset, value)
                .array();
    }
}
