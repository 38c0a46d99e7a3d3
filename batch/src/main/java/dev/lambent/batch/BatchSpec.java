package dev.lambent.batch;

import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.internal.Version;
import dev.lambent.output.Output;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What to make of each model.
 *
 * @param defaults the settings that a scene overrides
 * @param overrides the settings that override a scene
 * @param options those of {@link BatchSettings}
 * @param pluginDigest changes when a plugin jar does; see {@link Digests#ofJars}
 */
public record BatchSpec(Settings defaults, Settings overrides, Settings options, String pluginDigest) {
    private static final String DEFAULT_SIZE = "512x512";

    /** These change how long a picture takes, and never its bytes. */
    private static final Set<String> NEUTRAL = Set.of("threads", "simd");

    /** Refuses options that contradict each other. */
    public BatchSpec {
        Settings given = defaults.overriddenBy(overrides);
        if (options.has(BatchSettings.LAYOUT) && !options.has(BatchSettings.VIEWS)) {
            throw options.origin(BatchSettings.LAYOUT.name()).error("a layout needs --views");
        }
        for (String name : options.get(BatchSettings.EXPORT)) {
            if (!Exports.NAMES.contains(name)) {
                throw options.origin(BatchSettings.EXPORT.name())
                        .error("cannot export \"" + name + "\"; " + Names.suggest(name, Exports.NAMES));
            }
        }
        if (options.has(BatchSettings.MILLIMETRES)
                && !options.get(BatchSettings.EXPORT).contains(BopExport.NAME)) {
            throw options.origin(BatchSettings.MILLIMETRES.name()).error("only --export bop has millimetres");
        }
        if (isDataSet(options) && given.has(RenderSettings.PASS)) {
            throw given.origin(RenderSettings.PASS.name()).error("a data set takes --passes, not pass");
        }
    }

    boolean isDataSet() {
        return isDataSet(options);
    }

    private static boolean isDataSet(Settings options) {
        return options.has(BatchSettings.VIEWS)
                || options.has(BatchSettings.PASSES)
                || !options.get(BatchSettings.EXPORT).isEmpty();
    }

    /** Returns the passes that get files of their own. An export has its own colours and depths, so by default only ids. */
    List<String> passes() {
        return options.has(BatchSettings.PASSES)
                        || options.get(BatchSettings.EXPORT).isEmpty()
                ? options.get(BatchSettings.PASSES)
                : List.of("id");
    }

    /** Returns the seconds that one model may take, or 0 for no limit. */
    double timeout() {
        return options.get(BatchSettings.TIMEOUT)
                * (options.has(BatchSettings.TIMEOUT) ? 1 : options.get(BatchSettings.VIEWS));
    }

    /** Returns the settings that read a model. A scene that was found stays in the folder that was searched. */
    Settings reading(BatchItem item) {
        String root = RenderSettings.SCENE_ROOT.name();
        Settings named =
                defaults.has(RenderSettings.SCENE_ROOT) ? Settings.NONE : Settings.of(root, AssetRoot.UNRESTRICTED);
        return item.foundIn()
                .map(folder -> Settings.NONE.with(root, ".", Origin.of(folder), folder))
                .orElse(named)
                .overriddenBy(overrides);
    }

    /** Returns the ending of a pass's file. Data must not pass through a lossy format. */
    String formatOf(String pass, Plugins plugins) {
        return Output.ofPass(pass, plugins, options.origin(BatchSettings.PASSES.name()))
                .map(Output::encoding)
                .filter(encoding -> encoding != Output.Encoding.COLOR)
                .map(Output.Encoding::usualEnding)
                .orElse(options.get(BatchSettings.FORMAT));
    }

    /** Returns all that applies to a scene. All pictures get one size, unless a calibration ties a scene to its own. */
    Settings applyingTo(Scene scene) {
        String size = RenderSettings.SIZE.name();
        Settings own = scene.camera().flatMap(Camera::intrinsics).isPresent()
                ? scene.settings()
                : scene.settings().without(size);
        return Settings.of(size, DEFAULT_SIZE)
                .overriddenBy(defaults)
                .overriddenBy(own)
                .overriddenBy(overrides);
    }

    /** Returns text that differs between specs whose pictures may differ. */
    String digest() {
        List<String> parts = new ArrayList<>(List.of(Version.current(), pluginDigest));
        parts.add(options.get(BatchSettings.FORMAT));
        if (isDataSet()) {
            parts.add(options.get(BatchSettings.VIEWS) + " " + options.get(BatchSettings.LAYOUT) + " " + passes());
        }
        if (!options.get(BatchSettings.EXPORT).isEmpty()) {
            parts.add(options.get(BatchSettings.EXPORT) + " " + options.get(BatchSettings.MILLIMETRES));
        }
        for (Settings layer : List.of(defaults, overrides)) {
            parts.add("layer");
            for (String name : new TreeSet<>(layer.names())) {
                if (!NEUTRAL.contains(name)) {
                    parts.add(name + "=" + layer.text(name).orElseThrow());
                }
            }
        }
        return Digests.of(String.join("\0", parts));
    }
}
