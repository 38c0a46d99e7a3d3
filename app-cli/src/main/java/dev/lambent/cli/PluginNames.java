package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Plugin;
import dev.lambent.surface.ReflectionModel;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The argument of the commands that are about plugins named by the user. */
final class PluginNames {
    private PluginNames() {}

    /** Returns a command that takes one name or more, and the options that load plugins. */
    static CommandSpec command(String name, String description) {
        return Configuration.addPluginOptions(Syntax.command(name, description))
                .addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .paramLabel("NAME")
                        .description("A name from \"plugins list\"")
                        .build());
    }

    private static Stream<String> given(Invocation invocation) {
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

    static List<ReflectionModel> models(Invocation invocation) {
        return given(invocation)
                .map(name -> invocation.plugins().get(ReflectionModel.KIND, name, Origin.NONE))
                .toList();
    }

    static String title(Plugin plugin) {
        return plugin.name() + " (" + plugin.kind().name() + ")";
    }
}
