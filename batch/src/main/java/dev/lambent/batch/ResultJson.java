package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The format of a result. Unknown keys are skipped, so keys can be added within a version. */
final class ResultJson {
    /** How every line begins. */
    static final String START = "{\"version\":";

    private static final int VERSION = 1;

    /** ASCII keeps a lone surrogate from a broken name intact, and no tool splits a line at U+2028. */
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private ResultJson() {}

    static String write(Result result) {
        StringWriter line = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(line)) {
            out.writeStartObject();
            out.writeNumberField("version", VERSION);
            out.writeStringField("name", result.name);
            out.writeStringField("input", result.input);
            out.writeStringField("status", result.failed() ? "error" : "ok");
            if (result.failed()) {
                out.writeStringField("error", result.error);
            }
            writeStamps(out, "outputs", result.outputs);
            writeTexts(out, "warnings", result.provenance.warnings());
            writeTexts(out, "missing", result.provenance.missing());
            out.writeNumberField("seconds", result.provenance.seconds());
            out.writeStringField("recipe", result.provenance.spec());
            writeStamps(out, "sources", result.provenance.sources());
            if (result.isStaged()) {
                out.writeStringField("staging", result.staging);
            }
            out.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return line.toString();
    }

    private static void writeTexts(JsonGenerator out, String key, List<String> texts) throws IOException {
        out.writeFieldName(key);
        out.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void writeStamps(JsonGenerator out, String key, List<FileStamp> stamps) throws IOException {
        out.writeArrayFieldStart(key);
        for (FileStamp stamp : stamps) {
            out.writeStartObject();
            out.writeStringField("path", stamp.path());
            out.writeNumberField("size", stamp.size());
            out.writeStringField("modified", stamp.modified());
            if (!stamp.digest().isEmpty()) {
                out.writeStringField("digest", stamp.digest());
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    static Result read(String line) {
        Fields fields;
        try (JsonParser in = JSON.createParser(line)) {
            require(in.nextToken() == JsonToken.START_OBJECT, "it is no JSON object");
            fields = new Fields(in);
            require(in.nextToken() == null, "something follows the object");
        } catch (IOException malformed) {
            throw new IllegalArgumentException("it is not valid JSON", malformed);
        }
        require(
                fields.number("version") == VERSION,
                "it has version " + fields.text("version") + ", and this Lambent reads " + VERSION);
        String error = fields.text("status").equals("ok") ? "" : fields.text("error");
        Result.Provenance provenance = new Result.Provenance(
                fields.text("recipe"),
                fields.stamps("sources"),
                fields.texts("missing"),
                fields.texts("warnings"),
                fields.number("seconds"));
        return new Result(fields.text("name"), fields.text("input"), error, provenance, fields.stamps("outputs"))
                .stagedAs(fields.textOrEmpty("staging"));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** An object's scalars, and the scalars and objects in its arrays. */
    private static final class Fields {
        private final Map<String, String> scalars = new HashMap<>();
        private final Map<String, List<String>> texts = new HashMap<>();
        private final Map<String, List<Fields>> objects = new HashMap<>();

        Fields(JsonParser in) throws IOException {
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String key = in.currentName();
                if (in.nextToken() == JsonToken.START_ARRAY) {
                    readArray(in, key);
                } else {
                    scalars.put(key, in.getText());
                    in.skipChildren();
                }
            }
        }

        private void readArray(JsonParser in, String key) throws IOException {
            while (in.nextToken() != JsonToken.END_ARRAY) {
                if (in.hasToken(JsonToken.START_OBJECT)) {
                    objects.computeIfAbsent(key, absent -> new ArrayList<>()).add(new Fields(in));
                } else {
                    texts.computeIfAbsent(key, absent -> new ArrayList<>()).add(in.getText());
                    in.skipChildren();
                }
            }
        }

        String text(String key) {
            String text = scalars.get(key);
            if (text == null) {
                throw new IllegalArgumentException("it has no \"" + key + "\"");
            }
            return text;
        }

        String textOrEmpty(String key) {
            return scalars.getOrDefault(key, "");
        }

        double number(String key) {
            try {
                return Double.parseDouble(text(key));
            } catch (NumberFormatException other) {
                throw new IllegalArgumentException("its \"" + key + "\" is no number", other);
            }
        }

        List<String> texts(String key) {
            return texts.getOrDefault(key, List.of());
        }

        List<FileStamp> stamps(String key) {
            return objects.getOrDefault(key, List.of()).stream()
                    .map(stamp -> new FileStamp(
                            stamp.text("path"),
                            (long) stamp.number("size"),
                            stamp.text("modified"),
                            stamp.textOrEmpty("digest")))
                    .toList();
        }
    }
}
