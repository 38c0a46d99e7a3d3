package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code lambent plugins new}: writes a plugin to start from. */
final class PluginsNewCommand implements Command {
    private static final String MAVEN = "--maven";
    private static final int LONGEST_NAME = 64;

    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Syntax.command("new", "Write a plugin to start from")
                .addPositional(word(0, "KIND", "One of " + String.join(", ", Starter.KINDS)))
                .addPositional(word(1, "NAME", "Such as velvet or thin-film"))
                .addOption(Syntax.toggle("Write a Maven project with a contract test, in a new folder NAME", MAVEN)
                        .build());
    }

    private static PositionalParamSpec word(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(String.valueOf(index))
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    @Override
    public void run(Invocation invocation) {
        String kind = kind(invocation);
        String name = name(invocation);
        if (invocation.plugins().all().stream()
                .anyMatch(plugin ->
                        plugin.name().equals(name) && plugin.kind().name().equals(kind.replace('-', ' ')))) {
            throw new LambentException(
                    "there already is a " + kind.replace('-', ' ') + " \"" + name + "\"; choose another name");
        }
        Starter starter = new Starter(kind, name);
        boolean project = invocation.has(MAVEN);
        String made = project ? name : starter.className() + ".java";
        Path target = invocation.shell().folder().resolve(made);
        try {
            if (project) {
                Files.createDirectory(target);
                for (Map.Entry<String, String> file : starter.project().entrySet()) {
                    Path path = target.resolve(file.getKey());
                    Files.createDirectories(path.resolveSibling(""));
                    Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
                }
            } else {
                Files.writeString(target, starter.source(), StandardOpenOption.CREATE_NEW);
            }
        } catch (FileAlreadyExistsException taken) {
            throw Origin.of(target).error("this exists already; move it, or choose another name", taken);
        } catch (IOException failure) {
            throw Origin.of(target).error("cannot write: " + LambentException.reason(failure), failure);
        }
        invocation
                .shell()
                .out()
                .println("Wrote " + made + ". Next: "
                        + (project
                                ? "mvn -f " + name + " package"
                                : "lambent plugins check " + name + " --plugins " + made));
    }

    private static String kind(Invocation invocation) {
        String given = invocation.arguments().matchedPositionalValue(0, "").replace(' ', '-');
        String kind = given.equals("model") ? "reflection-model" : given;
        if (!Starter.KINDS.contains(kind)) {
            throw invocation.badUsage("unknown kind \"" + given + "\"; " + Names.suggest(given, Starter.KINDS));
        }
        return kind;
    }

    /** What passes needs no escape in Java, in XML or in a path. */
    private static String name(Invocation invocation) {
        String given = invocation.arguments().matchedPositionalValue(1, "");
        if (given.length() > LONGEST_NAME || !given.matches("[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*")) {
            throw invocation.badUsage("NAME must start with a letter and be at most " + LONGEST_NAME
                    + " ASCII letters, digits and single hyphens, like thin-film, not \"" + given + "\"");
        }
        return given.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
