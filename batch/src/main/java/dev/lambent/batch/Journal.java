package dev.lambent.batch;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A file of results that grows by a line at a time, where the last line with a name counts. Only the places of the lines
 * are kept in memory. Thread-safe.
 */
final class Journal implements AutoCloseable {
    /** More zeros in a row than any encoding of text has. */
    private static final String HOLE = "\0".repeat(8);

    private final Path shownAs;
    private final FileChannel channel;
    private final Map<String, Place> places = new TreeMap<>();
    private long end;

    private record Place(long offset, int length, String input) {}

    /** Opens or starts a journal. A last line that a kill or a full disk cut short is dropped. */
    Journal(Path file, Path shownAs) {
        this.shownAs = shownAs;
        try {
            boolean unterminated = Files.exists(file) && scan(file);
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            channel.truncate(end);
            if (unterminated) {
                append("");
            }
        } catch (IOException failure) {
            throw new StorageException(shownAs, failure);
        }
    }

    /** Returns whether the last whole result lacks its line's end. */
    private boolean scan(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int number = 1; ; number++) {
                line.reset();
                int next = in.read();
                for (; next >= 0 && next != '\n'; next = in.read()) {
                    line.write(next);
                }
                String text = clean(line.toByteArray());
                try {
                    if (!text.isEmpty()) {
                        place(Result.parse(text), line.size());
                    }
                } catch (IllegalArgumentException malformed) {
                    // After a power cut, what was not yet forced to the disk can read as zeros.
                    boolean ours = end > 0
                            || text.startsWith(ResultJson.START)
                            || ResultJson.START.startsWith(text)
                            || text.startsWith(HOLE);
                    if (next < 0 && ours && malformed.getCause() instanceof IOException) {
                        return false;
                    }
                    if (!ours || !text.contains(HOLE)) {
                        throw Origin.of(shownAs, number)
                                .error("this is no result of a batch: " + malformed.getMessage()
                                        + "; remove the line, or use another folder");
                    }
                }
                end += line.size();
                if (next < 0) {
                    return line.size() > 0;
                }
                end++;
            }
        }
    }

    /** An editor may have added a byte order mark and carriage returns. */
    private static String clean(byte[] line) {
        String text = new String(line, StandardCharsets.UTF_8);
        return (text.startsWith("\ufeff") ? text.substring(1) : text).strip();
    }

    private void place(Result result, int length) {
        places.put(result.name, new Place(end, length, result.input));
    }

    void add(Result result) {
        addAll(List.of(result));
    }

    /** Appends them in one write. */
    synchronized void addAll(List<Result> results) {
        List<String> lines = results.stream().map(Result::toLine).toList();
        long offset = end;
        try {
            append(String.join("\n", lines));
        } catch (IOException failure) {
            throw new StorageException(shownAs, failure);
        }
        for (int index = 0; index < lines.size(); index++) {
            int length = lines.get(index).length();
            places.put(results.get(index).name, new Place(offset, length, results.get(index).input));
            offset += length + 1;
        }
    }

    private void append(String ascii) throws IOException {
        ByteBuffer bytes = StandardCharsets.US_ASCII.encode(ascii + "\n");
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, end + bytes.position());
            }
        } finally {
            channel.truncate(bytes.hasRemaining() ? end : end + bytes.limit());
        }
        end += bytes.limit();
    }

    synchronized Optional<Result> find(String name) {
        return Optional.ofNullable(places.get(name)).map(place -> Result.parse(line(place)));
    }

    synchronized void remove(String name) {
        places.remove(name);
    }

    /** Returns the names that have a result, sorted. */
    synchronized List<String> names() {
        return List.copyOf(places.keySet());
    }

    /** Gives the consumer each name and the input that has it. */
    synchronized void forEachName(BiConsumer<String, String> action) {
        places.forEach((name, place) -> action.accept(name, place.input));
    }

    /** Writes the lines that count, sorted by name. */
    synchronized void copyTo(OutputStream out) throws IOException {
        for (Place place : places.values()) {
            out.write((line(place) + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private String line(Place place) {
        ByteBuffer bytes = ByteBuffer.allocate(place.length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, place.offset + bytes.position()) < 0) {
                    throw new IOException("another program has shortened it");
                }
            }
        } catch (IOException failure) {
            throw Origin.of(shownAs).error("cannot read: " + LambentException.reason(failure), failure);
        }
        return clean(bytes.array());
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new StorageException(shownAs, failure);
        }
    }
}
