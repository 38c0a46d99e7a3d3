package dev.lambent.cli;

import dev.lambent.files.OwnFiles;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The input and the output of a command that draws one scene. */
final class SceneFiles {
    static final String OUTPUT = "--output";

    private SceneFiles() {}

    /** Adds {@code INPUT} and {@code --output}. */
    static CommandSpec addArguments(CommandSpec command, String outputHelp) {
        return addInput(command).addOption(Syntax.file(outputHelp, "-o", OUTPUT));
    }

    /** Adds {@code INPUT}. */
    static CommandSpec addInput(CommandSpec command) {
        return command.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("INPUT")
                .description("A scene file or a model file")
                .build());
    }

    /** Returns the input's name with {@code .png} for its extension. */
    static String pictureName(Path input) {
        String name = String.valueOf(input.getFileName());
        int dot = name.lastIndexOf('.');
        return (dot > 0 ? name.substring(0, dot) : name) + ".png";
    }

    /** Returns the file that {@code --output} names, or else one of a default name, unless that is another program's. */
    static Path output(Invocation invocation, String defaultName) {
        return invocation
                .file(OUTPUT)
                .orElseGet(() -> OwnFiles.requireFreeOrOurs(
                        invocation.shell().folder().resolve(defaultName), invocation.plugins()));
    }
}
