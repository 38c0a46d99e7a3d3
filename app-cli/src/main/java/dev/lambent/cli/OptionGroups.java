package dev.lambent.cli;

import dev.lambent.backend.Backend;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.step.SceneStep;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Sorts a command's options under headings, with those that most people need first. */
final class OptionGroups {
    private static final String COMMON = "Common options";
    private static final String CAMERA = "Camera";
    private static final String LOOK = "Light and materials";
    private static final String READING = "Reading models";
    private static final String WRITING = "Passes and files";
    private static final String BACKENDS = "Quality and speed";
    private static final String LIMITS = "Limits";
    private static final String OTHER = "Other settings";

    /** The settings of Lambent itself, in their order. Those of plugins go by the kind of their plugin. */
    private static final Map<String, List<String>> LISTED = Map.of(
            COMMON, words("size backend background view up environment exposure ground model set"),
            CAMERA,
                    words(
                            "azimuth elevation fov zoom margin eye target frame-box projection camera stereo eye-distance aperture focus lens-samples"),
            LOOK,
                    words(
                            "shading filter tonemap effect ground-strength ground-softness term crease draw edge-angle edge-color line-width point-size"),
            READING, words("hide only"),
            WRITING, words("pass pass-opacity mask float-pixels"),
            BACKENDS, words("samples supersample denoise shadow-size threads"),
            LIMITS, words("asset-root scene-root"),
            OTHER, words("config plugins verbose help"));

    private static final List<String> ORDER = List.of(COMMON, CAMERA, LOOK, READING, WRITING, BACKENDS, LIMITS, OTHER);

    private OptionGroups() {}

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** Returns the options by heading. A command that takes no settings has few, which stay together. */
    static Map<String, List<OptionSpec>> of(CommandSpec command, Plugins plugins) {
        if (command.findOption(Syntax.flagName(RenderSettings.BACKEND)) == null) {
            return Map.of("Options", command.options());
        }
        Map<String, String> headings = new HashMap<>();
        plugins.settings().forEach(setting -> headings.put(setting.name(), OTHER));
        plugins.all()
                .forEach(plugin -> plugin.settings().forEach(setting -> headings.put(setting.name(), heading(plugin))));
        headings.replaceAll((name, heading) -> name.startsWith("max-") ? LIMITS : heading);
        LISTED.forEach((heading, names) -> names.forEach(name -> headings.put(name, heading)));
        Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
        for (String heading : ORDER) {
            List<String> listed = LISTED.getOrDefault(heading, List.of());
            // The command's own options lead; elsewhere, what is not listed follows.
            int unlisted = heading.equals(COMMON) ? -1 : listed.size();
            groups.put(
                    heading,
                    command.options().stream()
                            .filter(option ->
                                    headings.getOrDefault(name(option), COMMON).equals(heading))
                            .sorted(Comparator.comparingInt(
                                    option -> listed.contains(name(option)) ? listed.indexOf(name(option)) : unlisted))
                            .toList());
        }
        return groups;
    }

    private static String name(OptionSpec option) {
        return option.longestName().replaceFirst("^-+", "");
    }

    private static String heading(Plugin plugin) {
        if (plugin instanceof ModelReader || plugin instanceof ImageReader) {
            return READING;
        }
        if (plugin instanceof ImageWriter) {
            return WRITING;
        }
        if (plugin instanceof SceneStep) {
            return LOOK;
        }
        return plugin instanceof Backend || plugin.kind().name().equals("integrator") ? BACKENDS : OTHER;
    }

    /** Prints a command's help with its options under those headings. */
    static void printHelp(CommandSpec command, Plugins plugins, PrintStream out) {
        command.usageMessage()
                .sectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_OPTION_LIST,
                        help -> of(command, plugins).entrySet().stream()
                                .map(group -> help.createHeading("%n%s:%n", group.getKey())
                                        + help.optionListExcludingGroups(group.getValue()))
                                .collect(Collectors.joining()));
        command.commandLine().usage(out, Ansi.OFF);
    }
}
