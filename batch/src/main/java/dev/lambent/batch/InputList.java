package dev.lambent.batch;

import dev.lambent.diagnostics.Origin;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.function.ObjIntConsumer;

/** A list with one path a line, as shells, editors and spreadsheets write it. */
final class InputList {
    private InputList() {}

    /** Gives the consumer each path with the number of its line. */
    static void read(byte[] content, Origin origin, ObjIntConsumer<String> action) {
        // find -print0 ends names with zeros.
        Iterator<String> lines =
                decode(content, origin).replace('\0', '\n').lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().replace("\ufeff", "").strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                boolean quoted = line.length() > 2 && line.startsWith("\"") && line.endsWith("\"");
                action.accept(quoted ? line.substring(1, line.length() - 1) : line, number);
            }
        }
    }

    private static String decode(byte[] content, Origin origin) {
        int mark = content.length < 2
                ? 0
                : Short.toUnsignedInt(ByteBuffer.wrap(content).getShort());
        Charset charset = mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException other) {
            throw origin.error("the list is not valid " + charset + "; save it as UTF-8", other);
        }
    }
}
