package dev.lambent.cli.reference;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.camera.CameraModel;
import dev.lambent.display.FogModel;
import dev.lambent.effect.ImageEffect;
import dev.lambent.io.ModelReader;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.shape.ShapeSource;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of the scene schema that come from plugins. It may allow what a render refuses, but not the reverse. */
final class Definitions {
    private final Plugins plugins;
    private final JsonGenerator out;
    private final Properties properties;

    Definitions(Plugins plugins, JsonGenerator out) {
        this.plugins = plugins;
        this.out = out;
        properties = new Properties(plugins, out);
    }

    void write() throws IOException {
        render();
        block("material", ReflectionModel.KIND, "model", "blinn-phong");
        block("light", LightSource.KIND, "type", "");
        block("fog", FogModel.KIND, "type", "linear");
        block("effect", ImageEffect.KIND, "type", "");
        block("shape", ShapeSource.KIND, "type", "");
        out.writeObjectFieldStart("shapeName");
        properties.texts(
                "enum", plugins.all(ShapeSource.KIND).stream().map(Plugin::name).toList());
        out.writeEndObject();
        block("cameraPlugin", CameraModel.KIND, "type", "");
        block("map", TextureSource.KIND, "type", "image");
    }

    private void render() throws IOException {
        List<Setting<?>> ofLoading = new ArrayList<>(List.of(
                RenderSettings.PLUGINS,
                RenderSettings.ASSET_ROOT,
                RenderSettings.SCENE_ROOT,
                RenderSettings.MAX_LIGHTS));
        plugins.all(ModelReader.KIND).forEach(reader -> ofLoading.addAll(reader.settings()));
        out.writeObjectFieldStart("render");
        out.writeStringField("type", "object");
        out.writeBooleanField("additionalProperties", false);
        out.writeObjectFieldStart("patternProperties");
        for (String prefix : RenderSettings.PARAMETER_PREFIXES) {
            out.writeBooleanField("^" + prefix.replace(".", "\\."), true);
        }
        out.writeEndObject();
        out.writeObjectFieldStart("properties");
        for (Setting<?> setting : plugins.settings()) {
            if (!ofLoading.contains(setting)) {
                properties.setting(setting);
            }
        }
        out.writeEndObject();
        out.writeEndObject();
    }

    /** Writes a mapping in which a key names a plugin, or else the usual one applies, if there is one. */
    private void block(String name, Kind<?> kind, String key, String usual) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeStringField("type", "object");
        out.writeBooleanField("unevaluatedProperties", false);
        if (kind.equals(CameraModel.KIND)) {
            out.writeStringField("$ref", "#/$defs/placement");
        }
        if (kind.equals(ReflectionModel.KIND)) {
            // A path such as base.roughness sets a key of a nested material.
            out.writeObjectFieldStart("patternProperties");
            out.writeBooleanField("\\.", true);
            out.writeEndObject();
        }
        properties.texts("required", usual.isEmpty() ? List.of(key) : List.of());
        out.writeObjectFieldStart("properties");
        out.writeObjectFieldStart(key);
        properties.texts("enum", plugins.all(kind).stream().map(Plugin::name).toList());
        out.writeEndObject();
        properties.parameters(shared(kind), kind.equals(ReflectionModel.KIND));
        out.writeEndObject();
        out.writeArrayFieldStart("allOf");
        for (Plugin plugin : plugins.all(kind)) {
            branch(plugin, key, plugin.name().equals(usual));
        }
        // A list of none is not allowed.
        out.writeBoolean(true);
        out.writeEndArray();
        out.writeEndObject();
    }

    /** Returns what a block may set whichever plugin it names: the common parameters, and those of plugins that join in. */
    private List<Parameter<?>> shared(Kind<?> kind) {
        List<Parameter<?>> all = new ArrayList<>(kind.commonParameters());
        Stream<Kind<?>> joining = kind.equals(ReflectionModel.KIND)
                ? Stream.of(ShadingMode.KIND, SurfaceEffect.KIND)
                : kind.equals(TextureSource.KIND) ? Stream.of(TextureMapping.KIND) : Stream.of();
        Stream<Kind<?>> named = plugins.all(kind).stream()
                .flatMap(plugin -> plugin.parameters().stream())
                .map(Parameter::kind)
                .flatMap(Optional::stream)
                .filter(other -> !other.equals(ReflectionModel.KIND));
        Stream.concat(joining, named)
                .distinct()
                .forEach(other -> plugins.all(other).forEach(plugin -> all.addAll(plugin.parameters())));
        return all;
    }

    private void branch(Plugin plugin, String key, boolean usual) throws IOException {
        out.writeStartObject();
        out.writeObjectFieldStart("if");
        properties.texts("required", usual ? List.of() : List.of(key));
        out.writeObjectFieldStart("properties");
        out.writeObjectFieldStart(key);
        out.writeStringField("const", plugin.name());
        out.writeEndObject();
        out.writeEndObject();
        out.writeEndObject();
        out.writeObjectFieldStart("then");
        out.writeStringField("description", plugin.description());
        properties.texts(
                "required",
                plugin.parameters().stream()
                        .filter(Parameter::isRequired)
                        .map(Parameter::name)
                        .toList());
        out.writeObjectFieldStart("properties");
        properties.parameters(plugin.parameters(), plugin instanceof ReflectionModel);
        out.writeEndObject();
        out.writeEndObject();
        out.writeEndObject();
    }
}
