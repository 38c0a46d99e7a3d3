package dev.lambent.spark;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Names;
import dev.lambent.settings.Setting;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The arguments of {@code lambent batch}, still as text.
 *
 * @param inputs the files, folders and lists
 * @param output the folder to fill
 * @param config the configuration file, or empty
 * @param flags the value of each setting and option that was given, by name
 */
record CommandLine(List<String> inputs, String output, String config, Map<String, String> flags)
        implements Serializable {
    private static final String PLUGINS = "--plugins";
    private static final List<String> OWN = List.of("-o", "--output", "--config", "--set", PLUGINS);

    /** The command line makes no sense. */
    static final class UsageException extends LambentException {
        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }

    /** Plugins bring flags of their own, so this is read first. */
    static Optional<String> plugins(List<String> arguments) {
        for (int i = arguments.size() - 1; i >= 0; i--) {
            if (arguments.get(i).startsWith(PLUGINS + "=")) {
                return Optional.of(arguments.get(i).substring(PLUGINS.length() + 1));
            }
            if (i > 0 && arguments.get(i - 1).equals(PLUGINS)) {
                return Optional.of(arguments.get(i));
            }
        }
        return Optional.empty();
    }

    static CommandLine parse(List<String> arguments, List<Setting<?>> settings) {
        Map<String, Boolean> needsValue = new LinkedHashMap<>();
        settings.forEach(setting ->
                needsValue.put("--" + setting.name(), !setting.defaultText().equals("false")));
        OWN.forEach(flag -> needsValue.put(flag, true));
        List<String> inputs = new ArrayList<>();
        Map<String, String> flags = new LinkedHashMap<>();
        Map<String, String> assigned = new LinkedHashMap<>();
        String output = "";
        String config = "";
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (!word.startsWith("-")) {
                inputs.add(word);
                continue;
            }
            String[] sides = word.split("=", 2);
            String flag = sides[0];
            Boolean needed = needsValue.get(flag);
            if (needed == null) {
                throw new UsageException(
                        "unknown option \"" + flag + "\"; " + Names.suggest(flag, needsValue.keySet()));
            }
            if (needed && sides.length == 1 && !words.hasNext()) {
                throw new UsageException(flag + " needs a value");
            }
            String value = sides.length == 2 ? sides[1] : needed ? words.next() : "true";
            switch (flag) {
                case "-o", "--output" -> output = value;
                case "--config" -> config = value;
                case "--set" -> assign(value, assigned);
                case PLUGINS -> {}
                default -> flags.put(flag.substring(2), value);
            }
        }
        if (inputs.isEmpty() || output.isEmpty()) {
            throw new UsageException("give at least one INPUT, and -o DIR");
        }
        flags.putAll(assigned);
        return new CommandLine(inputs, output, config, flags);
    }

    private static void assign(String assignment, Map<String, String> assigned) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[0].isEmpty()) {
            throw new UsageException("--set takes KEY=VALUE, not \"" + assignment + "\"");
        }
        assigned.put(sides[0], sides[1]);
    }

    static String help(List<Setting<?>> settings) {
        return "Usage: spark-submit [Spark's options] JAR INPUT... -o DIR [--config FILE] [--set KEY=VALUE] [settings]\n"
                + settings.stream()
                        .map(setting -> "  --" + setting.name() + ": " + setting.description())
                        .collect(Collectors.joining("\n"));
    }
}
