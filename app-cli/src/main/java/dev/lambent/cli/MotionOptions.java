package dev.lambent.cli;

import dev.lambent.Motion;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of {@code render} that ask for an animation. */
final class MotionOptions {
    private static final String PLAY = "--play";
    private static final Setting<Integer> TURNTABLE = Setting.integer(
            "turntable",
            1,
            1,
            1_000_000,
            "Go once round the model in N frames, written as one .png, .gif, .mp4 or .webm, or numbered as in -o frame-####.png");
    private static final Setting<Double> FPS = Setting.number("fps", 25, 0.01, 1000, "Frames a second of an animation");

    /** One # may well belong to the name of a still. */
    private static final Pattern NUMBERED = Pattern.compile("##|%(0?[1-9])?d");

    private static final Pattern MOVING = Pattern.compile("(?i)\\.(gif|apng|mp4|webm)$");

    private MotionOptions() {}

    static CommandSpec addTo(CommandSpec command) {
        return command.addOption(OptionSpec.builder(Syntax.flagName(TURNTABLE))
                        .type(String.class)
                        .paramLabel("N")
                        .description(TURNTABLE.description())
                        .build())
                .addOption(Syntax.toggle("Play a model's animation to its end; --animation chooses which", PLAY)
                        .build())
                .addOption(Syntax.flag(FPS));
    }

    /** Returns the motion that is asked for, given the output's name; nothing for a still. */
    static Optional<Motion> read(Invocation invocation, Configuration configuration, String output) {
        Settings flags = invocation.flags(List.of(TURNTABLE, FPS));
        Settings settings = configuration.file().overriddenBy(configuration.overrides());
        boolean turns = flags.has(TURNTABLE);
        boolean numbered = NUMBERED.matcher(output).find();
        boolean clipWithoutMoment = !settings.text("animation").orElse("").isEmpty()
                && settings.text("time").isEmpty();
        boolean plays = invocation.arguments().hasMatchedOption(PLAY)
                ? invocation.has(PLAY)
                : clipWithoutMoment
                        && (turns || numbered || MOVING.matcher(output).find());
        if (turns || plays) {
            Motion motion = turns ? Motion.turntable(flags.get(TURNTABLE)) : Motion.clip();
            return Optional.of((plays ? motion.withClip() : motion).withFps(flags.get(FPS)));
        }
        if (flags.has(FPS) || numbered) {
            throw invocation.badUsage((numbered ? "a name for numbered frames" : Syntax.flagName(FPS))
                    + " goes with --turntable N or " + PLAY);
        }
        return Optional.empty();
    }
}
