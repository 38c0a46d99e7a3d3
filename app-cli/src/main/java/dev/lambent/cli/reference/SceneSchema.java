package dev.lambent.cli.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes a JSON Schema for scene files: the fixed keys of {@code frame.json}, with what the plugins declare. */
public final class SceneSchema {
    private SceneSchema() {}

    /** Returns the schema for some plugins. */
    public static String of(Plugins plugins) {
        JsonFactory json =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        StringWriter text = new StringWriter();
        try (InputStream frame = SceneSchema.class.getResourceAsStream("frame.json");
                JsonParser in = json.createParser(frame);
                JsonGenerator out = json.createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
            while (in.nextToken() != null) {
                if (in.hasToken(JsonToken.END_OBJECT) && "$defs".equals(in.currentName())) {
                    new Definitions(plugins, out).write();
                }
                out.copyCurrentEvent(in);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text + "\n";
    }
}
