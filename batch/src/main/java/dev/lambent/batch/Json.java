package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.lambent.math.Matrix4;
import java.io.IOException;
import java.util.Arrays;

/** Writes the JSON files of a data set. */
final class Json {
    /** The JDK's own digits for a double differ between its versions. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    /** Writes the keys of an object. */
    interface Fields {
        void write(JsonGenerator out) throws IOException;
    }

    private Json() {}

    /** Returns a file of one object. */
    static OutputFolder.Content file(Fields fields) {
        return stream -> {
            try (JsonGenerator out = FACTORY.createGenerator(stream)) {
                out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
                out.writeStartObject();
                fields.write(out);
                out.writeEndObject();
                out.writeRaw('\n');
            }
        };
    }

    /** Writes the top left of a matrix as a list of rows. */
    static void matrix(JsonGenerator out, String key, Matrix4 matrix, int side) throws IOException {
        out.writeArrayFieldStart(key);
        for (int row = 0; row < side; row++) {
            out.writeStartArray();
            for (int column = 0; column < side; column++) {
                // Adding zero turns -0 into 0.
                out.writeNumber(matrix.get(row, column) + 0.0);
            }
            out.writeEndArray();
        }
        out.writeEndArray();
    }

    static void numbers(JsonGenerator out, String key, double... numbers) throws IOException {
        out.writeFieldName(key);
        out.writeArray(Arrays.stream(numbers).map(number -> number + 0.0).toArray(), 0, numbers.length);
    }
}
