package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Plugin;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The argument of the commands that are about plugins named by the user. */
final class PluginNames {
    static final String SET = "--set";

    private PluginNames() {}

    /** Returns a command that takes one name or more, and the options that load plugins. */
    static CommandSpec command(String name, String description) {
        return command(name, description, "A name from \"plugins list\"");
    }

    static CommandSpec command(String name, String description, String ofArgument) {
        return Configuration.addPluginOptions(Syntax.command(name, description))
                .addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .paramLabel("NAME")
                        .description(ofArgument)
                        .build());
    }

    /** Adds {@code --set}. */
    static CommandSpec settable(CommandSpec command) {
        return command.addOption(OptionSpec.builder(SET)
                .type(String[].class)
                .paramLabel("KEY=VALUE")
                .description("Give a parameter a value, in the plugins that have it; repeatable")
                .build());
    }

    /** Returns a renderer that no configuration changes, so that a plugin is seen alone. */
    static Renderer renderer(Invocation invocation) {
        return Renderer.builder()
                .plugins(invocation.plugins())
                .diagnostics(invocation.log())
                .build();
    }

    static Stream<String> given(Invocation invocation) {
        return Stream.of(invocation.arguments().matchedPositionalValue(0, new String[0]));
    }

    /** Returns the plugins of any kind that have the names. */
    static List<Plugin> plugins(Invocation invocation) {
        List<Plugin> all = invocation.plugins().all();
        List<String> known = all.stream().map(Plugin::name).toList();
        return given(invocation)
                .flatMap(name -> {
                    if (!known.contains(name)) {
                        throw new LambentException("unknown plugin \"" + name + "\"; " + Names.suggest(name, known));
                    }
                    return all.stream().filter(plugin -> plugin.name().equals(name));
                })
                .toList();
    }

    static String title(Plugin plugin) {
        return plugin.name() + " (" + plugin.kind().name() + ")";
    }
}
