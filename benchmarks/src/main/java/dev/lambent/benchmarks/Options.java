package dev.lambent.benchmarks;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A measuring program's command line.
 *
 * @param names the words without an equals sign
 * @param frames how many frames to time
 * @param settings the other {@code NAME=VALUE} words, for the renderer
 */
record Options(List<String> names, int frames, Settings settings) {
    private static final Setting<Integer> FRAMES = Setting.integer("frames", 20, 1, 100_000, "Frames to time");

    static Options parse(String... words) {
        List<String> names = new ArrayList<>();
        Settings settings = Settings.NONE;
        for (String word : words) {
            String[] pair = word.split("=", 2);
            if (pair.length == 2) {
                settings = settings.with(pair[0], pair[1]);
            } else {
                names.add(word);
            }
        }
        return new Options(List.copyOf(names), settings.get(FRAMES), settings.without(FRAMES.name()));
    }

    /** Runs a program, and ends the process with a message and no stack trace if its input is bad. */
    static void run(String[] words, Consumer<Options> program) {
        try {
            program.accept(parse(words));
        } catch (LambentException failure) {
            System.err.println("error: " + failure.getMessage());
            System.exit(1);
        }
    }
}
