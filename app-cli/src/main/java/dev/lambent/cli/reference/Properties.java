package dev.lambent.cli.reference;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes parameters and settings as properties of a JSON Schema. */
final class Properties {
    private final Plugins plugins;
    private final JsonGenerator out;

    Properties(Plugins plugins, JsonGenerator out) {
        this.plugins = plugins;
        this.out = out;
    }

    void setting(Setting<?> setting) throws IOException {
        out.writeObjectFieldStart(setting.name());
        out.writeStringField("description", setting.description());
        if (setting.words().contains("true")) {
            out.writeStringField("type", "boolean");
        } else {
            texts("enum", setting.words());
        }
        out.writeEndObject();
    }

    /** Of several with one name, the first is written. */
    void parameters(List<Parameter<?>> parameters, boolean withMaps) throws IOException {
        Set<String> written = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            if (written.add(parameter.name())) {
                parameter(parameter);
            }
        }
        for (Parameter<?> parameter : parameters) {
            if (withMaps && parameter.isMappable() && written.add(parameter.name() + "Map")) {
                parameter(Parameter.map(parameter.name() + "Map", "Multiplies " + parameter.name()));
            }
        }
    }

    private void parameter(Parameter<?> parameter) throws IOException {
        out.writeObjectFieldStart(parameter.name());
        out.writeStringField("description", parameter.description());
        if (Facts.isMaterial(parameter)) {
            refer("materialOrName");
            out.writeEndObject();
            return;
        }
        switch (parameter.type()) {
            case NUMBER -> out.writeStringField("type", parameter.isWhole() ? "integer" : "number");
            case FLAG -> out.writeStringField("type", "boolean");
            case WORD, DATA -> out.writeStringField("type", "string");
            case COLOR -> refer("color");
            case POINT, DIRECTION -> refer("vector");
            case NUMBERS, TABLE -> refer("numbers");
            case IMAGES -> refer("files");
            case MAP -> refer("layers");
        }
        bound("minimum", parameter.min());
        bound("maximum", parameter.max());
        texts(
                "enum",
                parameter
                        .kind()
                        .map(kind ->
                                plugins.all(kind).stream().map(Plugin::name).toList())
                        .orElse(parameter.words()));
        out.writeEndObject();
    }

    private void refer(String definition) throws IOException {
        out.writeStringField("$ref", "#/$defs/" + definition);
    }

    private void bound(String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeFieldName(key);
            out.writeNumber(Numbers.format(value));
        }
    }

    /** Writes a list, unless it is empty. */
    void texts(String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            out.writeFieldName(key);
            out.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }
}
